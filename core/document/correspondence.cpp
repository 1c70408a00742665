#include "core/document/correspondence.h"

#include "core/music/score_map.h"

#include <cmath>

namespace agogic {
inline namespace document {

double lengthInBeats(const Timeline& timeline) {
    return timeline.span().to - timeline.beatAtPosition(0);
}

std::optional<double> beatRatio(const Timeline& first, const Timeline& second) {
    const Bar bar = first.openingBar();
    const Bar other = second.openingBar();
    for (const double ratio : {other.quartersPerBeat / bar.quartersPerBeat, 1.0, bar.beats / other.beats}) {
        if (std::abs(lengthInBeats(second) * ratio - lengthInBeats(first)) <= std::max(bar.beats, other.beats * ratio))
            return ratio;
    }
    return std::nullopt;
}

double likelyBeatRatio(const Timeline& first, const Timeline& second) {
    return beatRatio(first, second).value_or(second.openingBar().quartersPerBeat / first.openingBar().quartersPerBeat);
}

bool haveSameBars(const Recording& first, const Recording& second) {
    if (&first == &second || !first.timeline || !second.timeline)
        return &first == &second;
    return shareScore(*first.timeline, *second.timeline) || beatRatio(*first.timeline, *second.timeline);
}

bool areComparable(const Recording& first, const Recording& second) {
    const bool isOnUsersWord = (first.isMoved || second.isMoved) && first.timeline && second.timeline;
    return first.isSameTake(second) || (first.piece == second.piece && (isOnUsersWord || haveSameBars(first, second)));
}

double correspondingBeat(const Timeline& from, const Timeline& to, double beat) {
    if (shareScore(from, to))
        return sameWrittenBeat(from, to, beat).value_or(to.span().from);
    return to.beatAtPosition(0) + (beat - from.beatAtPosition(0)) * beatRatio(to, from).value_or(1);
}

} // namespace document
} // namespace agogic
