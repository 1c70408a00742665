#pragma once

#include <bit>
#include <cstdint>
#include <numbers>

namespace agogic {

/// The natural logarithm of a positive number to within 1e-7. It can be inlined, so a search that takes one at every
/// step keeps its values in registers.
[[nodiscard]] inline double quickLog(double x) {
    constexpr int mantissaBits = 52;
    const auto bits = std::bit_cast<std::int64_t>(x);
    const std::int64_t exponent = (bits - std::bit_cast<std::int64_t>(std::numbers::sqrt2 / 2)) >> mantissaBits;
    const auto nearOne = std::bit_cast<double>(bits - (exponent << mantissaBits));
    const double z = (nearOne - 1) / (nearOne + 1);
    const double zz = z * z;
    return static_cast<double>(exponent) * std::numbers::ln2 +
           z * (2 + zz * (2.0 / 3 + zz * (2.0 / 5 + zz * (2.0 / 7))));
}

} // namespace agogic
