#include "core/align/beats/subdivision.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace agogic::align::beats {
namespace {

constexpr double placeDeviation = 0.045;
constexpr double strayShare = 0.1;
/// Long then short is commoner than short then long, so the later places in a beat are the likelier.
constexpr double lateFavour = 0.8;
constexpr double tripleCost = 0.2;
constexpr double unexpectedCost = 1.0;

struct Grid {
    int parts = 0;
    Division division = Division::Unknown;
};
constexpr std::array<Grid, 5> grids{
    {{2, Division::Duple}, {4, Division::Duple}, {8, Division::Duple}, {3, Division::Triple}, {6, Division::Triple}}};

constexpr std::size_t placeSteps = 96;
using GridFits = std::array<double, grids.size()>;

double logRatio(double place, int parts) {
    double density = 0;
    for (int k = 1; k < parts; ++k) {
        const double error = (place - static_cast<double>(k) / parts) / placeDeviation;
        const double weight = 1 + lateFavour * (2.0 * k / parts - 1);
        density +=
            weight * std::exp(-error * error / 2) / (placeDeviation * std::sqrt(2 * std::numbers::pi) * (parts - 1));
    }
    return std::log(strayShare + (1 - strayShare) * density);
}

const GridFits& fitsAt(double place) {
    static const auto table = [] {
        std::array<GridFits, placeSteps> fits{};
        for (std::size_t step = 0; step < placeSteps; ++step) {
            for (std::size_t g = 0; g < grids.size(); ++g)
                fits[step][g] = logRatio((static_cast<double>(step) + 0.5) / placeSteps, grids[g].parts);
        }
        return fits;
    }();
    return table[static_cast<std::size_t>(place * placeSteps) % placeSteps];
}

double costOf(Division division, Division expected) {
    if (expected == Division::Unknown)
        return division == Division::Triple ? tripleCost : 0;
    return division == expected ? 0 : unexpectedCost;
}

} // namespace

Division divisionOf(const std::optional<Meter>& meter) {
    if (!meter)
        return Division::Unknown;
    return meter->isCompound() ? Division::Triple : Division::Duple;
}

Subdivision subdivisionOf(std::span<const double> places, Division expected) {
    if (places.empty())
        return {};
    GridFits sums{};
    for (std::size_t g = 0; g < grids.size(); ++g)
        sums[g] = -costOf(grids[g].division, expected);
    for (const double place : places) {
        const GridFits& fits = fitsAt(place);
        for (std::size_t g = 0; g < grids.size(); ++g)
            sums[g] += fits[g];
    }
    const auto best = static_cast<std::size_t>(std::ranges::max_element(sums) - sums.begin());
    constexpr std::uint32_t mostParts = 8;
    return {sums[best], grids[best].division, static_cast<std::uint32_t>(places.size() * mostParts + best)};
}

} // namespace agogic::align::beats
