#include "core/analysis/analysis.h"

namespace agogic {

AnalysisPtr analyse(const RecordingPtr& recording, Priors priors, const Monitor& monitor) {
    Analysis analysis{recording, priors, analyseTempo(*recording, priors, monitor),
                      analysePhrases(*recording, Feature::Tempo, priors, {}, monitor)};
    const double step = analysis.tempoPhrases.series.stepBeats;
    analysis.smoothedPhrases =
        analysePhrases(tempoSeries(analysis.tempo.smoothedTimeline, step, priors), Feature::Tempo, priors, monitor);
    if (std::optional<PhraseSeries> loudness = loudnessSeries(*recording, step, priors))
        analysis.loudnessPhrases = analysePhrases(std::move(*loudness), Feature::Loudness, priors, monitor);
    analysis.findings = findTempoChanges(analysis.tempo);
    return std::make_shared<const Analysis>(std::move(analysis));
}

} // namespace agogic
