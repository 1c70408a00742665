#include "core/analysis/smoothed_timeline.h"

#include "core/music/time_warp.h"
#include "core/render/smoothing.h"
#include "core/support/statistics.h"

namespace agogic {
namespace {

bool isRuledSteady(const TempoEvent& event) {
    return event.isOverruled && event.state == TempoState::Steady;
}

} // namespace

Timeline smoothedTimelineOf(const Timeline& played, const Timeline& evened, const Timeline& fitted,
                            const TempoAnalysis& analysis) {
    std::vector<SmoothedEvent> smoothed;
    for (const TempoEvent* before = &analysis.events.front(); const TempoEvent& event : analysis.events) {
        smoothed.push_back({event.smoothed,
                            drawsNewTempo(before->state, event.state) || before->section != event.section,
                            !isRuledSteady(event)});
        before = &event;
    }
    std::vector<Break> breaks = played.breaks();
    std::erase_if(breaks, [&](const Break& gap) {
        return gap.kind == Break::Kind::Stop && isRuledSteady(analysis.eventAt((gap.beats.from + gap.beats.to) / 2));
    });
    const Timeline kept = played.withBreaks(std::move(breaks));
    const TimeWarp warp(fitted.seconds(), smoothedSeconds(fitted, smoothed));
    const std::vector<double> playedGaps = differences(played.seconds());
    const std::vector<double> evenedGaps = differences(evened.seconds());
    std::vector<double> seconds{played.seconds().front()};
    double added = 0;
    for (std::size_t onset = 0; onset < playedGaps.size(); ++onset) {
        added += kept.breakAfter(onset) != nullptr ? playedGaps[onset] - evenedGaps[onset] : 0;
        const double next = warp.apply(evened.seconds()[onset + 1]) + added;
        seconds.push_back(next > seconds.back() ? next : seconds.back() + 1e-4);
    }
    return kept.withSeconds(std::move(seconds));
}

} // namespace agogic
