#pragma once

#include "core/align/notes/note_matching.h"
#include "core/base/tolerances.h"
#include "core/music/route_layout.h"

namespace agogic::align {

/// Where a passage lies on the timeline.
struct PassagePlace {
    RouteLayout layout;
    /// From the layout's running beats to the timeline's.
    double shiftBeats = 0;
    double firstPosition = 0;
    double lastPosition = 0;

    [[nodiscard]] double beatAt(double position) const { return layout.beatAt(position) + shiftBeats; }
    [[nodiscard]] bool covers(double position) const {
        return position > firstPosition - positionTolerance && position < lastPosition + positionTolerance;
    }
};

struct PlayedTimeline {
    Timeline timeline;
    /// One for each passage.
    std::vector<PassagePlace> places;
};

/// The passages one after another, each from the start of its first bar to the end of its last, with a break between
/// them. Each must have an onset, later than those of the one before.
[[nodiscard]] PlayedTimeline timelineOfPassages(const Notation& notation, std::span<const MatchedPassage> passages,
                                                const TimingPins& pins);

/// The same for every reading of one score.
[[nodiscard]] std::size_t keyOf(const Notation& notation);

} // namespace agogic::align
