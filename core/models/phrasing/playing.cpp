#include "core/models/phrasing/playing.h"

#include "core/models/phrasing/arc_model.h"

#include <algorithm>
#include <cmath>

namespace agogic::models {
namespace {

/// Thirds of a bar do not add up exactly.
constexpr double roundingBars = 1e-6;

} // namespace

std::vector<double> shiftedByBars(std::span<const double> bars, std::span<const double> ofCuts, double shift) {
    std::vector<double> shifted(bars.size());
    for (std::size_t cut = 0, piece = 0; cut < bars.size(); ++cut) {
        const double place = std::clamp(bars[cut] + shift, bars.front(), bars.back());
        while (piece + 2 < bars.size() && bars[piece + 1] <= place)
            ++piece;
        const double share = (place - bars[piece]) / (bars[piece + 1] - bars[piece]);
        shifted[cut] = ofCuts[piece] + share * (ofCuts[piece + 1] - ofCuts[piece]);
    }
    return shifted;
}

std::vector<double> meansAround(std::span<const double> bars, std::span<const double> values, double fromBars,
                                double toBars) {
    std::vector<double> integral(bars.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        integral[i + 1] = integral[i] + values[i] * (bars[i + 1] - bars[i]);
    const std::vector<double> starts = shiftedByBars(bars, integral, fromBars);
    std::vector<double> means = shiftedByBars(bars, integral, toBars);
    for (std::size_t cut = 0; cut < means.size(); ++cut) {
        const double width = std::min(bars[cut] + toBars, bars.back()) - std::max(bars[cut] + fromBars, bars.front());
        const double beyond = toBars > 0 ? values.back() : values.front();
        means[cut] = width > roundingBars ? (means[cut] - starts[cut]) / width : beyond;
    }
    return means;
}

std::pair<std::size_t, std::size_t> cutsNear(std::span<const double> bars, std::size_t cut, double reach) {
    std::size_t first = cut > 0 ? cut - 1 : 0;
    std::size_t end = std::min(cut + 2, bars.size());
    while (first > 0 && bars[cut] - bars[first - 1] < reach + roundingBars)
        --first;
    while (end < bars.size() && bars[end] - bars[cut] < reach + roundingBars)
        ++end;
    return {first, end};
}

std::size_t spanOfBars(std::span<const double> bars, double mostBars) {
    // Enough for eight bars of 24 steps. The longest series gets no bigger a table than under the published priors.
    constexpr std::size_t mostSpan = 200;
    constexpr std::size_t mostCells = 1'000'000 * publishedLongestSpan;
    std::size_t values = 3;
    for (std::size_t first = 0; first + values + 1 < bars.size(); ++first) {
        while (first + values + 1 < bars.size() && bars[first + values + 1] - bars[first] < mostBars + roundingBars)
            ++values;
    }
    return std::min({values - 1, mostSpan, std::max(publishedLongestSpan, mostCells / bars.size())});
}

} // namespace agogic::models
