#pragma once

#include "tests/support/synthetic.h"

#include <cmath>

namespace agogic::testing {

/// Random choices that are the same with every standard library.
class Chance : public Noise {
public:
    /// Near seeds are spread far apart.
    explicit Chance(std::uint64_t seed) : Noise((seed + 1) * 0x9E3779B97F4A7C15U) {}

    bool happens(double probability) { return uniform() < probability; }
    double between(double low, double high) { return std::lerp(low, high, uniform()); }
    /// Even on a logarithmic scale.
    double scaleBetween(double low, double high) { return low * std::pow(high / low, uniform()); }
    /// Both ends are included.
    int wholeBetween(int low, int high) { return low + static_cast<int>(uniform() * (high - low + 1)); }
    template <class List>
    const auto& oneOf(const List& list) {
        return list[static_cast<std::size_t>(uniform() * static_cast<double>(std::size(list)))];
    }
};

} // namespace agogic::testing
