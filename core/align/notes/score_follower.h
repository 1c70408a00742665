#pragma once

#include "core/align/notes/score_graph.h"
#include "core/base/monitor.h"
#include "core/music/timing_pins.h"
#include <memory>

namespace agogic::align {

/// A gap between onsets at which one piece, or one attempt, may end and another begin.
constexpr double silenceSeconds = 1.5;

/// Talk and noise seldom give an onset as confident as this.
constexpr double sureConfidence = 0.8;

/// A key going down.
struct NoteOnset {
    double seconds = 0;
    std::uint8_t pitch = 60;
    /// Its index among the performance's notes.
    std::size_t note = 0;
    /// Below 1 if it was only heard, and may not have happened. It then costs less to pass over.
    double confidence = 1;
    /// These are set if it was heard, and play no part in following.
    std::uint8_t velocity = 64;
    float soundingSeconds = 0;
};

/// Where in the score the player was at one onset.
struct AlignmentStep {
    enum class Move : std::uint8_t { Stayed, WentOn, Jumped };

    /// None while what is played is not in the score.
    std::optional<std::size_t> chord;
    Move move = Move::Stayed;
    /// The onset is one of that chord's own notes.
    bool isAnchor = false;
};

/// What depends on how well the notes are known. The defaults suit a MIDI take and a written score.
struct FollowerCosts {
    /// Of each onset while the score is not being played: more than poor playing costs, and less than another piece.
    double offScoreCost = 1.35;
    /// Multiplies the cost of each jump, and how far behind a hypothesis may fall and still be kept.
    double reluctance = 1;
    /// A key may stand for the written note an octave above or below it.
    bool forgivesOctaves = false;
};

/// Follows a player through a score as the onsets come, with slips, restarts and skips. It is a beam search, so the
/// work for one onset does not grow with the score or the take.
///
/// Latency: an onset is followed once `lookAheadOnsets - 1` more have come, since those say where a jump may land.
/// Threads: one at a time may use it. It allocates, so it is not for the audio thread.
class ScoreFollower {
public:
    static constexpr std::size_t lookAheadOnsets = 6;

    /// The graph must outlive the follower.
    explicit ScoreFollower(const ScoreGraph& graph, FollowerCosts costs = {});
    ~ScoreFollower();

    /// Onsets must come in order of time. With `pinnedPlace`, the player is known to be at that written place.
    void push(const NoteOnset& onset, std::optional<double> pinnedPlace = {});

    /// Follows the onsets that are still waiting, as at a pause or at the end. More may be pushed afterwards.
    void flush();

    /// The likeliest chord at the last onset that was followed; none while the score is not being played.
    [[nodiscard]] std::optional<std::size_t> chord() const;

    /// The way that led to `chord`, with a step for each of the last `count` onsets that were followed.
    [[nodiscard]] std::vector<AlignmentStep> lastSteps(std::size_t count) const;
    /// The cheapest explanation so far, with one step for each onset that was followed. Later onsets may change it.
    [[nodiscard]] std::vector<AlignmentStep> steps() const;

private:
    class Search;
    std::unique_ptr<Search> search_;
};

/// Pushes a whole take through a `ScoreFollower`. The path passes through the pins.
[[nodiscard]] std::vector<AlignmentStep> followScore(const ScoreGraph& graph, std::span<const NoteOnset> onsets,
                                                     std::span<const TimingPoint> pins, const Monitor& monitor,
                                                     FollowerCosts costs = {});

} // namespace agogic::align
