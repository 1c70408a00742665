#pragma once

#include "core/io/file_error.h"
#include "core/music/loudness.h"
#include "core/music/performance.h"
#include "core/music/timeline.h"

#include <QStringList>

#include <memory>
#include <optional>

namespace agogic {

/// One performance, with all that the open files say about it.
struct Recording {
    /// The column's header as written, or the file's name.
    QString name;
    /// The name for people to read.
    QString title;
    QString path;
    /// The file that the timeline came from, whose metre can be changed.
    QString beatsPath;
    /// Set if the notes were not recorded, but are this score's in the performer's timing.
    QString scorePath;
    QString loudnessPath;
    /// Which of the file's performers it is, counting from 1; 0 if the file names none.
    int column = 0;

    /// None for a live MIDI take that has no beats yet.
    std::optional<Timeline> timeline;
    std::optional<Performance> performance;
    std::optional<LoudnessCurve> loudness;
    MeterOrigin meterOrigin = MeterOrigin::File;
    QStringList warnings;

    /// Every file that it is made from; some may be empty, or the same.
    [[nodiscard]] QStringList files() const { return {path, beatsPath, scorePath, loudnessPath}; }
    /// Whether the two are one performance, though its metre or the files that go with it may have changed.
    [[nodiscard]] bool isSameTake(const Recording& other) const { return path == other.path && column == other.column; }
    /// An error that names the file, and the column if there is one.
    [[nodiscard]] FileError error(const QString& cause) const;
    /// Throws `FileError` if there are no beats.
    [[nodiscard]] const Timeline& knownTimeline() const;
    /// Throws `FileError` if there are no beats, or too few.
    [[nodiscard]] const Timeline& analysableTimeline() const;

    bool operator==(const Recording&) const = default;
};

using RecordingPtr = std::shared_ptr<const Recording>;

} // namespace agogic
