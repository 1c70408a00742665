#pragma once

#include "core/align/notes/score_graph.h"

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
    /// That a note was played at all.
    double confidence = 1;
};

/// Over fewer beats, a tempo would show every uneven note.
constexpr double tempoBeats = 2;

/// Turns a follower's latest path into the player's place and tempo.
class LiveCursor {
public:
    /// When a chord was reached, or something was played that is not in the score.
    struct Step {
        std::optional<std::size_t> chord;
        double seconds = 0;
    };

    /// The notation and its graph must outlive it. It moves at `expectedTempo`, in beats a minute, until the player's
    /// own is known.
    LiveCursor(const Notation& notation, const ScoreGraph& graph, double expectedTempo, bool isByEar)
        : notation_(notation), graph_(graph), expectedTempo_(expectedTempo), isByEar_(isByEar) {}

    /// The path is given afresh each time, since a new note may change what the ones before it were. Gives the note its
    /// place, move and tempo.
    void moveAlong(std::span<const Step> path, FollowedNote& note);

    /// The chord that was given last.
    [[nodiscard]] std::optional<ScorePlace> lastAnswer() const;
    /// Where to show the player at a time since the last note. It moves on at their tempo, and waits at the next note.
    [[nodiscard]] std::optional<ScorePlace> placeAt(double seconds) const;

private:
    /// The first onset at a place.
    struct Arrival {
        std::size_t chord = 0;
        double seconds = 0;
        /// Along the way that was played.
        double quarters = 0;
    };

    void arrive(std::size_t chord, double seconds);
    [[nodiscard]] FollowedNote::Move moveTo(std::size_t chord);
    [[nodiscard]] std::optional<double> quartersBetween(std::size_t from, std::size_t to) const;
    [[nodiscard]] std::optional<double> secondsPerQuarterOver(double quarters) const;

    const Notation& notation_;
    const ScoreGraph& graph_;
    double expectedTempo_;
    bool isByEar_;
    /// The last chords that were given as answers, since the last jump.
    std::deque<std::size_t> answers_;
    /// The latest, since the last jump or stop. It is empty while the score is not being played.
    std::vector<Arrival> arrivals_;
    /// 0 until it is known.
    double secondsPerQuarter_ = 0;
};

} // namespace agogic::align
