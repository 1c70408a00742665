#pragma once

#include "core/align/beats/beat_finder.h"
#include "core/base/messages/file_error.h"
#include "core/base/messages/message.h"
#include "core/document/intentions.h"
#include "core/document/lesson.h"
#include "core/formats/scores/score_file.h"
#include "core/formats/tables/discography.h"
#include "core/formats/tables/manifest.h"
#include "core/hearing/sound.h"
#include "core/music/alignment.h"
#include "core/music/form.h"
#include "core/music/loudness.h"
#include "core/music/performance.h"
#include "core/music/score_map.h"
#include "core/music/timeline.h"

#include <QStringList>

#include <memory>
#include <optional>

namespace agogic {
inline namespace document {

enum class BeatOrigin { File, Score, Estimated };

/// One performance, with all that the open files say about it.
struct Recording {
    static constexpr std::size_t fewestOnsets = 8;

    TakeId id;
    PieceId piece;
    PersonId performer;
    /// The user put it in its piece.
    bool isMoved = false;

    /// The column's header as written, or the file's name.
    QString name;
    /// The name for people to read.
    QString title;
    formats::Credit credit;
    formats::Fields fields;
    /// That of its piece.
    Form form;
    /// The user keeps it out of comparisons.
    bool isExcluded = false;
    FileId file;
    /// The file that the timeline came from or was found for. Corrections are kept with it, under `pinKey`.
    FileId beatsFile;
    QString pinKey;
    /// The file whose metre is this recording's, if it can be changed.
    FileId meterFile;
    /// The score that it is aligned to or has its notes from, and that score's file.
    ScoreId score;
    FileId scoreFile;
    /// Set if that file has notation, as a MIDI file has not.
    std::shared_ptr<const formats::ScoreFile> writtenScore;
    /// For a table of beats, where the measures of that score lie. An aligned take has them in its score map.
    std::vector<MeasureBeats> lentMeasures;
    FileId loudnessFile;
    /// Files of states or phrases.
    std::vector<FileId> marksFiles;

    // Paths are for messages and reports. Nothing is looked up by them.
    QString path;
    QString beatsPath;
    /// Set if it is aligned to a score.
    QString referencePath;
    /// Set if the notes were not recorded, but are this score's in the performer's timing.
    QString scorePath;

    /// Which of the file's performers it is, counting from 1; 0 if the file names none.
    int column = 0;
    /// As `Take::column`.
    QString columnName;

    /// A take that serves as the score for the others.
    bool standsIn = false;
    /// The user made it so, as a teacher does with their own take.
    bool isModel = false;

    /// None for a take that was refused, or is too short to find beats in.
    std::optional<Timeline> timeline;
    /// For audio: the score's notes as they were timed, or else those that were heard. Velocities are estimates.
    std::optional<Performance> performance;
    std::shared_ptr<const hearing::Sound> sound;
    std::optional<LoudnessCurve> loudness;
    std::shared_ptr<const Alignment> alignment;
    Intentions intentions;
    Lesson lesson;
    /// The lesson's, else one in its name, else that of its file. It may be invalid.
    QDate date;
    BeatOrigin beatOrigin = BeatOrigin::File;
    MeterOrigin meterOrigin = MeterOrigin::File;
    /// Set if its beats are estimated, or are those estimated for the take that it is aligned to.
    std::optional<align::BeatEstimate> estimate;
    /// Its estimated bars may not be the printed ones, nor its beats of the written length.
    bool areBarsUnsure = false;
    /// For audio: the pitch of the score's A, or else of the A that is nearest to 440.
    std::optional<double> tuningHertz;
    /// How far above its score it is played, or sounds.
    int semitones = 0;
    /// Its notes are only those that lie there.
    Excerpt excerpt;
    /// Set if it fits none of the scores that it was opened with.
    QString refusal;
    Messages warnings;

    /// Every file that it is made from; some ids may be null, or the same.
    [[nodiscard]] std::vector<FileId> files() const {
        std::vector<FileId> all = marksFiles;
        all.insert(all.end(), {file, beatsFile, scoreFile, loudnessFile});
        return all;
    }

    [[nodiscard]] bool isMadeFrom(FileId source) const { return source && std::ranges::count(files(), source) > 0; }
    [[nodiscard]] bool hasOwnNotes() const { return performance && scorePath.isEmpty(); }
    [[nodiscard]] bool hasVelocities() const { return hasOwnNotes() && !sound; }
    /// From the sound of a piano. They say which notes are the louder, but not how loud the playing is.
    [[nodiscard]] bool hasEstimatedVelocities() const { return hasOwnNotes() && sound && isOfKeyboard(); }
    /// Whether one may speak of keys, hands and pedals.
    [[nodiscard]] bool isOfKeyboard() const {
        return !sound || (hasAlignedNotes() ? alignment->by == AlignedBy::Onsets && sound->kind != SoundKind::OneVoice
                                            : sound->kind <= SoundKind::Doubtful);
    }
    /// Against audio only the beats are aligned, since it cannot say which notes are right.
    [[nodiscard]] bool hasAlignedNotes() const { return alignment && !alignment->notes.empty(); }
    /// From the first note to the end of the last; all of a sound in which none was heard. Needs a performance.
    [[nodiscard]] TimeRange playedRange() const;
    /// Whether the two are one performance, though its metre or the files that go with it may have changed.
    [[nodiscard]] bool isSameTake(const Recording& other) const { return id == other.id; }
    /// By its name, or as people read it.
    [[nodiscard]] bool isCalled(const QString& text) const { return name == text || title == text; }
    [[nodiscard]] bool isAnalysable() const { return timeline && timeline->size() >= fewestOnsets; }
    /// An error that names the file, and the column if there is one.
    [[nodiscard]] FileError error(const QString& cause) const;
    /// Throws `FileError` if there are no beats.
    [[nodiscard]] const Timeline& knownTimeline() const;
    /// Throws `FileError` if it is not aligned to a score.
    [[nodiscard]] const Alignment& knownAlignment() const;
    /// Throws `FileError` if there are no beats, or too few.
    [[nodiscard]] const Timeline& analysableTimeline() const;

    bool operator==(const Recording&) const = default;
};

using RecordingPtr = std::shared_ptr<const Recording>;

} // namespace document
} // namespace agogic
