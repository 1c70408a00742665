#include "core/feedback/lessons/passages.h"

#include "core/base/tolerances.h"

#include <algorithm>

namespace agogic::feedback {

TimeRange clipSeconds(const Timeline& timeline, BeatRange beats) {
    constexpr double longestSeconds = 25;
    const TimeRange seconds = secondsOf(
        timeline, {std::max(beats.from, timeline.span().from), std::min<double>(beats.to, timeline.span().to + 1)});
    return {seconds.from, std::clamp<double>(seconds.to, seconds.from, seconds.from + longestSeconds)};
}

std::optional<BeatRange> samePassageIn(const Recording& take, const Timeline& from, BeatRange passage) {
    const BarGrid& bars = from.bars();
    std::optional<BeatRange> found;
    for (int bar = bars.indexAt(passage.from + beatInset); bars.startOf(bar) < passage.to - beatInset; ++bar) {
        const BeatRange part{std::max({passage.from, bars.startOf(bar), from.span().from}),
                             std::min(passage.to, bars.startOf(bar + 1))};
        const std::optional<BeatRange> there = sameBarsIn(take, from, part);
        if (!there)
            continue;
        // A passage with a restart in it has its bars out of order. A bar from far away is on the other side of a
        // repeat.
        const BeatRange joined =
            found ? BeatRange{std::min(found->from, there->from), std::max(found->to, there->to)} : *there;
        if (!found || joined.length() <= 3 * passage.length())
            found = joined;
    }
    return found;
}

std::vector<TakePassage> thenAndNow(const TakeHistory& history, const TroubleSpot& spot) {
    std::vector<TakePassage> passages;
    const std::size_t first = spot.trend == TroubleSpot::Trend::New ? 0 : spot.firstTake;
    for (std::size_t take = first; take < spot.takes.size(); ++take) {
        const Timeline& timeline = history.takes[take]->recording->knownTimeline();
        if (const std::optional<BeatRange> beats = spot.takes[take].beats)
            passages.push_back({history.takes[take], clipSeconds(timeline, analysis::passageAround(timeline, *beats))});
    }
    return passages.size() < 2 ? std::vector<TakePassage>() : std::vector{passages.front(), passages.back()};
}

std::vector<TakePassage> thenAndNow(const analysis::AnalysisPtr& then, BeatRange beats,
                                    const analysis::AnalysisPtr& now) {
    const Timeline& timeline = then->recording->knownTimeline();
    const TimeRange seconds = clipSeconds(timeline, analysis::passageAround(timeline, beats));
    const std::optional<BeatRange> same = samePassageIn(*now->recording, timeline, beatsOf(timeline, seconds));
    if (!same || then == now)
        return {};
    return {{then, seconds}, {now, clipSeconds(now->recording->knownTimeline(), *same)}};
}

} // namespace agogic::feedback
