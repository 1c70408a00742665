#pragma once

#include "core/align/held/tone_follower.h"
#include "core/align/live/live_cursor.h"

#include <list>

namespace agogic::align {

/// Says where a voice, a bowed or blown instrument or an ensemble is in a score, in any key and octave. It follows each
/// line by its pitch and the whole by its harmony, and believes the one that has fitted best.
///
/// Latency: a note is given a tenth of a second after it began at the soonest, and later if it repeats a pitch.
/// Threads: one at a time may use it. It allocates, so it is not for the audio thread.
class LiveToneFollower {
public:
    /// The first tones are those of `firstSeconds` into the take.
    LiveToneFollower(const Notation& notation, double expectedTempo, double firstSeconds);

    /// Gives a note each time that the place changes. It has the highest pitch that is written there.
    std::vector<FollowedNote> push(const Tones& more);
    [[nodiscard]] std::optional<ScorePlace> cursorAt(double seconds) const;

private:
    struct Candidate {
        Candidate(const Notation& whole, Notation own, ToneEvidence::Texture followedBy, double expectedTempo);

        Part part;
        ToneEvidence::Texture texture;
        ToneFollower follower;
        LiveCursor cursor;
    };

    void chooseBelieved();
    /// None unless the believed path now ends otherwise.
    [[nodiscard]] std::optional<FollowedNote> noteOfChange();
    [[nodiscard]] std::optional<ScorePlace> inWholeScore(std::optional<ScorePlace> place) const;
    [[nodiscard]] double secondsOf(std::size_t step) const;

    std::list<Candidate> candidates_;
    Candidate* believed_ = nullptr;
    double firstSeconds_;
    /// The last few seconds, against whose level the newest are judged, and how many steps came before them.
    Tones recent_;
    std::size_t droppedSteps_ = 0;
    std::size_t followedSteps_ = 0;
    /// The last of the path that was answered with, or none if that was outside the score.
    std::optional<HeldChord> answered_;
    double answeredSeconds_ = 0;
};

} // namespace agogic::align
