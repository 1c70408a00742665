#pragma once

#include "core/io/input_file.h"

#include <memory>

namespace agogic {

/// What the user said a file is for. With `Detect`, its content and the other open files decide.
enum class SourceRole { Detect, Beats, Score, Loudness };

/// A file to open, and what the user said about it.
struct SourceRequest {
    QString path;
    SourceRole role = SourceRole::Detect;
    MeterChoice meter;
    /// The columns wanted of a wide table; none means all.
    QStringList performers;
};

/// A file that has been read.
struct Source : SourceRequest {
    std::shared_ptr<const InputFile> content;

    [[nodiscard]] const MidiFile* midi() const { return std::get_if<MidiFile>(content.get()); }
    [[nodiscard]] const ScoreFile* score() const { return std::get_if<ScoreFile>(content.get()); }
    [[nodiscard]] const OnsetTable* table() const { return std::get_if<OnsetTable>(content.get()); }
};

/// A file, or one column of it, that gave no result.
struct Skipped {
    QString name;
    QString path;
    /// Names the file and the cause.
    QString message;
    /// The file was named as the beats, score or loudness of the others.
    bool isCompanion = false;

    bool operator==(const Skipped&) const = default;
};

} // namespace agogic
