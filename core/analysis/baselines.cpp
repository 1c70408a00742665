#include "core/analysis/baselines.h"

namespace agogic::analysis {

Baselines fitBaselines(const Recording& recording, const TempoAnalysis& tempo, const PhraseAnalysis& phrases) {
    Baselines baselines;
    for (const TempoEvent& event : tempo.steps) {
        if (event.isInTempo()) {
            baselines.beats.push_back(event.middle());
            baselines.tempi.push_back(event.tempo);
        }
    }
    if (baselines.beats.empty())
        return baselines;
    std::vector<double> knots = markedPhraseBeats(recording);
    if (knots.empty())
        std::ranges::transform(phrases.segmentation.likeliest, std::back_inserter(knots),
                               [&](const models::Arc& arc) { return phrases.series.edges[arc.first]; });
    baselines.even = models::fitEvenSpline(baselines.beats, baselines.tempi);
    baselines.atPhrases = models::fitBrokenSpline(baselines.beats, baselines.tempi, knots);
    return baselines;
}

} // namespace agogic::analysis
