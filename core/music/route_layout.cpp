#include "core/music/route_layout.h"

#include "core/base/interpolation.h"
#include "core/music/unfolding.h"

#include <cmath>
#include <utility>

namespace agogic {
inline namespace music {
namespace {

constexpr double roundingQuarters = 1e-6;

/// A pickup may be written in a metre of its own.
Meter openingMeter(const Notation& notation) {
    const bool isPickup = notation.size() > 1 && 2 * notation[0].length <= notation[1].meter.quartersPerBar();
    return notation[isPickup ? 1 : 0].meter;
}

} // namespace

RouteLayout::RouteLayout(const Notation& notation, const Route& route)
    : starts_{-leadQuarters(notation, writtenOrder(notation))} {
    std::vector<int> timesPlayed(notation.size());
    std::vector<Bar> bars;
    double room = 0;
    for (const std::size_t index : route) {
        const Measure& measure = notation[index];
        starts_.push_back(starts_.back() + measure.length);
        passes_.push_back(++timesPlayed[index] + measure.earlierPasses);
        if (measure.length < std::max(room, 0.0) + roundingQuarters && !bars.empty()) {
            room -= measure.length;
        } else {
            if (!bars.empty() && room > roundingQuarters)
                bars.back().beats -= room / bars.back().quartersPerBeat;
            Bar bar = Bar::of(bars.empty() ? openingMeter(notation) : measure.meter, measure.number);
            bar.pass = passes_.back();
            room = bar.meter.quartersPerBar() - measure.length;
            if (room < -roundingQuarters)
                bar.beats = measure.length / bar.quartersPerBeat;
            if (bars.empty())
                originQuarters_ = std::max(0.0, std::exchange(room, 0)) - starts_.front();
            bars.push_back(bar);
        }
    }
    bars_ = BarGrid(std::move(bars));
}

std::size_t RouteLayout::stepAt(double position) const {
    return pieceAt(starts_, position + roundingQuarters);
}

} // namespace music
} // namespace agogic
