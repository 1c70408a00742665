#pragma once

#include "core/analysis/phrasing/phrase_analysis.h"
#include "core/analysis/tempo/tempo_analysis.h"
#include "core/import/cache/result_cache.h"

namespace agogic::comparison {

/// What is wanted of each recording of a comparison.
struct FeaturePlan {
    ModelSettings settings;
    Feature feature = Feature::Tempo;
    bool phrases = true;
    bool states = true;
    bool style = true;

    bool operator==(const FeaturePlan&) const = default;
};

/// The models' results for one recording of a comparison. It never changes.
struct PerformanceFeatures {
    /// As it was fitted: under adaptive priors, without its impossible beats.
    RecordingPtr recording;
    std::optional<analysis::PhraseAnalysis> phrases;
    std::optional<analysis::TempoAnalysis> tempo;
    /// Of a fit in one section, since sections are not the same for all.
    std::optional<models::TempoParameters> style;
};

using PerformanceFeaturesPtr = std::shared_ptr<const PerformanceFeatures>;

/// For each recording, in its own beats, the step that all have their phrases found in: the coarsest of their own.
[[nodiscard]] std::vector<double> commonPhraseSteps(std::span<const RecordingPtr> recordings,
                                                    const ModelSettings& settings);

// These throw `FileError`.

[[nodiscard]] PerformanceFeaturesPtr extractFeatures(const RecordingPtr& recording, const FeaturePlan& plan,
                                                     double phraseStepBeats, const Monitor& monitor = {},
                                                     const importing::ResultCache& cache = {});
/// The parameters of a fit in one section.
[[nodiscard]] models::TempoParameters fitStyle(Recording recording, const ModelSettings& settings,
                                               const Monitor& monitor = {}, const importing::ResultCache& cache = {});

} // namespace agogic::comparison
