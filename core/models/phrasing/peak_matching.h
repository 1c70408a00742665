#pragma once

// The unbalanced optimal transport distance of Guichaoua, Lascabettes and Chew (2024).

#include "core/models/phrasing/peaks.h"
#include "core/music/priors.h"

#include <optional>

namespace agogic::models {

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

/// The cheapest matching that keeps the peaks in order. As published, a peak is a whole run of credence and the costs
/// add up, so the distance grows with the piece. Under adaptive priors a run is cut between its summits, and costs are
/// shares of all the peaks' area, so the distance is from 0 to 1.
[[nodiscard]] PeakMatching matchPeaks(const BoundaryProfile& first, const BoundaryProfile& second, Priors priors);

} // namespace agogic::models
