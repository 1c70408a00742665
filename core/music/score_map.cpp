#include "core/music/score_map.h"

#include <cmath>

namespace agogic {
namespace {

std::optional<double> beatIn(const Timeline& timeline, const PlayedMeasure& measure, double place) {
    constexpr double rounding = 1e-6;
    const double offset = place - measure.writtenPlace;
    if (offset < -rounding || offset >= measure.quarters - rounding)
        return std::nullopt;
    return timeline.bars().beatAtQuarters(timeline.bars().quartersAt(measure.startBeat) + offset);
}

bool wasPlayed(const Timeline& timeline, double beat) {
    constexpr double rounding = 1e-6;
    const Break* gap = timeline.breakAt(beat);
    return beat > timeline.span().from - rounding && beat < timeline.span().to + 1 &&
           (gap == nullptr || gap->kind == Break::Kind::Stop || beat < gap->beats.from + rounding);
}

} // namespace

double writtenPlaceAt(const Timeline& timeline, double beat) {
    const PlayedMeasure* measure = timeline.measureAt(beat);
    return measure != nullptr ? measure->writtenPlace + timeline.positionAt(beat) - measure->position
                              : beat - timeline.originBeat();
}

std::optional<double> beatOfWrittenPlace(const Timeline& timeline, double place, double seconds) {
    if (timeline.scoreMap().measures.empty())
        return place + timeline.originBeat();
    const auto distance = [&](double beat) { return std::abs(timeline.secondsAt(beat) - seconds); };
    std::optional<double> nearest;
    for (const PlayedMeasure& measure : timeline.scoreMap().measures) {
        const std::optional<double> beat = beatIn(timeline, measure, place);
        if (beat && (!nearest || distance(*beat) < distance(*nearest)))
            nearest = beat;
    }
    return nearest;
}

bool shareScore(const Timeline& first, const Timeline& second) {
    return !first.scoreMap().measures.empty() && first.scoreMap().scoreKey == second.scoreMap().scoreKey;
}

std::optional<double> sameWrittenBeat(const Timeline& from, const Timeline& to, double beat) {
    const double place = writtenPlaceAt(from, beat);
    const int pass = from.measureAt(beat)->pass;
    std::optional<double> found;
    bool isSamePass = false;
    for (const PlayedMeasure& measure : to.scoreMap().measures) {
        const std::optional<double> there = beatIn(to, measure, place);
        if (there && wasPlayed(to, *there) && (measure.pass == pass || !isSamePass)) {
            found = there;
            isSamePass = measure.pass == pass;
        }
    }
    return found;
}

} // namespace agogic
