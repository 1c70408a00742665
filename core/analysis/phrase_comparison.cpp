#include "core/analysis/phrase_comparison.h"

#include "core/analysis/same_piece.h"

#include <cmath>

namespace agogic {
namespace {

double originOf(const Timeline& timeline) {
    return timeline.beatAtPosition(0);
}

/// The profile in steps from the piece's first note, as far as `lastStep`.
PlacedProfile profileInSteps(const Recording& recording, const PhraseAnalysis& given, double stepBeats,
                             double lastStep) {
    std::optional<PhraseAnalysis> again;
    if (given.priors == Priors::Adaptive && std::abs(given.series.stepBeats - stepBeats) > 1e-9)
        again = analysePhrases(recording, given.feature, given.priors, stepBeats);
    const PhraseAnalysis& phrases = again ? *again : given;
    const double origin = originOf(recording.knownTimeline());
    PlacedProfile profile;
    for (std::size_t i = 0; i < phrases.size() && (phrases.endBeats()[i] - origin) / stepBeats < lastStep; ++i) {
        profile.beats.push_back((phrases.endBeats()[i] - origin) / stepBeats);
        profile.credence.push_back(phrases.segmentation.boundaryCredence[i]);
    }
    return profile;
}

} // namespace

PhraseComparison comparePhrasing(const Recording& first, const PhraseAnalysis& firstPhrases, const Recording& second,
                                 const PhraseAnalysis& secondPhrases) {
    const Timeline& timeline = first.knownTimeline();
    const Timeline& other = second.knownTimeline();
    const std::optional<double> fittingRatio = beatRatio(timeline, other);
    const double ratio =
        fittingRatio.value_or(other.openingBar().quartersPerBeat / timeline.openingBar().quartersPerBeat);
    const double step = std::max(firstPhrases.series.stepBeats, secondPhrases.series.stepBeats * ratio);
    const double lastStep =
        fittingRatio ? INFINITY : std::min(lengthInBeats(timeline), lengthInBeats(other) * ratio) / step - 0.5;

    PhraseComparison comparison{profileInSteps(first, firstPhrases, step, lastStep),
                                profileInSteps(second, secondPhrases, step / ratio, lastStep),
                                {},
                                fittingRatio.has_value()};
    comparison.matching = matchPeaks({comparison.first.beats, comparison.first.credence},
                                     {comparison.second.beats, comparison.second.credence});
    for (PlacedProfile* profile : {&comparison.first, &comparison.second}) {
        for (double& place : profile->beats)
            place = originOf(timeline) + place * step;
    }
    return comparison;
}

} // namespace agogic
