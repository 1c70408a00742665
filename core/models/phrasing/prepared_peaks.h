#pragma once

#include "core/models/phrasing/peak_matching.h"

// The two halves of `matchPeaks`, for a profile that is matched with many.
namespace agogic::models {

[[nodiscard]] std::vector<Peak> peaksToMatch(std::span<const double> credence, Priors priors);

[[nodiscard]] PeakMatching matchFoundPeaks(const BoundaryProfile& first, std::span<const Peak> as,
                                           const BoundaryProfile& second, std::span<const Peak> bs, Priors priors);

} // namespace agogic::models
