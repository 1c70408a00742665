#pragma once

#include <cmath>
#include <numbers>
#include <random>

namespace agogic {

/// Draws that are the same on every run. The standard library's distributions would differ between its makers.
class Random {
public:
    explicit Random(std::uint64_t seed = 1) : engine_(seed) {}

    /// Above 0 and below 1.
    double uniform() { return (static_cast<double>(engine_() >> 12) + 0.5) / 0x1p52; }

    double normal() {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    /// With scale 1, by the method of Marsaglia and Tsang.
    double gamma(double shape) {
        const double centre = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
        const double boost = shape < 1 ? std::pow(uniform(), 1 / shape) : 1;
        for (;;) {
            const double z = normal();
            const double cube = std::pow(1 + z / std::sqrt(9 * centre), 3);
            if (cube > 0 && std::log(uniform()) < z * z / 2 + centre * (1 - cube + std::log(cube)))
                return boost * centre * cube;
        }
    }

private:
    std::mt19937_64 engine_;
};

} // namespace agogic
