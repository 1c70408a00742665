#include "core/analysis/phrase_analysis.h"

namespace agogic {

PhraseAnalysis analysePhrases(PhraseSeries series, Feature feature, Priors priors, const Monitor& monitor) {
    Segmentation segmentation =
        segment(series.values, feature == Feature::Tempo ? tempoArcPriors : loudnessArcPriors, monitor);
    return {feature, priors, std::move(series), std::move(segmentation)};
}

PhraseAnalysis analysePhrases(const Recording& recording, Feature feature, Priors priors,
                              std::optional<double> stepBeats, const Monitor& monitor) {
    const Timeline& timeline = recording.analysableTimeline();
    const double step = stepBeats ? *stepBeats : phraseStep(timeline, priors);
    std::optional<PhraseSeries> series =
        feature == Feature::Tempo ? tempoSeries(timeline, step, priors) : loudnessSeries(recording, step, priors);
    if (!series)
        throw recording.error(
            Text::tr("it has no loudness to analyse. Open it with a loudness table, or use audio or a MIDI "
                     "take whose velocities vary."));
    return analysePhrases(std::move(*series), feature, priors, monitor);
}

} // namespace agogic
