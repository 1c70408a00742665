#include "core/analysis/phrasing/phrase_comparison.h"

#include "core/document/correspondence.h"
#include "core/music/score_map.h"

#include "core/analysis/phrasing/prepared_phrasing.h"
#include "core/base/tolerances.h"
#include "core/models/phrasing/prepared_peaks.h"
#include <cmath>

namespace agogic::analysis {
namespace {

double originOf(const Timeline& timeline) {
    return timeline.beatAtPosition(0);
}

/// The profile in steps from the piece's first note, as far as `lastStep`.
PlacedProfile profileInSteps(const Recording& recording, const PhraseAnalysis& given, double stepBeats,
                             double lastStep) {
    std::optional<PhraseAnalysis> again;
    if (given.settings.priors == Priors::Adaptive && std::abs(given.series.stepBeats - stepBeats) > roundingError)
        again = analysePhrases(recording, given.feature, given.settings, stepBeats);
    const PhraseAnalysis& phrases = again ? *again : given;
    const double origin = originOf(recording.knownTimeline());
    PlacedProfile profile;
    for (std::size_t i = 0; i < phrases.size() && (phrases.endBeats()[i] - origin) / stepBeats < lastStep; ++i) {
        profile.beats.push_back((phrases.endBeats()[i] - origin) / stepBeats);
        profile.credence.push_back(phrases.segmentation.boundaryCredence[i]);
    }
    return profile;
}

/// Keeps the first's values where the second played the same notes, and gives the second's at the same places.
void keepSharedPlaces(const Timeline& timeline, const Timeline& other, double stepBeats, PhraseComparison& comparison) {
    const PlacedProfile first = std::exchange(comparison.first, {});
    const PlacedProfile second = std::exchange(comparison.second, {});
    for (std::size_t i = 0; i < first.beats.size(); ++i) {
        // By the middle of each value, since its end may be in the next bar.
        const double middle = originOf(timeline) + (first.beats[i] - 0.5) * stepBeats;
        const std::optional<double> there = sharedBeat(timeline, other, middle);
        if (!there)
            continue;
        const auto value = std::ranges::upper_bound(second.beats, (*there - originOf(other)) / stepBeats);
        if (value == second.beats.end())
            continue;
        comparison.first.beats.push_back(first.beats[i]);
        comparison.first.credence.push_back(first.credence[i]);
        comparison.second.credence.push_back(second.credence[static_cast<std::size_t>(value - second.beats.begin())]);
    }
    comparison.second.beats = comparison.first.beats;
}

} // namespace

PhraseComparison comparePhrasing(const Recording& first, const PhraseAnalysis& firstPhrases, const Recording& second,
                                 const PhraseAnalysis& secondPhrases) {
    const Timeline& timeline = first.knownTimeline();
    const Timeline& other = second.knownTimeline();
    const bool isByScore = &first != &second && shareScore(timeline, other);
    const std::optional<double> fittingRatio = isByScore ? 1 : beatRatio(timeline, other);
    const double ratio = isByScore ? 1 : likelyBeatRatio(timeline, other);
    const double step = std::max(firstPhrases.series.stepBeats, secondPhrases.series.stepBeats * ratio);
    const double lastStep =
        fittingRatio ? INFINITY : std::min(lengthInBeats(timeline), lengthInBeats(other) * ratio) / step - 0.5;

    PhraseComparison comparison{profileInSteps(first, firstPhrases, step, lastStep),
                                profileInSteps(second, secondPhrases, step / ratio, lastStep),
                                {},
                                fittingRatio.has_value()};
    if (isByScore && !(takeSameRoute(timeline, other) && comparison.first.beats == comparison.second.beats))
        keepSharedPlaces(timeline, other, step, comparison);
    comparison.matching =
        models::matchPeaks({comparison.first.beats, comparison.first.credence},
                           {comparison.second.beats, comparison.second.credence}, firstPhrases.settings.priors);
    for (PlacedProfile* profile : {&comparison.first, &comparison.second}) {
        for (const double origin = originOf(timeline); double& place : profile->beats)
            place = origin + place * step;
    }
    return comparison;
}

PreparedPhrasing::PreparedPhrasing(const Recording& recording, const PhraseAnalysis& phrases)
    : recording_(&recording), phrases_(&phrases), origin_(originOf(recording.knownTimeline())),
      length_(lengthInBeats(*recording.timeline)), openingBar_(recording.timeline->openingBar()),
      inSteps_(profileInSteps(recording, phrases, phrases.series.stepBeats, INFINITY)),
      peaks_(models::peaksToMatch(inSteps_.credence, phrases.settings.priors)) {}

bool PreparedPhrasing::linesUpWith(const PreparedPhrasing& other) const {
    if (phrases_->series.stepBeats != other.phrases_->series.stepBeats ||
        phrases_->settings.priors != other.phrases_->settings.priors)
        return false;
    if (shareScore(*recording_->timeline, *other.recording_->timeline))
        return takeSameRoute(*recording_->timeline, *other.recording_->timeline) &&
               inSteps_.beats == other.inSteps_.beats;
    return openingBar_.quartersPerBeat == other.openingBar_.quartersPerBeat &&
           std::abs(length_ - other.length_) <= openingBar_.beats;
}

PreparedPhrasing::Matched PreparedPhrasing::matchWith(const PreparedPhrasing& second) const {
    Matched matched;
    const auto placeEnds = [&](const PlacedProfile& own, const PlacedProfile& other, double origin, double step) {
        matched.endBeats.reserve(matched.matching.links.size());
        for (const models::PeakLink& link : matched.matching.links)
            matched.endBeats.push_back(
                origin + step * (link.first ? own.beats[link.first->summit] : other.beats[link.second->summit]));
    };
    if (linesUpWith(second)) {
        matched.matching = models::matchFoundPeaks({inSteps_.beats, inSteps_.credence}, peaks_,
                                                   {second.inSteps_.beats, second.inSteps_.credence}, second.peaks_,
                                                   phrases_->settings.priors);
        placeEnds(inSteps_, second.inSteps_, origin_, phrases_->series.stepBeats);
    } else {
        PhraseComparison pair = comparePhrasing(*recording_, *phrases_, *second.recording_, *second.phrases_);
        matched.matching = std::move(pair.matching);
        placeEnds(pair.first, pair.second, 0, 1);
    }
    return matched;
}

} // namespace agogic::analysis
