#pragma once

#include "core/music/route_layout.h"
#include "core/music/score_map.h"
#include "core/music/timeline.h"
#include "core/music/unfolding.h"

#include <functional>

namespace agogic::align {

/// A written score along each way that players might take through its repeats.
class RouteChoice {
public:
    explicit RouteChoice(const Notation& notation);

    struct Played {
        Performance performance;
        /// Another route fits as well, as when one of two equally long repeats was taken.
        bool isAmbiguous = false;
        /// In the order played.
        std::vector<MeasureBeats> measures;
    };

    /// The notes in the timeline's timing, along the route that fits it best. With `knowsBars`, the timeline's bars are
    /// taken to be the score's; otherwise its beats are.
    [[nodiscard]] std::optional<Played> play(const Timeline& timeline, bool knowsBars) const;

private:
    /// `positionOf` leads from a position along the route to one of the timeline.
    [[nodiscard]] std::vector<MeasureBeats> measuresAlong(std::size_t route, const Timeline& timeline,
                                                          const std::function<double(double)>& positionOf) const;

    std::vector<Score> scores_;
    /// One of each for each score.
    std::vector<Route> routes_;
    std::vector<RouteLayout> layouts_;
    Meter meter_;
    /// From the first note to the next bar line.
    double pickupQuarters_ = 0;
};

} // namespace agogic::align
