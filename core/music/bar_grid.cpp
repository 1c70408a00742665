#include "core/music/bar_grid.h"

#include "core/music/even_knots.h"

#include <cassert>
#include <cmath>

namespace agogic {
inline namespace music {
namespace {

/// Thirds of a beat do not add up exactly, and must still reach the bar line.
constexpr double roundingBeats = 1e-6;

} // namespace

BarGrid::BarGrid(std::vector<Bar> bars) : bars_(std::move(bars)), startBeats_{0.0}, startQuarters_{0.0} {
    assert(!bars_.empty());
    for (const Bar& bar : bars_) {
        startBeats_.push_back(startBeats_.back() + bar.beats);
        startQuarters_.push_back(startQuarters_.back() + bar.beats * bar.quartersPerBeat);
    }
}

std::size_t BarGrid::nearestStored(int index) const {
    return static_cast<std::size_t>(std::clamp(index, 0, static_cast<int>(bars_.size()) - 1));
}

int BarGrid::indexAt(Beats beat) const {
    const double nudged = beat + roundingBeats;
    const std::size_t stored = evenPieceAt(startBeats_, nudged);
    return static_cast<int>(stored) +
           static_cast<int>(std::floor((nudged - startBeats_[stored]) / bars_[stored].beats));
}

Bar BarGrid::bar(int index) const {
    const std::size_t stored = nearestStored(index);
    Bar found = bars_[stored];
    found.number += index - static_cast<int>(stored);
    return found;
}

Beats BarGrid::startOf(int index) const {
    const std::size_t stored = nearestStored(index);
    return startBeats_[stored] + (index - static_cast<int>(stored)) * bars_[stored].beats;
}

BarBeat BarGrid::placeOf(Beats beat) const {
    const int index = indexAt(beat);
    const double offset = std::max(0.0, beat - startOf(index));
    const Bar found = bar(index);
    return {found.number, std::round((1 + offset) * 1e9) / 1e9, found.pass, found.movement.number};
}

Quarters BarGrid::quartersAt(Beats beat) const {
    return readEvenPolyline(startBeats_, startQuarters_, beat);
}

Beats BarGrid::beatAtQuarters(Quarters quarters) const {
    return readEvenPolyline(startQuarters_, startBeats_, quarters);
}

} // namespace music
} // namespace agogic
