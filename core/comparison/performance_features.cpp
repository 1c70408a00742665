#include "core/comparison/performance_features.h"

#include "core/analysis/beat_faults.h"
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
                                       const Monitor& monitor) {
    PerformanceFeatures features{plan.settings.priors == Priors::Adaptive ? analysis::withoutImpossibleBeats(recording)
                                                                          : recording};
    if (plan.phrases)
        features.phrases =
            analysis::analysePhrases(*features.recording, plan.feature, plan.settings, phraseStepBeats, monitor);
    if (plan.states)
        features.tempo =
            analysis::analyseTempo(*features.recording, plan.settings, analysis::UncertaintyMode::Ignored, monitor);
    if (features.tempo && features.tempo->sections.size() == 1) {
        features.style = features.tempo->sections.front().parameters;
    } else if (plan.style) {
        Recording whole = *features.recording;
        whole.intentions.sectionStarts.emplace();
        features.style =
            analysis::analyseTempo(whole, plan.settings, analysis::UncertaintyMode::Ignored, monitor.withListener({}))
                .mainSection()
                .parameters;
    }
    return std::make_shared<const PerformanceFeatures>(std::move(features));
}

} // namespace agogic::comparison
