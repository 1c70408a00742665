#pragma once

#include "core/comparison/bar_by_bar.h"
#include "core/comparison/clustering.h"
#include "core/comparison/descriptors.h"
#include "core/comparison/reliability.h"
#include "core/comparison/scope.h"
#include "core/comparison/variation.h"

namespace agogic::comparison {

/// All that is found in the recordings of one piece together. The parts that take long may still be absent.
struct Comparison {
    /// With what needs no model.
    Comparison(PerformanceSetPtr gathered, const VariationChoice& choice, Scope part = {});

    /// Those that are null are still to come.
    void setFeatureSets(std::vector<PerformanceFeaturesPtr> all);

    /// Once all recordings have theirs, the parameters get their components.
    void setStyles(Styles all);
    [[nodiscard]] bool hasAllFeatures() const { return std::ranges::count(featureSets, PerformanceFeaturesPtr()) == 0; }

    /// For each recording, within the scope.
    [[nodiscard]] std::vector<double> describe(const Descriptor& descriptor) const {
        return comparison::describe(descriptor, *performances, cells, styles);
    }
    /// Those of a section that lie within the scope.
    [[nodiscard]] std::vector<std::size_t> cellsOf(const PlacedSection& section) const;
    /// Over other cells than those of the scope, or by another metric. The features must have what it needs.
    [[nodiscard]] models::Rows measureDistances(DistanceMetric by, std::span<const std::size_t> over,
                                                unsigned threads = 0, const Monitor& monitor = {}) const;

    PerformanceSetPtr performances;
    /// Departures, beat lengths, styles and distances are of this part, which has these beats and cells on the axis.
    Scope scope;
    std::vector<BeatRange> ranges;
    std::vector<std::size_t> cells;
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
    Styles styles;
    /// Of the standardised `freeParameters`.
    std::optional<models::Components> parameterComponents;
    std::shared_ptr<const Clustering> clustering;
    /// These two come with the clustering.
    Retrieval retrieval;
    Stability stability;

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
    /// No recording may have a reason from `whyNotComparable`.
    Scope scope;
    /// It costs a second analysis, under the other priors.
    bool testsStability = false;
    importing::ResultCache cache;
};

/// Takes from `earlier` what still holds. `showSoFar` is called from any thread, one at a time, as parts are ready.
[[nodiscard]] ComparisonPtr compare(const ComparisonRequest& request, const Monitor& monitor = {},
                                    const Comparison* earlier = nullptr,
                                    const std::function<void(ComparisonPtr)>& showSoFar = {});

} // namespace agogic::comparison
