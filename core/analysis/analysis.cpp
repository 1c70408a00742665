#include "core/analysis/analysis.h"

namespace agogic {
namespace {

std::optional<DynamicsAnalysis> markedDynamicsOf(const Recording& recording) {
    if (!recording.alignment || recording.alignment->markings.empty())
        return std::nullopt;
    try {
        DynamicsAnalysis dynamics = analyseDynamics(recording);
        return dynamics.fit.effects.empty() ? std::nullopt : std::optional(std::move(dynamics));
    } catch (const FileError&) {
        return std::nullopt; // Nobody has asked for them yet, and an export says what is missing.
    }
}

} // namespace

AnalysisPtr analyse(const RecordingPtr& recording, Priors priors, const Monitor& monitor) {
    Analysis analysis{recording, priors, analyseTempo(*recording, priors, monitor),
                      analysePhrases(*recording, Feature::Tempo, priors, {}, monitor)};
    const double step = analysis.tempoPhrases.series.stepBeats;
    analysis.smoothedPhrases =
        analysePhrases(tempoSeries(analysis.tempo.smoothedTimeline, step, priors), Feature::Tempo, priors, monitor);
    if (std::optional<PhraseSeries> loudness = loudnessSeries(*recording, step, priors))
        analysis.loudnessPhrases = analysePhrases(std::move(*loudness), Feature::Loudness, priors, monitor);
    analysis.dynamics = markedDynamicsOf(*recording);
    analysis.findings = findTempoChanges(analysis.tempo);
    return std::make_shared<const Analysis>(std::move(analysis));
}

} // namespace agogic
