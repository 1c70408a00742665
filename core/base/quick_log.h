#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <limits>
#include <numbers>

namespace agogic {

/// The natural logarithm of a positive number to within 1e-7, or the rounding of a float. It is inlined, so a
/// search that takes one at every step keeps its values in registers, and a loop over many can be vectorised.
template <std::floating_point Number>
[[nodiscard, gnu::always_inline]] inline Number quickLog(Number x) {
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

/// The same to within 0.006, with no division.
[[nodiscard]] inline float roughLog(float x) {
    constexpr int mantissaBits = std::numeric_limits<float>::digits - 1;
    constexpr std::int32_t one = 1 << mantissaBits;
    const std::int32_t octaves = std::bit_cast<std::int32_t>(x) - std::bit_cast<std::int32_t>(1.0F);
    const float within = static_cast<float>(octaves & (one - 1)) / one;
    return std::numbers::ln2_v<float> * (static_cast<float>(octaves) / one + 0.3466F * within * (1 - within));
}

} // namespace agogic
