#pragma once

#include "core/document/recording.h"

namespace agogic::analysis {

/// A written note, at one of the times that its measure was played.
struct PlayedNote {
    double beat = 0;
    /// Into the alignment's notes. A note that is tied over has that of the first.
    std::optional<std::size_t> aligned;
    /// Set if it is tied over: the beat of the first.
    std::optional<double> tiedFrom;

    [[nodiscard]] bool isTiedOver() const { return tiedFrom.has_value(); }
};

/// One time through a measure.
struct Occurrence {
    std::size_t measure = 0;
    BeatRange beats;
    /// Less than `beats` where the playing began or broke off within the measure. It may be empty.
    BeatRange played;
    /// Measures that follow each other on the page, and were played so, share it. A repeat or a restart begins the
    /// next.
    std::size_t run = 0;
    /// One for each of the measure's notes.
    std::vector<PlayedNote> notes;
    /// Into the alignment's notes: those that are not written.
    std::vector<std::size_t> extras;

    [[nodiscard]] bool wasPlayed() const { return played.length() > 0; }
    [[nodiscard]] bool isWhole() const { return played == beats; }
    /// From 0 at its start to 1 at its end.
    [[nodiscard]] double shareAt(double beat) const { return (beat - beats.from) / beats.length(); }
    [[nodiscard]] double beatAt(double share) const { return beats.from + share * beats.length(); }
};

/// `occurrences()[occurrence].notes[note]`
struct PlayedNoteIndex {
    std::size_t occurrence = 0;
    std::size_t note = 0;

    bool operator==(const PlayedNoteIndex&) const = default;
};

/// Leads from each note on the page to the times that it was played. It never changes.
class PlayedScore {
public:
    /// The recording must have a timeline and a written score.
    explicit PlayedScore(RecordingPtr recording);

    [[nodiscard]] const Recording& recording() const { return *recording_; }
    [[nodiscard]] const Notation& notation() const { return recording_->writtenScore->notation; }
    /// In the order played.
    [[nodiscard]] const std::vector<Occurrence>& occurrences() const { return occurrences_; }
    /// Indices of those in which some of the measure was played.
    [[nodiscard]] const std::vector<std::size_t>& timesThrough(std::size_t measure) const { return times_[measure]; }
    /// The nearest. There must be some.
    [[nodiscard]] std::size_t occurrenceAt(double beat) const;

    [[nodiscard]] const PlayedNote& played(PlayedNoteIndex index) const {
        return occurrences_[index.occurrence].notes[index.note];
    }
    [[nodiscard]] const WrittenNote& written(PlayedNoteIndex index) const {
        return notation()[occurrences_[index.occurrence].measure].notes[index.note];
    }
    /// Null if the alignment has no such note, as that of a table has none.
    [[nodiscard]] const AlignedNote* aligned(PlayedNoteIndex index) const;
    /// The key that was struck for it, or null.
    [[nodiscard]] const Note* struck(PlayedNoteIndex index) const;
    /// Otherwise the playing did not get there, or left out that hand.
    [[nodiscard]] bool wasReached(PlayedNoteIndex index) const;
    /// Whether whole measures, or more than a few notes, were not reached.
    [[nodiscard]] bool leavesOutMuch() const { return leavesOutMuch_; }
    /// Where playback must start for it and the rest of its chord to be heard.
    [[nodiscard]] double cueBeatOf(PlayedNoteIndex index) const;
    /// Whether a note on the page leads to one of the analysis, be that played or left out.
    [[nodiscard]] bool isLinked(std::size_t measure, std::size_t note) const { return isLinked_[measure][note]; }

    /// The note that is so many onsets away, the highest of its chord; none beyond either end. With no steps it is the
    /// first at or after the beat.
    [[nodiscard]] std::optional<PlayedNoteIndex> onsetFrom(double beat, int steps) const;
    /// The next one down or up in its chord, and round again.
    [[nodiscard]] PlayedNoteIndex neighbourInChord(PlayedNoteIndex index, bool goesDown) const;

private:
    void addOccurrence(std::size_t measure, BeatRange beats);
    void linkNotes(std::span<const double> positions);
    bool claim(Occurrence& occurrence, double position, std::size_t aligned);
    void linkLeftOut(const PlacedNote& note);
    void followTies();
    void takeStock();
    /// From the top down.
    [[nodiscard]] std::vector<PlayedNoteIndex> chordAt(std::size_t occurrence, double beat) const;

    RecordingPtr recording_;
    std::vector<Occurrence> occurrences_;
    std::vector<std::vector<std::size_t>> times_;
    std::vector<std::vector<bool>> isLinked_;
    bool leavesOutMuch_ = false;
};

using PlayedScorePtr = std::shared_ptr<const PlayedScore>;

/// Why a recording cannot be shown on an engraved score, or empty if it can.
[[nodiscard]] QString whyNoNotation(const Recording& recording);

} // namespace agogic::analysis
