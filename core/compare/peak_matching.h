#pragma once

// The unbalanced optimal transport distance of Guichaoua, Lascabettes and Chew (2024).

#include "core/phrasing/peaks.h"

#include <optional>

namespace agogic {

/// Boundary credences at rising places. Moving a whole peak by three places costs as much as destroying it twice.
struct BoundaryProfile {
    std::span<const double> places;
    std::span<const double> credence;
};

/// A peak of one profile moved onto a peak of the other, or, with one side absent, a peak destroyed.
struct PeakLink {
    std::optional<Peak> first;
    std::optional<Peak> second;
    double cost = 0;

    [[nodiscard]] bool isMatched() const { return first && second; }
};

struct PeakMatching {
    /// Every peak of both profiles once, in order.
    std::vector<PeakLink> links;
    double distance = 0;
};

/// The cheapest matching that keeps the peaks in order.
[[nodiscard]] PeakMatching matchPeaks(const BoundaryProfile& first, const BoundaryProfile& second);

} // namespace agogic
