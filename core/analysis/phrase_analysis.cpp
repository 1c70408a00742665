#include "core/analysis/phrase_analysis.h"

#include "core/align/beats/beat_times.h"
#include "core/support/statistics.h"

namespace agogic {
namespace {

/// As it was chosen, or else as the marks show it.
std::optional<double> wantedPhraseBeats(const Recording& recording, const ModelSettings& settings) {
    if (settings.phraseBars)
        return *settings.phraseBars * recording.knownTimeline().openingBar().beats;
    const std::vector<double> lengths = differences(markedPhraseBeats(recording));
    // The lower of two, since a long gap may be a part that was left unmarked.
    return lengths.empty() ? std::nullopt : std::optional(quantile(lengths, 0.4));
}

void expectLength(PhraseAnalysis& phrases, double phraseBeats) {
    constexpr double fewestValues = 3;
    constexpr double mostValues = longestArcSpan - 3;
    constexpr double spreadShare = 0.2;
    const double wanted =
        phraseBeats * static_cast<double>(phrases.size()) / phrases.beatsOf(0, phrases.size() - 1).length();
    const double values = std::clamp(wanted, fewestValues, mostValues);
    // An arc has one value more than its span, which is a normal variable rounded up.
    phrases.arcPriors.spanMean = values - 1.5;
    phrases.arcPriors.spanDeviation = spreadShare * values;
    if (wanted > longestArcSpan + 1 && phrases.settings.priors == Priors::Paper)
        phrases.warnings.push_back(
            Remark::tr(
                "Under the published priors no phrase is longer than %1 values. Longer ones need adaptive priors.")
                .arg(longestArcSpan + 1));
}

/// From each mark to the next, unless they are so far apart that the phrases between them were left unmarked.
std::vector<Arc> markedArcsOf(const PhraseSeries& series, std::span<const double> marks) {
    std::vector<Arc> arcs;
    for (std::size_t i = 1; i < marks.size(); ++i) {
        const std::size_t first = beats::nearestBeat(series.edges, marks[i - 1]);
        const std::size_t end = beats::nearestBeat(series.edges, marks[i]);
        if (end > first + 1 && end <= first + longestArcSpan + 1)
            arcs.push_back({first, end - 1});
    }
    return arcs;
}

} // namespace

std::vector<double> markedPhraseBeats(const Recording& recording) {
    std::vector<double> beats(recording.intentions.phraseStarts.size());
    std::ranges::transform(recording.intentions.phraseStarts, beats.begin(),
                           [&](double seconds) { return recording.knownTimeline().beatAt(seconds); });
    return beats;
}

double usualPhraseStep(const Recording& recording, const ModelSettings& settings) {
    const std::optional<double> phraseBeats = wantedPhraseBeats(recording, settings);
    return phraseBeats && settings.priors == Priors::Adaptive ? phraseStepFor(recording.knownTimeline(), *phraseBeats)
                                                              : phraseStep(recording.knownTimeline(), settings.priors);
}

PhraseAnalysis analysePhrases(PhraseSeries series, const Recording& recording, Feature feature,
                              const ModelSettings& settings, const Monitor& monitor) {
    PhraseAnalysis phrases{feature, settings, std::move(series),
                           feature == Feature::Tempo ? tempoArcPriors : loudnessArcPriors};
    const std::optional<double> phraseBeats = wantedPhraseBeats(recording, settings);
    if (phraseBeats)
        expectLength(phrases, *phraseBeats);
    const std::vector<Arc> marked = markedArcsOf(phrases.series, markedPhraseBeats(recording));
    phrases.markedArcs = marked.size();
    if (!marked.empty())
        phrases.arcPriors = learnArcPriors(phrases.series.values, marked, phrases.arcPriors);
    else if (!recording.intentions.phraseStarts.empty())
        phrases.warnings.push_back(
            Remark::tr("To learn from the marks, both ends of a phrase are needed, from 2 to %1 steps apart.")
                .arg(longestArcSpan + 1));
    if (settings.phraseBars)
        expectLength(phrases, *phraseBeats);
    removeRepeats(phrases.warnings);
    phrases.segmentation = segment(phrases.series.values, phrases.arcPriors, monitor);
    return phrases;
}

PhraseAnalysis analysePhrases(const Recording& recording, Feature feature, const ModelSettings& settings,
                              std::optional<double> stepBeats, const Monitor& monitor) {
    const Timeline& timeline = recording.analysableTimeline();
    const Priors priors = settings.priors;
    const double step = stepBeats ? *stepBeats : usualPhraseStep(recording, settings);
    std::optional<PhraseSeries> series =
        feature == Feature::Tempo ? tempoSeries(timeline, step, priors) : loudnessSeries(recording, step, priors);
    if (!series)
        throw recording.error(
            Text::tr("it has no loudness to analyse. Open it with a loudness table, or use audio or a MIDI "
                     "take whose velocities vary."));
    return analysePhrases(std::move(*series), recording, feature, settings, monitor);
}

} // namespace agogic
