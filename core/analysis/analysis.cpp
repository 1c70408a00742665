#include "core/analysis/analysis.h"
#include "core/analysis/marked_dynamics.h"
#include "core/analysis/tempo_cache.h"

namespace agogic::analysis {
namespace {

bool hasSameTempoFit(const Analysis& earlier, const Recording& recording, const ModelSettings& settings) {
    const auto grounds = [](const Recording& each, const ModelSettings& chosen) {
        return std::tie(each.timeline, each.alignment, each.intentions.overrides, each.intentions.sectionStarts,
                        chosen.priors, chosen.tempo);
    };
    return grounds(*earlier.recording, earlier.settings) == grounds(recording, settings);
}

} // namespace

AnalysisPtr analyse(const RecordingPtr& recording, const ModelSettings& settings, const Monitor& monitor,
                    const Analysis* earlier, const importing::ResultCache& cache) {
    auto [tempo, tempoForRendering] = earlier != nullptr && hasSameTempoFit(*earlier, *recording, settings)
                                          ? TempoFits(earlier->tempo, earlier->tempoForRendering)
                                          : tempoFitsOf(*recording, settings, cache, monitor);
    Analysis analysis{recording, settings, std::move(tempo), std::move(tempoForRendering)};
    analysis.tempoPhrases = analysePhrases(*recording, Feature::Tempo, settings, {}, monitor);
    const double step = analysis.tempoPhrases.series.stepBeats;
    analysis.smoothedPhrases =
        analysePhrases(tempoSeries(analysis.heardTempo().smoothedTimeline, step, settings.priors), *recording,
                       Feature::Tempo, settings, monitor);
    if (std::optional<PhraseSeries> loudness = loudnessSeries(*recording, step, settings.priors))
        analysis.loudnessPhrases =
            analysePhrases(std::move(*loudness), *recording, Feature::Loudness, settings, monitor);
    if (analysis.loudnessPhrases && settings.priors == Priors::Adaptive)
        analysis.bothPhrases = analysePhrases(*recording, Feature::Both, settings, step, monitor);
    analysis.baselines = fitBaselines(*recording, analysis.tempo, analysis.tempoPhrases);
    analysis.dynamics = markedDynamicsOf(*recording, settings);
    analysis.voices = analyseVoices(*recording, monitor);

    analysis.touch = analyseTouch(*recording);
    analysis.intonation = analyseIntonation(*recording);
    return std::make_shared<const Analysis>(std::move(analysis));
}

} // namespace agogic::analysis
