#pragma once

#include "core/models/dynamics/regression.h"

#include <array>

namespace agogic::models {

inline constexpr std::array pitchKinds{"pitch", "pitch^2", "pitch^3"};

/// Scaled so that its weights are about as large as those of the markings, whose prior they share.
[[nodiscard]] inline Terms pitchTerms(int pitch, std::size_t firstBasis) {
    const double height = (pitch - 60) / 20.0;
    return {{firstBasis, height}, {firstBasis + 1, height * height}, {firstBasis + 2, height * height * height}};
}

} // namespace agogic::models
