#pragma once

#include "core/feedback/practice/attempts.h"

#include <optional>

namespace agogic::feedback {

/// Indices into the practised bars; both are included.
struct BarSpan {
    std::size_t first = 0;
    std::size_t last = 0;

    [[nodiscard]] bool contains(std::size_t bar) const { return bar >= first && bar <= last; }
    [[nodiscard]] std::size_t size() const { return last - first + 1; }
    bool operator==(const BarSpan&) const = default;
};

/// The part of an attempt that lies in a passage.
struct PassageTry : BarsPlayed {
    std::size_t attempt = 0;
};

/// The first tries of a passage against the last. Only those count that hold most of it, with the same hands.
struct PassageProgress {
    /// Means over up to three tries.
    struct Level {
        double tempo = 0;
        double slips = 0;
        double slipShare = 0;
        double stops = 0;
        double unsteadiness = 0;
    };
    enum class Trend : std::uint8_t { Better, Same, Mixed, Worse };

    Level early;
    Level late;
    /// Each is 1 for clearly better, -1 for clearly worse, and else 0. The first is 1 for faster.
    int pace = 0;
    int notes = 0;
    int stops = 0;
    int steadiness = 0;
    /// Indices into the tries. The best is the best after the first, which may be better still.
    std::size_t first = 0;
    std::size_t best = 0;
    bool isFirstBetter = false;

    [[nodiscard]] Trend trend() const;
};

/// Bars that the player went back to.
struct PractisedPassage {
    BarSpan bars;
    double seconds = 0;
    /// In order of time. One at least holds both ends.
    std::vector<PassageTry> tries;
    /// Of the tries that hold most of it.
    double slowestTempo = 0;
    double fastestTempo = 0;
    /// None unless two tries can be compared.
    std::optional<PassageProgress> progress;

    [[nodiscard]] int countWith(HandsUsed hands) const;
};

/// Where the time of a take went.
/// A section of the piece's form, among the bars as they are written.
struct PractisedSection {
    PlacedSection section;
    BarSpan bars;
};

struct PracticeLog : Attempts {
    /// Those that got the most time come first.
    std::vector<PractisedPassage> passages;
    std::vector<BarSpan> untouched;
    /// Within attempts.
    double playedSeconds = 0;
    /// Those of which something was played.
    std::vector<PractisedSection> form;

    [[nodiscard]] int countOf(Attempt::Start start) const;
    /// Restarts and skips.
    [[nodiscard]] int jumpCount() const;
    /// It is long and jumps often, so that it is work on the piece and no performance of it.
    [[nodiscard]] bool isSession() const;
};

/// It has no attempts unless the take's notes are aligned to a score.
[[nodiscard]] PracticeLog practiceOf(const Recording& recording);

} // namespace agogic::feedback
