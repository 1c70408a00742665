#include "core/feedback/reference_findings.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/comparison/bar_by_bar.h"
#include "core/document/correspondence.h"
#include "core/feedback/named_tempo.h"
#include "core/feedback/places.h"
#include "core/models/phrasing/peaks.h"
#include "core/music/score_map.h"

namespace agogic::feedback {
namespace {

/// With a few others, their middle is compared with; with more, a take must lie outside their whole range.
constexpr std::size_t fewestForRange = 3;

Message nameOfAll(std::span<const RecordingPtr> references) {
    return references.size() == 1 ? Message::verbatim(references.front()->title)
                                  : Message::tr("the %1 others").arg(references.size());
}

/// The take is the first row.
std::optional<analysis::Finding> overallTempo(const comparison::PerformanceSet& performances, const Message& others) {
    constexpr double leastRatio = 1.1;
    const Timeline& own = performances.recording(0).knownTimeline();
    const std::span<const double> speeds = std::span(performances.tempo.levels).subspan(1);
    const double ratio = performances.tempo.levels[0] / median(speeds);
    const auto [slowest, fastest] = std::ranges::minmax(speeds);
    if (std::max(ratio, 1 / ratio) < leastRatio ||
        (performances.tempo.levels[0] > slowest && performances.tempo.levels[0] < fastest))
        return std::nullopt;
    const double tempo = median(comparison::withoutNan(performances.tempo.cells.values[0])) *
                         performances.table.rows()[0].beatsInAxisBeat;
    analysis::Finding finding{.kind = FindingKind::OverallTempo,
                              .beats = own.span(),
                              .weight = 1.2,
                              .size = std::abs(ratio - 1),
                              .advice = ratio < 1
                                            ? Message::tr("Once it is secure, raise the metronome a notch at a time.")
                                            : Message::tr("Count a bar at the calmer tempo before you begin.")};
    if (performances.recording(0).areBarsUnsure)
        finding.text = (ratio < 1 ? Message::tr("Slower throughout than %1, by about %2%")
                                  : Message::tr("Faster throughout than %1, by about %2%"))
                           .arg(others)
                           .arg(std::lround(100 * finding.size));
    else
        finding.text =
            (ratio < 1 ? Message::tr("Slower throughout than %1: about %2 against %3")
                       : Message::tr("Faster throughout than %1: about %2 against %3"))
                .arg(others)
                .arg(namedTempo(own, tempo))
                .arg(speeds.size() == 1 ? namedTempo(performances.recording(1).knownTimeline(), tempo / ratio)
                                        : std::lround(tempo / ratio));
    return finding;
}

analysis::Findings departures(const comparison::PerformanceSet& performances, const Message& others) {
    constexpr double leastDeviations = 2.5;
    constexpr double leastChange = 0.12;
    const comparison::TimingRow& row = performances.table.rows().front();
    const std::array whole{BeatRange{performances.table.edges().front(), performances.table.edges().back()}};
    const std::vector<comparison::BarDeparture> greatest = comparison::findDepartures(performances, whole).front();
    analysis::Findings findings;
    for (const comparison::BarDeparture& departure : greatest) {
        const double change = std::abs(departure.ratio - 1);
        if (change < leastChange || (performances.size() > fewestForRange && departure.deviations < leastDeviations))
            continue;
        const bool holdsBack = departure.ratio < 1;
        findings.push_back(
            {.kind = FindingKind::Departure,
             .beats = {performances.table.ownBeatAt(row, departure.beats.from + beatInset),
                       performances.table.ownBeatAt(row, departure.beats.to - 2e-3)},
             .text = (holdsBack ? Message::tr("Holds back more than %1") : Message::tr("Presses on more than %1"))
                         .arg(others),
             .weight = std::min(0.7 + 2 * change, 1.6),
             .size = change,
             .cause = holdsBack ? "slower" : "faster",
             .advice = Message::tr("Listen to both from the bar before, then play it each way and choose.")});
    }
    return findings;
}

/// How much longer the time about a beat takes than that of the two bars on either side.
double lingering(const Timeline& timeline, double beat) {
    const double bar = timeline.bars().barAt(beat).beats;
    const auto pace = [&](double from, double to) {
        return (timeline.secondsAt(beat + to) - timeline.secondsAt(beat + from)) / (to - from);
    };
    const double reach = std::min(bar / 2, 2.0);
    return std::max(pace(-reach, 0), pace(-reach / 2, reach / 2)) / pace(-2 * bar, 2 * bar) - 1;
}

std::vector<double> phraseEndsOf(const analysis::PhraseAnalysis& phrases, double leastCredence) {
    std::vector<double> beats;
    for (const models::Peak& peak : models::findSeparatePeaks(phrases.segmentation.boundaryCredence)) {
        if (peak.area >= leastCredence)
            beats.push_back(phrases.endBeats()[peak.summit]);
    }
    return beats;
}

struct PhraseEnding {
    /// In the take's own beats.
    double beat = 0;
    double lingering = 0;
};

std::vector<PhraseEnding> phraseEndingsOf(const Recording& reference, const analysis::Analysis& analysis) {
    const Timeline& own = analysis.recording->knownTimeline();
    const Timeline& other = reference.knownTimeline();
    std::vector<PhraseEnding> breaths;
    for (const double beat :
         phraseEndsOf(analysis::analysePhrases(reference, Feature::Tempo, analysis.settings), 0.5)) {
        if (const auto there =
                shareScore(other, own) ? sameWrittenBeat(other, own, beat) : correspondingBeat(other, own, beat))
            breaths.push_back({*there, lingering(other, beat)});
    }
    return breaths;
}

/// Most of the others end a phrase there and take time over it, and this take does neither.
analysis::Findings unmarkedPhraseEnds(const analysis::Analysis& analysis, std::span<const RecordingPtr> references,
                                      const Message& others) {
    constexpr double leastLingering = 0.1;
    const Timeline& own = analysis.recording->knownTimeline();
    std::vector<PhraseEnding> breaths;
    for (const RecordingPtr& reference : references)
        std::ranges::copy(phraseEndingsOf(*reference, analysis), std::back_inserter(breaths));
    std::ranges::sort(breaths, {}, &PhraseEnding::beat);
    const std::vector<double> ownEnds = phraseEndsOf(analysis.tempoPhrases, 0.3);
    analysis::Findings findings;
    for (auto first = breaths.begin(); first != breaths.end(); ++first) {
        const double bar = own.bars().barAt(first->beat).beats;
        const std::span<const PhraseEnding> together(
            first, std::ranges::upper_bound(breaths, first->beat + bar / 2, {}, &PhraseEnding::beat));
        const double beat = together[together.size() / 2].beat;
        std::vector<double> amounts(together.size());
        std::ranges::transform(together, amounts.begin(), &PhraseEnding::lingering);
        const double theirs = median(amounts);
        const auto isNear = [&](double end) { return std::abs(end - beat) <= bar / 2; };
        if (5 * together.size() < 3 * references.size() || theirs < leastLingering ||
            lingering(own, beat) > theirs / 3 || std::ranges::any_of(ownEnds, isNear) || beat < own.span().from + bar ||
            beat > own.span().to - bar || (!findings.empty() && beat - findings.back().beats.to < bar))
            continue;
        const Message text = references.size() == 1
                                 ? Message::tr("Goes straight on where %1 takes time to end a phrase")
                                 : Message::tr("Goes straight on where %1 mostly take time to end a phrase");
        findings.push_back(
            {.kind = FindingKind::PhraseEnd,
             .beats = {beat - 0.5, beat - 0.01},
             .text = text.arg(others),
             .weight = std::min(0.9 + theirs, 1.5),
             .size = 1,
             .cause = "breath",
             .advice = Message::tr("Sing the phrase, and take at the keyboard the breath that you took.")});
    }
    return findings;
}

} // namespace

analysis::Findings findDifferences(const analysis::Analysis& analysis, std::span<const RecordingPtr> references) {
    std::vector<RecordingPtr> all{analysis.recording};
    all.insert(all.end(), references.begin(), references.end());
    const comparison::PerformanceSet performances({}, all, analysis.settings);
    const Message others = nameOfAll(references);
    analysis::Findings findings = unmarkedPhraseEnds(analysis, references, others);
    for (const analysis::Finding& departure : departures(performances, others)) {
        const auto saysTheSame = [&](const analysis::Finding& other) {
            return analysis::overlap(other.beats, departure.beats);
        };
        if (std::ranges::none_of(findings, saysTheSame))
            findings.push_back(departure);
    }
    // Beats that were counted apart may be out of step, and then it is other music that is compared.
    if (std::ranges::any_of(references, [&](const RecordingPtr& other) {
            const Timeline& own = analysis.recording->knownTimeline();
            return (other->areBarsUnsure || analysis.recording->areBarsUnsure) &&
                   (own.scoreMap().measures.empty() || !shareScore(own, other->knownTimeline()));
        }))
        findings.clear();
    if (const std::optional<analysis::Finding> overall = overallTempo(performances, others))
        findings.push_back(*overall);
    return findings;
}

} // namespace agogic::feedback
