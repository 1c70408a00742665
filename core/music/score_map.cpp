#include "core/music/score_map.h"

#include "core/base/tolerances.h"
#include <array>
#include <cmath>

namespace agogic {
inline namespace music {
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

/// The numbers of its first and last bars, and how many bars it has.
std::array<int, 3> numberingOf(const Timeline& timeline) {
    const int first = timeline.bars().indexAt(timeline.span().from);
    const int last = timeline.bars().indexAt(timeline.span().to);
    return {timeline.bars().bar(first).number, timeline.bars().bar(last).number, last - first};
}

bool repeatDifferently(const Timeline& first, const Timeline& second) {
    const std::array<int, 3> a = numberingOf(first);
    const std::array<int, 3> b = numberingOf(second);
    return a[0] == b[0] && a[1] == b[1] && a[2] != b[2] && first.openingBar() == second.openingBar();
}

std::optional<double> sameNumberedBeat(const Timeline& from, const Timeline& to, double beat) {
    const BarBeat place = from.bars().placeOf(beat);
    std::optional<double> found;
    for (int index = to.bars().indexAt(to.span().from); index <= to.bars().indexAt(to.span().to); ++index) {
        const Bar bar = to.bars().bar(index);
        if (bar.number == place.bar && bar.pass <= place.pass && place.beat - 1 < bar.beats)
            found = to.bars().startOf(index) + place.beat - 1;
    }
    return found;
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
    if (first.scoreMap().measures.empty())
        return second.scoreMap().measures.empty() && repeatDifferently(first, second);
    return first.scoreMap().scoreKey == second.scoreMap().scoreKey;
}

bool takeSameRoute(const Timeline& first, const Timeline& second) {
    const auto isJump = [](const Break& gap) { return gap.kind != Break::Kind::Stop; };
    return !first.scoreMap().measures.empty() && first.scoreMap() == second.scoreMap() &&
           std::ranges::none_of(first.breaks(), isJump) && std::ranges::none_of(second.breaks(), isJump);
}

std::optional<double> sharedBeat(const Timeline& from, const Timeline& to, double beat) {
    const std::optional<double> there = sameWrittenBeat(from, to, beat);
    const std::optional<double> back = there ? sameWrittenBeat(to, from, *there) : std::nullopt;
    return back && std::abs(*back - beat) < beatInset ? there : std::nullopt;
}

std::optional<double> sameWrittenBeat(const Timeline& from, const Timeline& to, double beat) {
    if (from.scoreMap().measures.empty())
        return sameNumberedBeat(from, to, beat);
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

} // namespace music
} // namespace agogic
