#include "core/analysis/phrasing/phrase_analysis.h"

#include "core/align/beats/beat_times.h"
#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "core/models/phrasing/end_cues.h"
#include "core/models/phrasing/length_prior.h"

namespace agogic::analysis {
namespace {

/// Of the prior on a length that is chosen or marked, as a share of that length.
constexpr double lengthSpread = 0.2;

/// The lower of two, since a long gap may be a part that was left unmarked.
std::optional<double> usualGap(std::span<const double> marks) {
    const std::vector<double> lengths = differences(marks);
    return lengths.empty() ? std::nullopt : std::optional(quantile(lengths, 0.4));
}

/// From each mark to the next, unless they are so far apart that the phrases between them were left unmarked.
std::vector<models::Arc> markedArcsOf(const PhraseSeries& series, std::span<const double> marks,
                                      std::size_t longestSpan) {
    std::vector<models::Arc> arcs;
    for (std::size_t i = 1; i < marks.size(); ++i) {
        const std::size_t first = align::beats::nearestBeat(series.edges, marks[i - 1]);
        const std::size_t end = align::beats::nearestBeat(series.edges, marks[i]);
        if (end > first + 1 && end <= first + longestSpan + 1)
            arcs.push_back({first, end - 1});
    }
    return arcs;
}

/// Gives the arcs that it learnt from.
std::vector<models::Arc> learnFromMarks(PhraseAnalysis& phrases, std::span<const double> marks,
                                        std::size_t longestSpan) {
    std::vector<models::Arc> marked = markedArcsOf(phrases.series, marks, longestSpan);
    phrases.markedArcs = marked.size();
    if (!marked.empty())
        phrases.arcPriors = models::learnArcPriors(phrases.series.values, marked, phrases.arcPriors);
    else if (!marks.empty())
        phrases.warnings.push_back(
            Message::tr("To learn from the marks, both ends of a phrase are needed, from 2 to %1 steps apart.")
                .arg(longestSpan + 1));
    return marked;
}

/// An arc has one value more than its span, which is a normal variable rounded up.
void expectValues(models::ArcPriors& priors, double values, double deviation) {
    priors.spanMean = values - 1.5;
    priors.spanDeviation = deviation;
}

void expectBeats(PhraseAnalysis& phrases, double phraseBeats) {
    constexpr double fewestValues = 3;
    constexpr double mostValues = models::publishedLongestSpan - 3;
    const double wanted =
        phraseBeats * static_cast<double>(phrases.size()) / phrases.beatsOf(0, phrases.size() - 1).length();
    const double values = std::clamp(wanted, fewestValues, mostValues);
    expectValues(phrases.arcPriors, values, lengthSpread * values);
    if (wanted > models::publishedLongestSpan + 1)
        phrases.warnings.push_back(
            Message::tr(
                "Under the published priors no phrase is longer than %1 values. Longer ones need adaptive priors.")
                .arg(models::publishedLongestSpan + 1));
}

/// The published model counts length in values.
void segmentAsPublished(PhraseAnalysis& phrases, const Recording& recording, const Monitor& monitor) {
    const std::optional<double> chosenBars = phrases.settings.phraseBars;
    const std::vector<double> marks = markedPhraseBeats(recording);
    const std::optional<double> phraseBeats =
        chosenBars ? *chosenBars * recording.knownTimeline().openingBar().beats : usualGap(marks);
    if (phraseBeats)
        expectBeats(phrases, *phraseBeats);
    learnFromMarks(phrases, marks, models::publishedLongestSpan);
    if (chosenBars)
        expectBeats(phrases, *phraseBeats);
    removeRepeats(phrases.warnings);
    phrases.segmentation = models::segment(phrases.series.values, phrases.arcPriors, monitor);
}

/// One series, and how much its arcs count.
struct ArcEvidence {
    std::span<const double> values;
    models::ArcPriors priors;
    double weight = 1;
};

/// The smoothed loudness has far fewer independent values than the model supposes.
constexpr double supportingArcWeight = 0.1;

models::ArcTable logLikelihoodsOf(std::span<const ArcEvidence> evidence, std::size_t valueCount,
                                  std::size_t longestSpan) {
    models::ArcTable table(valueCount, longestSpan, 0);
    for (const ArcEvidence& each : evidence)
        models::addLogLikelihoods(table, each.values.first(valueCount), each.priors, each.weight);
    return table;
}

/// For the report, which gives the prior in values.
void noteLength(PhraseAnalysis& phrases, double bars, double deviation) {
    const double valuesInBar = 1 / median(differences(phrases.series.bars));
    expectValues(phrases.arcPriors, bars * valuesInBar, deviation * valuesInBar);
}

void segmentNested(PhraseAnalysis& phrases, const models::Playing& playing, std::vector<ArcEvidence> evidence,
                   const Monitor& monitor) {
    // The strengths and the phrase ends are drawn from the same values, which must not count twice.
    constexpr double arcShare = 0.5;
    for (ArcEvidence& each : evidence)
        each.weight *= arcShare;
    const double bars = models::usualArcLength(playing).medianBars;
    noteLength(phrases, bars, models::ArcLength::logDeviation * bars);
    models::Nesting nesting = models::nestPhrases(
        playing, logLikelihoodsOf(evidence, phrases.size(), models::spanOfBars(playing.bars, models::longestArcBars)),
        monitor);
    phrases.segmentation = std::move(nesting.arcs);
    phrases.ends = std::move(nesting.ends);
    phrases.isMarked = std::move(nesting.isMarked);
    phrases.isNested = true;
}

void segmentAtLength(PhraseAnalysis& phrases, const Moments& length, std::span<const ArcEvidence> evidence,
                     const Monitor& monitor) {
    const std::span<const double> bars = phrases.series.bars;
    const double step = median(differences(bars));
    const double wanted = std::max(length.mean(), 3 * step);
    const double deviation = std::max(length.deviation(), step / 2);
    const double mostBars = std::max(2 * wanted, wanted + 3 * deviation);
    noteLength(phrases, wanted, deviation);
    models::ArcTable logWeights = logLikelihoodsOf(evidence, phrases.size(), models::spanOfBars(bars, mostBars));
    const double logPeak = std::log(step / (deviation * std::sqrt(2 * std::numbers::pi)));
    models::addToArcs(logWeights, bars, mostBars, [&](double arcBars, std::size_t /*end*/) {
        const double z = (arcBars - wanted) / deviation;
        return logPeak - z * z / 2;
    });
    phrases.segmentation = models::sumOverSegmentations(logWeights, monitor);
    phrases.segmentation.likeliest = models::likeliestArcs(logWeights);
}

std::vector<models::Arc> learnFromMarksInBars(PhraseAnalysis& phrases, const Recording& recording) {
    constexpr double mostOverUsual = 2.6;
    const std::vector<double> marks = markedPhraseBeats(recording);
    if (marks.empty())
        return {};
    const double usualBars = phrases.settings.phraseBars.value_or(
        usualGap(placesInBars(recording.knownTimeline().bars(), marks)).value_or(models::longestArcBars));
    return learnFromMarks(phrases, marks, models::spanOfBars(phrases.series.bars, mostOverUsual * usualBars));
}

/// As it was chosen, or else as the marks show it. So that a few marks cannot make it rigid, the usual spread counts as
/// two more.
std::optional<Moments> wantedLength(const PhraseAnalysis& phrases, std::span<const models::Arc> marked) {
    if (const std::optional<double> bars = phrases.settings.phraseBars)
        return Moments(1, *bars, lengthSpread * *bars);
    if (marked.empty())
        return std::nullopt;
    std::vector<double> lengths;
    for (const models::Arc& arc : marked)
        lengths.push_back(phrases.barsOf(arc.first, arc.last));
    const double usual = quantile(lengths, 0.4);
    Moments moments(2, usual, lengthSpread * usual);
    for (const double length : lengths)
        moments.add(length, 0);
    return moments;
}

/// `loudness` is set if it is to be heard as well as the tempo.
void segmentAdaptively(PhraseAnalysis& phrases, const Recording& recording, const PhraseSeries* loudness,
                       models::Playing& playing, const Monitor& monitor) {
    const std::vector<models::Arc> marked = learnFromMarksInBars(phrases, recording);
    std::vector<ArcEvidence> evidence{{phrases.series.values, phrases.arcPriors}};
    if (loudness != nullptr) {
        evidence.push_back({loudness->values,
                            marked.empty()
                                ? models::loudnessArcPriors
                                : models::learnArcPriors(loudness->values, marked, models::loudnessArcPriors),
                            supportingArcWeight});
        playing.support = softnessOf(*loudness, phrases.size());
        // A player who keeps strict time may still phrase with the dynamics.
        if (!models::breathsIn(playing.bars, playing.lead).standOut() &&
            models::breathsIn(playing.bars, playing.support).standOut()) {
            playing.lead = std::exchange(playing.support, {});
            std::swap(evidence[0].weight, evidence[1].weight);
        }
    }
    if (const std::optional<Moments> length = wantedLength(phrases, marked))
        segmentAtLength(phrases, *length, evidence, monitor);
    else
        segmentNested(phrases, playing, std::move(evidence), monitor);
    for (models::Arc& arc : phrases.segmentation.likeliest)
        arc = models::fitArc(phrases.series.values, arc.first, arc.last, phrases.arcPriors);
}

PhraseAnalysis analyseSeries(PhraseSeries series, const PhraseSeries* loudness, const Recording& recording,
                             Feature feature, const ModelSettings& settings, const Monitor& monitor) {
    PhraseAnalysis phrases{feature, settings, std::move(series),
                           feature == Feature::Loudness ? models::loudnessArcPriors : models::tempoArcPriors};
    models::Playing playing = playingOf(recording.knownTimeline(), phrases.series);
    playing.lead =
        feature == Feature::Loudness ? softnessOf(phrases.series, phrases.size()) : lengtheningOf(phrases.series);
    if (settings.priors == Priors::Paper)
        segmentAsPublished(phrases, recording, monitor);
    else
        segmentAdaptively(phrases, recording, loudness, playing, monitor);
    if (!phrases.isNested)
        phrases.ends = models::endsOfArcs(playing, phrases.segmentation);
    return phrases;
}

PhraseAnalysis analyseBoth(PhraseSeries tempo, const Recording& recording, const ModelSettings& settings,
                           const Monitor& monitor) {
    const bool isPublished = settings.priors == Priors::Paper;
    const std::optional<PhraseSeries> loudness =
        isPublished ? std::nullopt : loudnessSeries(recording, tempo.stepBeats, settings.priors);
    // The loudness has a value for the last beat too, where the tempo has none.
    if (loudness && std::ranges::equal(tempo.edges, std::span(loudness->edges).first(loudness->values.size())))
        return analyseSeries(std::move(tempo), &*loudness, recording, Feature::Both, settings, monitor);
    PhraseAnalysis phrases = analyseSeries(std::move(tempo), nullptr, recording, Feature::Tempo, settings, monitor);
    phrases.warnings.push_back(
        isPublished
            ? Message::tr("The published model takes one feature at a time, so the phrases are from tempo alone.")
            : Message::tr("There is no loudness, so the phrases are from tempo alone."));
    return phrases;
}

} // namespace

std::vector<Phrase> PhraseAnalysis::phrasesAt(models::PhraseLevel level) const {
    std::vector<Phrase> phrases;
    // The start of the next, with the credence of that start.
    Phrase next{0, 0, 1};
    const auto close = [&](std::size_t last, double credence) {
        phrases.push_back(
            {next.first, last,
             isNested ? next.credence * credence : segmentation.arcCredence.at(next.first, last - next.first)});
        next = {last + 1, 0, credence};
    };
    for (const models::PhraseEnd& end : ends) {
        if (end.level <= level)
            close(end.last, end.credence);
    }
    close(size() - 1, 1);
    return phrases;
}

std::vector<double> markedPhraseBeats(const Recording& recording) {
    std::vector<double> beats(recording.intentions.phraseStarts.size());
    std::ranges::transform(recording.intentions.phraseStarts, beats.begin(),
                           [&](double seconds) { return recording.knownTimeline().beatAt(seconds); });
    return beats;
}

double usualPhraseStep(const Recording& recording, const ModelSettings& settings) {
    return settings.phraseBars && settings.priors == Priors::Adaptive
               ? phraseStepFor(recording.knownTimeline(), *settings.phraseBars)
               : phraseStep(recording.knownTimeline(), settings.priors);
}

PhraseAnalysis analysePhrases(PhraseSeries series, const Recording& recording, Feature feature,
                              const ModelSettings& settings, const Monitor& monitor) {
    return analyseSeries(std::move(series), nullptr, recording, feature, settings, monitor);
}

PhraseAnalysis analysePhrases(const Recording& recording, Feature feature, const ModelSettings& settings,
                              std::optional<double> stepBeats, const Monitor& monitor) {
    const Timeline& timeline = recording.analysableTimeline();
    const Priors priors = settings.priors;
    const double step = stepBeats ? *stepBeats : usualPhraseStep(recording, settings);
    if (feature == Feature::Both)
        return analyseBoth(tempoSeries(timeline, step, priors), recording, settings, monitor);
    std::optional<PhraseSeries> series =
        feature == Feature::Tempo ? tempoSeries(timeline, step, priors) : loudnessSeries(recording, step, priors);
    if (!series)
        throw recording.error(
            Text::tr("it has no loudness to analyse. Open it with a loudness table, or use audio or a MIDI "
                     "take whose velocities vary."));
    return analysePhrases(std::move(*series), recording, feature, settings, monitor);
}

QString phraseBarsText(const BarGrid& bars, const PhraseAnalysis& phrases, const Phrase& phrase) {
    BeatRange beats = phrases.beatsOf(phrase.first, phrase.last);
    const double downbeat = bars.startOf(bars.indexAt(beats.from - beatInset) + 1);
    if (phrases.isNested && beats.contains(downbeat + beatInset))
        beats.from = downbeat;
    return barsText(bars, beats);
}

} // namespace agogic::analysis
