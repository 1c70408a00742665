#include "core/analysis/compare/portrait.h"

#include "core/analysis/compare/beat_faults.h"
#include "core/analysis/same_piece.h"
#include "core/music/score_map.h"

namespace agogic {

std::vector<double> commonPhraseSteps(std::span<const RecordingPtr> recordings, const ModelSettings& settings) {
    const Timeline& first = *recordings.front()->timeline;
    std::vector<double> steps;
    double coarsest = 0;
    for (const RecordingPtr& recording : recordings) {
        steps.push_back(shareScore(first, *recording->timeline) ? 1 : likelyBeatRatio(first, *recording->timeline));
        coarsest = std::max(coarsest, steps.back() * usualPhraseStep(*recording, settings));
    }
    for (double& step : steps)
        step = settings.priors == Priors::Paper ? 1 : coarsest / step;
    return steps;
}

PortraitPtr portray(const RecordingPtr& recording, const PortraitPlan& plan, double phraseStepBeats,
                    const Monitor& monitor) {
    Portrait portrait{plan.settings.priors == Priors::Adaptive ? withoutImpossibleBeats(recording) : recording};
    if (plan.phrases)
        portrait.phrases = analysePhrases(*portrait.recording, plan.feature, plan.settings, phraseStepBeats, monitor);
    if (plan.states)
        portrait.tempo = analyseTempo(*portrait.recording, plan.settings, Doubt::Ignored, monitor);
    if (portrait.tempo && portrait.tempo->sections.size() == 1) {
        portrait.style = portrait.tempo->sections.front().parameters;
    } else if (plan.style) {
        Recording whole = *portrait.recording;
        whole.intentions.sectionStarts.emplace();
        portrait.style =
            analyseTempo(whole, plan.settings, Doubt::Ignored, monitor.withListener({})).mainSection().parameters;
    }
    return std::make_shared<const Portrait>(std::move(portrait));
}

} // namespace agogic
