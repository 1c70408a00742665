#pragma once

#include "core/align/beats/beat_finder.h"
#include "core/document/intentions.h"
#include "core/document/lesson.h"
#include "core/formats/input_file.h"
#include "core/music/timing_pins.h"

#include <map>
#include <memory>
#include <set>

namespace agogic {

/// What the user said a file is for. With `Detect`, its content and the other open files decide.
enum class SourceRole { Detect, Beats, Score, Loudness };

/// What the user has changed about the beats that a file gives or that are found for it, and about their meaning.
struct Corrections {
    /// They apply while the beats are estimated.
    BeatCorrections beats;
    /// By `Recording::pinKey`, since a place means something only in one score or one column.
    std::map<QString, TimingPins> pins;
    bool ignoresScores = false;
    /// By `Recording::columnName`. None is empty.
    std::map<QString, Intentions> intentions;
    /// These three go by the same names.
    std::map<QString, Lesson> lessons;
    std::map<QString, Credit> credits;
    std::set<QString> excluded;

    [[nodiscard]] Intentions intentionsOf(const QString& column) const {
        return intentions.contains(column) ? intentions.at(column) : Intentions{};
    }
    void setIntentions(const QString& column, const Intentions& said) {
        if (said == Intentions{})
            intentions.erase(column);
        else
            intentions[column] = said;
    }
    [[nodiscard]] Lesson lessonOf(const QString& column) const {
        return lessons.contains(column) ? lessons.at(column) : Lesson{};
    }
    void setLesson(const QString& column, const Lesson& lesson) {
        if (lesson == Lesson{})
            lessons.erase(column);
        else
            lessons[column] = lesson;
    }
    [[nodiscard]] TimingPins pinsOf(const QString& key) const {
        return pins.contains(key) ? pins.at(key) : TimingPins{};
    }
    bool operator==(const Corrections&) const = default;
};

/// A file to open, and what the user said about it.
struct SourceRequest {
    QString path;
    SourceRole role = SourceRole::Detect;
    MeterChoice meter;
    /// The columns wanted of a wide table; none means all.
    QStringList performers;
    Corrections corrections;
    /// When the file was last written, as it was first opened. A project keeps it, since its copy has none.
    QDate fileDate;

    bool operator==(const SourceRequest&) const = default;
};

/// A file that has been read.
struct Source : SourceRequest {
    /// Null for a file of a project that could not be found or read. It stays in the project all the same.
    std::shared_ptr<const InputFile> content;
    /// Empty for sound.
    QByteArray bytes;
    /// Why there is no content.
    QString fault;

    [[nodiscard]] const MidiFile* midi() const { return std::get_if<MidiFile>(content.get()); }
    [[nodiscard]] const ScoreFile* score() const { return std::get_if<ScoreFile>(content.get()); }
    [[nodiscard]] const OnsetTable* table() const { return std::get_if<OnsetTable>(content.get()); }
    [[nodiscard]] const MatchFile* match() const { return std::get_if<MatchFile>(content.get()); }
    [[nodiscard]] const SoundFile* sound() const { return std::get_if<SoundFile>(content.get()); }
    [[nodiscard]] const Discography* discography() const { return std::get_if<Discography>(content.get()); }
    [[nodiscard]] const MarksFile* marks() const { return std::get_if<MarksFile>(content.get()); }
    /// Played by someone, so it can stand in for the score and still be a recording.
    [[nodiscard]] bool isPerformance() const;
    [[nodiscard]] bool isScore() const { return score() != nullptr || (content && role == SourceRole::Score); }
    [[nodiscard]] bool isMissing() const { return bytes.isEmpty() && !content; }

    bool operator==(const Source&) const = default;
};

/// Reads bytes as the request's file, and checks that it can play its role. Throws `FileError`.
[[nodiscard]] Source readSource(const SourceRequest& request, const QByteArray& bytes);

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
