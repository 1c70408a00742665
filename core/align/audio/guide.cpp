#include "core/align/audio/guide.h"

#include "core/base/interpolation.h"
#include "core/base/statistics.h"

#include <cmath>

namespace agogic::align {

Guide::Guide(std::span<const Anchor> onsets) {
    for (const Anchor& onset : onsets) {
        positions_.push_back(onset.position);
        seconds_.push_back(onset.seconds);
    }
    if (onsets.size() == 1) {
        positions_.push_back(positions_.back() + 2);
        seconds_.push_back(seconds_.back() + 1);
    }
}

bool Guide::endsAt(double position) const {
    constexpr double samePosition = 1e-5;
    return std::min(std::abs(position - positions_.front()), std::abs(position - positions_.back())) < samePosition;
}

double Guide::paceAt(double position) const {
    constexpr std::size_t reach = 5;
    // Over two steps, so that a long and a short note even out.
    const std::size_t steps = std::min<std::size_t>(2, positions_.size() - 1);
    const std::size_t piece = pieceAt(positions_, position);
    std::vector<double> paces;
    for (std::size_t first = piece - std::min(piece, reach + 1);
         first <= piece + reach && first + steps < positions_.size(); ++first)
        paces.push_back((seconds_[first + steps] - seconds_[first]) / (positions_[first + steps] - positions_[first]));
    return median(paces);
}

TimeRange Guide::bandAt(double position) const {
    constexpr std::size_t neighbours = 3;
    constexpr double leastReachSeconds = 1.2;
    const std::size_t piece = pieceAt(positions_, position);
    const double inside = std::clamp(position, positions_.front(), positions_.back());
    const double beyond = (position - inside) * paceAt(position);
    const double due = readPolyline(positions_, seconds_, inside) + beyond;
    const double reach = leastReachSeconds + 2 * std::abs(beyond);
    return {std::min(due - reach, seconds_[piece - std::min(piece, neighbours)]),
            std::max(due + reach, seconds_[std::min(piece + 1 + neighbours, seconds_.size() - 1)])};
}

} // namespace agogic::align
