#include "core/analysis/analysis.h"
#include "core/analysis/phrase_report.h"

#include "core/analysis/dynamics_report.h"
#include "core/analysis/hesitation.h"
#include "core/analysis/review/review.h"
#include "core/analysis/tempo_report.h"

namespace agogic {
namespace {

/// Nobody has asked for it yet, and an export says what is missing.
template <class Work>
auto ifPossible(const Work& work) -> std::optional<decltype(work())> {
    try {
        return work();
    } catch (const FileError&) {
        return std::nullopt;
    }
}

bool hasSameTempoFit(const Analysis& earlier, const Recording& recording, const ModelSettings& settings) {
    const auto grounds = [](const Recording& each, const ModelSettings& chosen) {
        return std::tie(each.timeline, each.alignment, each.intentions.rulings, each.intentions.sectionStarts,
                        chosen.priors, chosen.tempo);
    };
    return grounds(*earlier.recording, earlier.settings) == grounds(recording, settings);
}

} // namespace

AnalysisPtr analyse(const RecordingPtr& recording, const ModelSettings& settings, const Monitor& monitor,
                    const Analysis* earlier) {
    const bool isKnown = earlier != nullptr && hasSameTempoFit(*earlier, *recording, settings);
    Analysis analysis{recording, settings,
                      isKnown ? earlier->tempo : analyseTempo(*recording, settings, Doubt::Weighed, monitor)};
    analysis.tempoForRendering = isKnown
                                     ? earlier->tempoForRendering
                                     : fitForRendering(*recording, settings, analysis.tempo, monitor.withListener({}));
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
    analysis.dynamics = ifPossible([&] { return analyseDynamics(*recording, settings.basis); });
    if (analysis.dynamics && analysis.dynamics->fit.effects.empty() && !settings.basis)
        analysis.dynamics.reset();
    analysis.voices = ifPossible([&] { return analyseVoices(*recording, monitor); });
    analysis.findings = findingsOf(*recording, analysis.tempo, analysis.dynamics ? &*analysis.dynamics : nullptr);
    return std::make_shared<const Analysis>(std::move(analysis));
}

QJsonObject analysisJson(const Analysis& analysis) {
    const Recording& recording = *analysis.recording;
    QJsonObject phrases{{"tempo", phrasesReport(recording, analysis.tempoPhrases).toJson()}};
    if (analysis.loudnessPhrases)
        phrases.insert(u"loudness", phrasesReport(recording, *analysis.loudnessPhrases).toJson());
    if (analysis.bothPhrases)
        phrases.insert(u"both", phrasesReport(recording, *analysis.bothPhrases).toJson());
    QJsonObject json = tempoReport(recording, analysis.tempo, &analysis.baselines).toJson();
    json.insert(u"phrases", phrases);
    if (analysis.dynamics)
        json.insert(u"dynamics", dynamicsReport(recording, *analysis.dynamics).toJson());
    if (analysis.voices)
        json.insert(u"voices", voicesReport(recording, *analysis.voices).toJson());
    return json;
}

} // namespace agogic
