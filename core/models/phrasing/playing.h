#pragma once

#include <span>
#include <vector>

namespace agogic::models {

/// All that phrase ends are judged from: the playing and the bar lines. Cut `c` lies before value `c`, so there is one
/// more cut than there are values.
struct Playing {
    /// For each cut: its place, counted in bars whatever their metre.
    std::vector<double> bars;
    std::vector<bool> isBarLine;
    /// For each value: the log of the seconds that a bar would last at its tempo.
    std::vector<double> logBarSeconds;
    /// For each value: higher where the player holds back. It is the log of a beat's length, or else softness on a like
    /// scale.
    std::vector<double> lead;
    /// Softness, if that is heard as well as the timing; or empty.
    std::vector<double> support;

    [[nodiscard]] std::size_t size() const { return lead.size(); }
    [[nodiscard]] double lengthInBars() const { return bars.back() - bars.front(); }
};

/// For each cut, the mean of the values from `fromBars` to `toBars` after it, as far as the series reaches.
[[nodiscard]] std::vector<double> meansAround(std::span<const double> bars, std::span<const double> values,
                                              double fromBars, double toBars);

/// For each cut, what `ofCuts` is so many bars after it; beyond the series, what it is at the nearer end.
[[nodiscard]] std::vector<double> shiftedByBars(std::span<const double> bars, std::span<const double> ofCuts,
                                                double shift);

/// The first cut within `reach` bars of this one, and the one past the last. Its two neighbours always count.
[[nodiscard]] std::pair<std::size_t, std::size_t> cutsNear(std::span<const double> bars, std::size_t cut, double reach);

/// The greatest span that an arc of up to so many bars has anywhere, within what memory allows.
[[nodiscard]] std::size_t spanOfBars(std::span<const double> bars, double mostBars);

} // namespace agogic::models
