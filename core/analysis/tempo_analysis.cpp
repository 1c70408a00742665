#include "core/analysis/tempo_analysis.h"

#include "core/analysis/onset_grouping.h"
#include "core/music/time_warp.h"
#include "core/render/smoothing.h"
#include "core/tempo/tempo_fit.h"

#include <numeric>

namespace agogic {
namespace {

/// An event must be a break or not as a whole.
std::vector<std::size_t> withEndsOfBreaks(std::vector<std::size_t> onsets, const Timeline& timeline) {
    for (std::size_t onset = 0; onset < timeline.size() && !timeline.breaks().empty(); ++onset) {
        if (timeline.breakAfter(onset) != nullptr)
            onsets.insert(onsets.end(), {onset, onset + 1});
    }
    std::ranges::sort(onsets);
    onsets.erase(std::unique(onsets.begin(), onsets.end()), onsets.end());
    return onsets;
}

/// Fits all but the breaks, and then puts those back as steady events.
TempoFit fitAroundBreaks(const Timeline& timeline, Priors priors, const Monitor& monitor) {
    constexpr std::ptrdiff_t fewestEvents = 4;
    const std::vector<double> tempi = timeline.tempi();
    std::vector<std::size_t> events(tempi.size());
    std::iota(events.begin(), events.end(), 0);
    const auto isBreak = [&](std::size_t event) { return timeline.breakAfter(event) != nullptr; };
    // A take that is nearly all breaks is fitted with them, at the tempo around them.
    if (std::ranges::count_if(events, std::not_fn(isBreak)) >= fewestEvents)
        std::erase_if(events, isBreak);
    TempoSeries series;
    for (const std::size_t i : events) {
        series.tempi.push_back(tempi[i]);
        // One bar length serves throughout, or a ramp would bend at each short bar.
        series.lengths.push_back((timeline.beats()[i + 1] - timeline.beats()[i]) / timeline.openingBar().beats);
    }
    const TempoFit fit = fitTempo(series, priors, monitor);
    TempoFit whole{TempoPath(tempi.size(), TempoState::Steady), tempi, fit.parameters, fit.objective};
    for (std::size_t i = 0; i < events.size(); ++i) {
        whole.states[events[i]] = fit.states[i];
        whole.smoothed[events[i]] = fit.smoothed[i];
    }
    for (const std::size_t pause : fit.pauses)
        whole.pauses.push_back(events[pause]);
    return whole;
}

} // namespace

const TempoEvent& TempoAnalysis::eventAt(double beat) const {
    return *std::partition_point(events.begin(), events.end() - 1,
                                 [beat](const TempoEvent& event) { return event.beats.to <= beat; });
}

TempoAnalysis analyseTempo(const Recording& recording, Priors priors, const Monitor& monitor) {
    const Timeline& played = recording.analysableTimeline();
    const Timeline timeline = played.withBreaksEvened();
    QStringList warnings;
    std::vector<std::size_t> onsets(timeline.size());
    std::iota(onsets.begin(), onsets.end(), 0);
    if (priors == Priors::Adaptive)
        onsets = withEndsOfBreaks(informativeOnsets(timeline, warnings), timeline);

    const Timeline fitted = timeline.withOnly(onsets);
    const std::span<const double> beats = fitted.beats();
    const std::vector<double> tempi = fitted.tempi();
    const TempoFit fit = fitAroundBreaks(fitted, priors, monitor);

    std::vector<TempoEvent> events;
    for (std::size_t i = 0; i < tempi.size(); ++i) {
        events.push_back({{beats[i], beats[i + 1]},
                          onsets[i],
                          onsets[i + 1],
                          tempi[i],
                          fit.smoothed[i],
                          fit.states[i],
                          std::ranges::binary_search(fit.pauses, i),
                          fitted.breakAfter(i) != nullptr});
    }
    const TimeWarp warp(fitted.seconds(), smoothedSeconds(fitted, fit));
    std::vector<double> seconds(timeline.size());
    // A break lasts as long in the smoothed version, since notes that are in no bar may fill it.
    for (std::size_t i = 0; i < seconds.size(); ++i) {
        seconds[i] = warp.apply(timeline.seconds()[i]) + (played.seconds()[i] - timeline.seconds()[i]);
        if (i > 0 && seconds[i] <= seconds[i - 1])
            seconds[i] = seconds[i - 1] + 1e-4;
    }
    return {std::move(events), fit.parameters, fit.objective, timeline.withSeconds(std::move(seconds)), warnings};
}

} // namespace agogic
