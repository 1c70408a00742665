#pragma once

#include "core/align/beats/beat_finder.h"
#include "core/formats/input_file.h"
#include "core/music/timing_pins.h"

#include "core/document/id.h"
#include "core/formats/files/file_digest.h"
#include <QDate>
#include <QFileInfo>
#include <map>
#include <memory>

namespace agogic {
inline namespace document {

/// What the user said a file is for. With `Detect`, its content and the other open files decide.
enum class SourceRole { Detect, Beats, Score, Loudness };

/// What the user has changed about the beats that a file gives or that are found for it.
struct Corrections {
    /// They apply while the beats are estimated.
    align::BeatCorrections beats;
    /// By `Recording::pinKey`, since a place means something only in one score or one column.
    std::map<QString, TimingPins> pins;
    bool ignoresScores = false;

    [[nodiscard]] TimingPins pinsOf(const QString& key) const {
        return pins.contains(key) ? pins.at(key) : TimingPins{};
    }

    bool operator==(const Corrections&) const = default;
};

/// The key of the pins that are places in a score.
[[nodiscard]] inline QString pinKeyOf(ScoreId score) {
    return "score:" + score.text();
}

/// The key under which pins wait while their score is not open. The next score of that file name takes them over.
[[nodiscard]] inline QString waitingPinKeyOf(const QString& scorePath) {
    return "score:" + QFileInfo(scorePath).fileName();
}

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

/// The column of a table that holds the beats of a MIDI or audio take.
struct BeatsLink {
    FileId file;
    QString column;

    bool operator==(const BeatsLink&) const = default;
};

/// A file that has been read.
struct Source : SourceRequest {
    /// Null for a file of a project that could not be found or read. It stays in the project all the same.
    std::shared_ptr<const formats::InputFile> content;
    /// Empty for sound.
    QByteArray bytes;
    /// Why there is no content.
    QString fault;

    FileId id = FileId::create();
    /// Its id as a score, should it serve as one.
    ScoreId scoreId = ScoreId::create();
    /// The import has yet to decide what it belongs with. Links are changed only in favour of such a file.
    bool isNew = true;
    BeatsLink beatsLink;
    /// The take that a file of marks, or of loudness with no names, belongs to.
    TakeId owner;
    /// Of a file that is not embedded: as it is now, if that has been needed, and as it was when the project was saved.
    std::optional<formats::FileDigest> digest;
    std::optional<formats::FileDigest> savedDigest;

    [[nodiscard]] const formats::MidiFile* midi() const { return std::get_if<formats::MidiFile>(content.get()); }
    [[nodiscard]] const formats::ScoreFile* score() const { return std::get_if<formats::ScoreFile>(content.get()); }
    [[nodiscard]] const formats::OnsetTable* table() const { return std::get_if<formats::OnsetTable>(content.get()); }
    [[nodiscard]] const formats::MatchFile* match() const { return std::get_if<formats::MatchFile>(content.get()); }
    [[nodiscard]] const formats::SoundFile* sound() const { return std::get_if<formats::SoundFile>(content.get()); }
    [[nodiscard]] const formats::Discography* discography() const {
        return std::get_if<formats::Discography>(content.get());
    }
    [[nodiscard]] const formats::MarksFile* marks() const { return std::get_if<formats::MarksFile>(content.get()); }
    /// These two are never kept among the sources: what they say is written into the document.
    [[nodiscard]] const formats::Manifest* manifest() const { return std::get_if<formats::Manifest>(content.get()); }
    [[nodiscard]] const formats::FormTable* forms() const { return std::get_if<formats::FormTable>(content.get()); }
    /// It keeps the content alive. Null unless the file is a score with notation.
    [[nodiscard]] std::shared_ptr<const formats::ScoreFile> sharedScore() const {
        return score() != nullptr ? std::shared_ptr<const formats::ScoreFile>(content, score()) : nullptr;
    }

    /// Played by someone, so it can stand in for the score and still be a recording.
    [[nodiscard]] bool isPerformance() const;
    [[nodiscard]] bool isScore() const { return score() != nullptr || (content && role == SourceRole::Score); }
    [[nodiscard]] bool isMissing() const { return bytes.isEmpty() && !content; }

    [[nodiscard]] bool hasChanged() const { return digest && savedDigest && digest->sha256 != savedDigest->sha256; }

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
    /// Set if the file is among the sources.
    FileId file;

    bool operator==(const Skipped&) const = default;
};

} // namespace document
} // namespace agogic
