#pragma once

#include "core/comparison/bar_by_bar.h"
#include "core/comparison/clustering.h"
#include "core/comparison/variation.h"

namespace agogic::comparison {

/// All that is found in the recordings of one piece together. The parts that take long may still be absent.
struct Comparison {
    /// With what needs no model.
    Comparison(PerformanceSetPtr gathered, const VariationChoice& choice);

    /// Those that are null are still to come. Once none is, the parameters get their components.
    void setFeatureSets(std::vector<PerformanceFeaturesPtr> all);

    [[nodiscard]] bool hasAllFeatures() const { return std::ranges::count(featureSets, PerformanceFeaturesPtr()) == 0; }

    PerformanceSetPtr performances;
    std::vector<std::vector<BarDeparture>> departures;
    BeatLengths beatLengths;
    Variation variation;

    FeaturePlan plan;
    std::vector<PerformanceFeaturesPtr> featureSets;
    /// For each recording with phrases, the credence that one ends with each cell; and the mean of those who played it.
    models::Rows boundaries;
    std::vector<double> consensus;
    /// For each cell, the share of those with a fit who are in each state.
    std::vector<models::StateChances> stateShares;
    /// Of the standardised `freeParameters`.
    std::optional<models::Components> parameterComponents;
    std::shared_ptr<const Clustering> clustering;

    /// Of those in a cell, the first that is not steady, or else the first. Null where it has no fit, or did not play.
    [[nodiscard]] const analysis::TempoEvent* eventAt(std::size_t row, std::size_t cell) const;
};

using ComparisonPtr = std::shared_ptr<const Comparison>;

struct ComparisonRequest {
    QString title;
    /// At least one, each with enough onsets. Distances need two.
    std::vector<RecordingPtr> recordings;
    /// Phrases come from loudness only if all have it.
    FeaturePlan plan;
    DistanceMetric by = DistanceMetric::Phrasing;
    VariationChoice variation;
    unsigned threads = 0;
};

/// Takes from `earlier` what still holds. `showSoFar` is called from any thread, one at a time, as parts are ready.
[[nodiscard]] ComparisonPtr compare(const ComparisonRequest& request, const Monitor& monitor = {},
                                    const Comparison* earlier = nullptr,
                                    const std::function<void(ComparisonPtr)>& showSoFar = {});

} // namespace agogic::comparison
