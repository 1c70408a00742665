#include "core/analysis/same_piece.h"

#include <cmath>

namespace agogic {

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

bool isSamePiece(const Recording& first, const Recording& second) {
    return &first == &second || (first.timeline && second.timeline && beatRatio(*first.timeline, *second.timeline));
}

double correspondingBeat(const Timeline& from, const Timeline& to, double beat) {
    return to.beatAtPosition(0) + (beat - from.beatAtPosition(0)) * beatRatio(to, from).value_or(1);
}

} // namespace agogic
