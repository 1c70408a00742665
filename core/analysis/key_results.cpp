#include "core/analysis/key_results.h"

#include "core/analysis/marked_dynamics.h"
#include "core/base/messages/number_text.h"
#include "core/base/statistics.h"
#include "core/import/cache/result_cache.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace agogic::analysis {
namespace {

struct KeyResult {
    /// Projects store it.
    QString name;
    QString text;
    /// A result has moved if it differs by one in the last of these.
    int decimals = 0;
    /// A mean place shows that something has shifted, but is no number to read.
    bool isReadable = true;
};

std::vector<KeyResult> keyResultKinds() {
    return {{"onsets", Text::tr("onsets")},
            {"mean_onset_time", Text::tr("the times of the beats"), 3, false},
            {"matched_notes", Text::tr("matched notes")},
            {"median_tempo", Text::tr("median tempo"), 1},
            {"steady_percent", Text::tr("per cent of steady beats"), 1},
            {"mean_slowing_beat", Text::tr("the places of the slowings"), 2, false},
            {"mean_smoothed_tempo", Text::tr("smoothed tempo"), 1},
            {"noise_deviation", Text::tr("noise of the tempo"), 2},
            {"phrase_ends", Text::tr("phrase ends")},
            {"mean_phrase_end_beat", Text::tr("the places of the phrase ends"), 2, false},
            {"dynamics_r", Text::tr("fit of the dynamics"), 3},
            {"melody_lead_ms", Text::tr("melody lead in ms"), 1},
            {"articulation_percent", Text::tr("articulation in per cent"), 1}};
}

KeyResults keyResultsOf(const Analysis& analysis) {
    const Recording& recording = *analysis.recording;
    std::vector<double> steady;
    std::vector<double> slowings;
    std::vector<double> smoothed;
    for (const TempoEvent& step : analysis.tempo.steps) {
        steady.push_back(step.state == models::TempoState::Steady ? 100 : 0);
        smoothed.push_back(step.smoothed);
        if (step.state == models::TempoState::Slowing)
            slowings.push_back(step.beats.from);
    }
    const PhraseAnalysis& phrases = analysis.phrases(Feature::Both);
    std::vector<double> ends;
    for (const models::PhraseEnd& end : phrases.ends)
        ends.push_back(phrases.endBeats()[end.last]);
    KeyResults results{{"onsets", static_cast<double>(recording.timeline->size())},
                       {"mean_onset_time", mean(recording.timeline->seconds())},
                       {"median_tempo", recording.timeline->usualTempo()},
                       {"steady_percent", mean(steady)},
                       {"mean_slowing_beat", mean(slowings)},
                       {"mean_smoothed_tempo", mean(smoothed)},
                       {"noise_deviation", std::sqrt(analysis.tempo.mainSection().parameters.noiseVariance)},
                       {"phrase_ends", static_cast<double>(ends.size())},
                       {"mean_phrase_end_beat", mean(ends)}};
    if (recording.hasAlignedNotes())
        results["matched_notes"] = static_cast<double>(recording.alignment->count(NoteLabel::Matched));
    if (analysis.dynamics)
        results["dynamics_r"] = analysis.dynamics->fit.bayesian.r;
    for (const auto& [name, dimension] :
         {std::pair("melody_lead_ms", Dimension::MelodyLead), {"articulation_percent", Dimension::Articulation}}) {
        if (const std::optional<double> value = analysis.touch ? analysis.touch->typical(dimension) : std::nullopt)
            results[name] = shownFactorOf(dimension) * *value;
    }
    return results;
}

std::optional<double> resultNamed(const KeyResults& results, const QString& name) {
    const auto found = results.find(name);
    return found == results.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

SavedResults resultsToSave(std::span<const AnalysisPtr> analyses) {
    SavedResults results{AGOGIC_VERSION, importing::methodVersion(), {}};
    for (const AnalysisPtr& analysis : analyses) {
        if (analysis)
            results.ofTakes[analysis->recording->id] = keyResultsOf(*analysis);
    }
    return results;
}

AnalysisPtr analyseForKeyResults(const RecordingPtr& recording, const ModelSettings& settings, const Monitor& monitor) {
    Analysis analysis{recording, settings, analyseTempo(*recording, settings, UncertaintyMode::Ignored, monitor)};
    analysis.tempoPhrases = analysePhrases(*recording, Feature::Tempo, settings);
    const double step = analysis.tempoPhrases.series.stepBeats;
    if (settings.priors == Priors::Adaptive && loudnessSeries(*recording, step, settings.priors))
        analysis.bothPhrases = analysePhrases(*recording, Feature::Both, settings, step);
    analysis.dynamics = markedDynamicsOf(*recording, settings);
    analysis.touch = analyseTouch(*recording);
    return std::make_shared<const Analysis>(std::move(analysis));
}

bool areOfOtherMethods(const SavedResults& saved) {
    return !saved.ofTakes.empty() && saved.methods != QLatin1String(importing::methodVersion());
}

std::vector<MovedResult> movedResultsOf(const RecordingPtr& recording, const Analysis* analysis,
                                        const SavedResults& saved) {
    std::vector<MovedResult> moved;
    const auto own = saved.ofTakes.find(recording->id);
    if (own == saved.ofTakes.end())
        return moved;
    const KeyResults present = analysis != nullptr ? keyResultsOf(*analysis) : KeyResults();
    for (const KeyResult& kind : keyResultKinds()) {
        const std::optional<double> before = resultNamed(own->second, kind.name);
        const std::optional<double> now = resultNamed(present, kind.name);
        // A result that only this version has is new, and has not moved.
        if (before && (!now || std::abs(*now - *before) > 0.99 * std::pow(10, -kind.decimals)))
            moved.push_back({recording, kind.name, *before, now});
    }
    return moved;
}

QString movedText(const MovedResult& moved) {
    const std::vector<KeyResult> kinds = keyResultKinds();
    const KeyResult& kind = *std::ranges::find(kinds, moved.name, &KeyResult::name);
    if (!moved.now)
        return Text::tr("%1: %2, no longer found").arg(moved.recording->title, kind.text);
    if (!kind.isReadable)
        return Text::tr("%1: %2").arg(moved.recording->title, kind.text);
    return Text::tr("%1: %2, from %3 to %4")
        .arg(moved.recording->title, kind.text, decimalText(moved.before, kind.decimals),
             decimalText(*moved.now, kind.decimals));
}

QString movedSummary(const SavedResults& saved, std::span<const MovedResult> moved) {
    constexpr qsizetype shownDigits = 8;
    std::set<TakeId> takes;
    for (const MovedResult& each : moved)
        takes.insert(each.recording->id);
    const QString version = QStringLiteral("%1 (%2)").arg(saved.version, saved.methods.left(shownDigits));
    if (takes.empty())
        return Text::tr("Agogic %1 saved this project. None of the results that it recorded has moved.").arg(version);
    return Text::tr("Agogic %1 saved this project. Results have moved in %2 of its %3 recordings.")
        .arg(version)
        .arg(takes.size())
        .arg(saved.ofTakes.size());
}

} // namespace agogic::analysis
