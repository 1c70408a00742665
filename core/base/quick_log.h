#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <limits>
#include <numbers>

namespace agogic {

/// The natural logarithm of a positive number to within 1e-7, or the rounding of a float. It can be inlined, so a
/// search that takes one at every step keeps its values in registers, and a loop over many can be vectorised.
template <std::floating_point Number>
[[nodiscard]] Number quickLog(Number x) {
    using Bits = std::conditional_t<sizeof(Number) == sizeof(std::int64_t), std::int64_t, std::int32_t>;
    constexpr int mantissaBits = std::numeric_limits<Number>::digits - 1;
    constexpr Number two = 2;
    const auto bits = std::bit_cast<Bits>(x);
    const Bits exponent = (bits - std::bit_cast<Bits>(std::numbers::sqrt2_v<Number> / 2)) >> mantissaBits;
    const auto nearOne = std::bit_cast<Number>(bits - (exponent << mantissaBits));
    const Number z = (nearOne - 1) / (nearOne + 1);
    const Number zz = z * z;
    return static_cast<Number>(exponent) * std::numbers::ln2_v<Number> +
           z * (two + zz * (two / 3 + zz * (two / 5 + zz * (two / 7))));
}

} // namespace agogic
