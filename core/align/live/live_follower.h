#pragma once

#include "core/align/notes/score_follower.h"

#include <deque>

namespace agogic::align {

/// A point of the score as it is printed.
struct ScorePlace {
    std::size_t measure = 0;
    /// In quarter notes: from the start of its measure, and from the first note with no repeat unfolded.
    double offset = 0;
    double writtenPlace = 0;

    bool operator==(const ScorePlace&) const = default;
};

/// What was made of an onset at the moment when it came.
struct FollowedNote {
    enum class Move : std::uint8_t { Stayed, WentOn, Jumped };

    double seconds = 0;
    std::uint8_t pitch = 60;
    /// None while what is played is not in the score.
    std::optional<ScorePlace> place;
    Move move = Move::Stayed;
    /// It is written neither there nor next to there. A note that was only heard is never called wrong.
    bool isWrong = false;
    /// In beats a minute, over the last `tempoBeats`. Set when the player goes on, and has kept going for that long.
    std::optional<double> tempo;
};

/// Over fewer beats, a tempo would show every uneven note.
constexpr double tempoBeats = 2;

/// Says where a player is in a score as each onset comes, through wrong notes, stops, restarts, skips, repeats and
/// playing with one hand. On keys, a hand or both may be an octave off.
///
/// Latency: none, since an answer uses only the onsets so far. So a jump takes a few notes to be believed.
/// Threads: one at a time may use it. It allocates, so it is not for the audio thread.
class LiveFollower {
public:
    enum class Source : std::uint8_t { Keys, Sound };

    /// The cursor moves at `expectedTempo`, in beats a minute, until the player's own is known.
    LiveFollower(std::shared_ptr<const Notation> notation, Source source, double expectedTempo = 100);

    /// An onset that is earlier than the one before is taken to have come with that.
    FollowedNote push(NoteOnset onset);

    /// Where to show the player at a time since the last onset. It moves on at their tempo, and waits at the next note.
    [[nodiscard]] std::optional<ScorePlace> cursorAt(double seconds) const;

private:
    /// The first onset at a place.
    struct Arrival {
        std::size_t chord = 0;
        double seconds = 0;
        /// Along the way that was played.
        double quarters = 0;
    };

    [[nodiscard]] bool isAfterSilence(const NoteOnset& onset) const;
    FollowedNote follow(NoteOnset onset);
    /// Gives the search that is believed.
    [[nodiscard]] const ScoreFollower& search(const NoteOnset& onset);
    void arrive(std::size_t chord, double seconds);
    /// Finds `arrivals_` again, since a new onset may change what the ones before it were.
    void retrace(const ScoreFollower& search);
    [[nodiscard]] FollowedNote::Move moveTo(std::size_t chord);
    [[nodiscard]] std::optional<double> quartersBetween(std::size_t from, std::size_t to) const;
    [[nodiscard]] std::optional<double> secondsPerQuarterOver(double quarters) const;
    [[nodiscard]] bool isWrittenNearby(std::uint8_t pitch) const;

    std::shared_ptr<const Notation> notation_;
    Source source_;
    double expectedTempo_;
    ScoreGraph graph_;
    ScoreFollower search_;
    /// For keys. It finds the place less surely, so it is believed only while the notes are an octave off.
    std::optional<ScoreFollower> octaveSearch_;
    /// For each of the last notes, the newest lowest: whether it was an octave from one that was due.
    std::bitset<16> displaced_;
    /// Onsets after a silence that may be noise. They are followed once more sound bears them out.
    std::vector<NoteOnset> doubtful_;
    double seconds_ = 0;
    /// The last onsets, at the times at which they sounded.
    std::deque<double> onsetSeconds_;
    /// The last chords that were given as answers, since the last jump.
    std::deque<std::size_t> answers_;
    /// The latest, since the last jump or stop. It is empty while the score is not being played.
    std::vector<Arrival> arrivals_;
    /// 0 until it is known.
    double secondsPerQuarter_ = 0;
};

} // namespace agogic::align
