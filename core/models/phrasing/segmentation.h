#pragma once

#include "core/base/monitor.h"
#include "core/models/phrasing/arc_model.h"

namespace agogic::models {

/// What the data say about all ways of cutting a series into arcs.
struct Segmentation {
    /// That an arc ends at each value (Eq. 6).
    std::vector<double> boundaryCredence;
    /// Of each arc, by first value and span: the credence map of Eq. 20, which is the band of the credence matrix.
    ArcTable arcCredence;
    double logEvidence = 0;
    /// The one most probable way, in order.
    std::vector<Arc> likeliest;

    bool operator==(const Segmentation&) const = default;
};

/// The published model. Needs two values or more.
[[nodiscard]] Segmentation segment(std::span<const double> values, const ArcPriors& priors,
                                   const Monitor& monitor = {});

/// For any weights of arcs. It leaves `likeliest` empty.
[[nodiscard]] Segmentation sumOverSegmentations(const ArcTable& logWeights, const Monitor& monitor = {});

/// The segmentation of greatest weight, with no coefficients fitted.
[[nodiscard]] std::vector<Arc> likeliestArcs(const ArcTable& logWeights);

/// The sum over five values, centred: how sure it is that an arc ends about there.
[[nodiscard]] std::vector<double> movingSum(std::span<const double> boundaryCredence);

} // namespace agogic::models
