#include "core/analysis/tempo/smoothed_timeline.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/models/tempo/smoothing.h"
#include "core/music/time_warp.h"

namespace agogic::analysis {
namespace {

bool isRuledSteady(const TempoEvent& event) {
    return event.isOverruled && event.state == models::TempoState::Steady;
}

/// Its onsets are counted among those with which events begin.
models::SmoothingPlan planOf(const TempoAnalysis& analysis, const ModelSettings& settings) {
    models::SmoothingPlan plan{.keepsLilt = settings.tempo.keepsLilt,
                               .easesLurches = settings.priors == Priors::Adaptive};
    for (const TempoEvent* before = &analysis.steps.front(); const TempoEvent& step : analysis.steps) {
        const std::size_t first = plan.lilt.size();
        std::ranges::transform(analysis.eventsIn(step), std::back_inserter(plan.lilt), &TempoEvent::lilt);
        plan.steps.push_back({first, plan.lilt.size(), step.smoothed, step.state,
                              models::drawsNewTempo(before->state, step.state) || before->section != step.section,
                              !isRuledSteady(step), step.isPause});
        before = &step;
    }
    return plan;
}

} // namespace

Timeline smoothedTimelineOf(const Timeline& played, const Timeline& evened, const TempoAnalysis& analysis,
                            const ModelSettings& settings) {
    const Timeline timed = evened.withOnly(analysis.eventOnsets());
    std::vector<Break> breaks = played.breaks();
    std::erase_if(breaks, [&](const Break& gap) {
        return gap.kind == Break::Kind::Stop && isRuledSteady(analysis.eventAt((gap.beats.from + gap.beats.to) / 2));
    });
    const Timeline kept = played.withBreaks(std::move(breaks));
    const TimeWarp warp(timed.seconds(), models::smoothedSeconds(timed, planOf(analysis, settings)));
    const std::vector<double> playedGaps = differences(played.seconds());
    const std::vector<double> evenedGaps = differences(evened.seconds());
    std::vector<double> seconds{played.seconds().front()};
    double added = 0;
    for (std::size_t onset = 0; onset < playedGaps.size(); ++onset) {
        added += kept.breakAfter(onset) != nullptr ? playedGaps[onset] - evenedGaps[onset] : 0;
        const double next = warp.apply(evened.seconds()[onset + 1]) + added;
        seconds.push_back(next > seconds.back() ? next : seconds.back() + timeTolerance);
    }
    return kept.withSeconds(std::move(seconds));
}

} // namespace agogic::analysis
