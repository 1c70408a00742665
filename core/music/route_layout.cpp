#include "core/music/route_layout.h"

#include "core/base/interpolation.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace agogic {
inline namespace music {
namespace {

constexpr double roundingQuarters = 1e-6;

/// Of the movement that this measure opens. A pickup may be written in a metre of its own.
Meter openingMeter(const Notation& notation, std::size_t first) {
    const std::size_t next = first + 1;
    const bool isPickup = next < notation.size() && !opensMovement(notation, next) && !notation[first].isUnmetred &&
                          2 * notation[first].length <= notation[next].meter.quartersPerBar();
    return notation[isPickup ? next : first].meter;
}

} // namespace

RouteLayout::RouteLayout(const Notation& notation, const Route& route)
    : starts_{-leadQuarters(notation, writtenOrder(notation))}, shifts_{{-HUGE_VAL, -starts_.front()}} {
    std::vector<int> timesPlayed(notation.size());
    std::vector<Bar> bars;
    // What the last bar lacks of a whole one.
    double room = 0;
    for (const std::size_t index : route) {
        const Measure& measure = notation[index];
        const double start = starts_.back();
        starts_.push_back(start + measure.length);
        passes_.push_back(++timesPlayed[index] + measure.earlierPasses);
        const bool isNewMovement = bars.empty() || bars.back().movement.number != measure.movement.number;
        if (!isNewMovement && measure.length < (measure.isUnmetred ? 0 : room) + roundingQuarters) {
            room = std::max(0.0, room - measure.length);
            continue;
        }
        if (room > roundingQuarters)
            bars.back().beats -= room / bars.back().quartersPerBeat;
        const bool opens = isNewMovement && opensMovement(notation, index);
        Bar bar = Bar::of(opens ? openingMeter(notation, index) : measure.meter, measure.number);
        bar.pass = passes_.back();
        bar.movement = measure.movement;
        room = bar.meter.quartersPerBar() - measure.length;
        if (room < -roundingQuarters || (measure.isUnmetred && measure.length > roundingQuarters)) {
            bar.beats = measure.length / bar.quartersPerBeat;
            room = 0;
        }
        room = std::max(room, 0.0);
        // A measure of no length still needs a bar that has one.
        if (opens || measure.length < roundingQuarters)
            shifts_.push_back({bars.empty() ? -HUGE_VAL : start, shifts_.back().quarters + std::exchange(room, 0)});
        bars.push_back(std::move(bar));
    }
    bars_ = BarGrid(std::move(bars));
}

double RouteLayout::beatAt(double position) const {
    const auto next = std::ranges::upper_bound(shifts_.begin() + 1, shifts_.end(), position + roundingQuarters, {},
                                               &Shift::fromPosition);
    return bars_.beatAtQuarters(position + std::prev(next)->quarters);
}

std::size_t RouteLayout::stepAt(double position) const {
    return pieceAt(starts_, position + roundingQuarters);
}

} // namespace music
} // namespace agogic
