#include "core/comparison/performance_features.h"

#include "core/analysis/beat_faults.h"
#include "core/analysis/tempo/main_parameters.h"
#include "core/analysis/tempo_cache.h"
#include "core/document/correspondence.h"
#include "core/music/score_map.h"

namespace agogic::comparison {

std::vector<double> commonPhraseSteps(std::span<const RecordingPtr> recordings, const ModelSettings& settings) {
    const Timeline& first = *recordings.front()->timeline;
    std::vector<double> steps;
    double coarsest = 0;
    for (const RecordingPtr& recording : recordings) {
        steps.push_back(shareScore(first, *recording->timeline) ? 1 : likelyBeatRatio(first, *recording->timeline));
        coarsest = std::max(coarsest, steps.back() * analysis::usualPhraseStep(*recording, settings));
    }
    for (double& step : steps)
        step = settings.priors == Priors::Paper ? 1 : coarsest / step;
    return steps;
}

PerformanceFeaturesPtr extractFeatures(const RecordingPtr& recording, const FeaturePlan& plan, double phraseStepBeats,
                                       const Monitor& monitor, const importing::ResultCache& cache) {
    PerformanceFeatures features{plan.settings.priors == Priors::Adaptive ? analysis::withoutImpossibleBeats(recording)
                                                                          : recording};
    if (plan.phrases)
        features.phrases =
            analysis::analysePhrases(*features.recording, plan.feature, plan.settings, phraseStepBeats, monitor);
    if (plan.states)
        features.tempo = analysis::plainTempoFitOf(*features.recording, plan.settings, cache, monitor);
    if (features.tempo && features.tempo->sections.size() == 1)
        features.style = features.tempo->sections.front().parameters;
    else if (plan.style)
        features.style = fitStyle(*features.recording, plan.settings, monitor.withListener({}), cache);
    return std::make_shared<const PerformanceFeatures>(std::move(features));
}

models::TempoParameters fitStyle(Recording recording, const ModelSettings& settings, const Monitor& monitor,
                                 const importing::ResultCache& cache) {
    recording.intentions.sectionStarts.emplace();
    return cache.isOn() ? analysis::plainTempoFitOf(recording, settings, cache, monitor).mainSection().parameters
                        : analysis::fitMainParameters(recording, settings, monitor);
}

} // namespace agogic::comparison
