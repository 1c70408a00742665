#include "core/analysis/tempo_analysis.h"

#include "core/analysis/onset_grouping.h"
#include "core/music/time_warp.h"
#include "core/render/smoothing.h"
#include "core/tempo/tempo_fit.h"

#include <numeric>

namespace agogic {

const TempoEvent& TempoAnalysis::eventAt(double beat) const {
    return *std::partition_point(events.begin(), events.end() - 1,
                                 [beat](const TempoEvent& event) { return event.beats.to <= beat; });
}

TempoAnalysis analyseTempo(const Recording& recording, Priors priors, const Monitor& monitor) {
    const Timeline& timeline = recording.analysableTimeline();
    QStringList warnings;
    std::vector<std::size_t> onsets(timeline.size());
    std::iota(onsets.begin(), onsets.end(), 0);
    if (priors == Priors::Adaptive)
        onsets = informativeOnsets(timeline, warnings);

    const Timeline fitted = timeline.withOnly(onsets);
    const std::span<const double> beats = fitted.beats();
    TempoSeries series{{}, fitted.tempi()};
    // One bar length serves throughout, or a ramp would bend at each short bar.
    for (std::size_t i = 0; i + 1 < beats.size(); ++i)
        series.lengths.push_back((beats[i + 1] - beats[i]) / timeline.openingBar().beats);
    const TempoFit fit = fitTempo(series, priors, monitor);

    std::vector<TempoEvent> events;
    for (std::size_t i = 0; i < series.tempi.size(); ++i) {
        events.push_back({{beats[i], beats[i + 1]},
                          onsets[i],
                          onsets[i + 1],
                          series.tempi[i],
                          fit.smoothed[i],
                          fit.states[i],
                          std::ranges::binary_search(fit.pauses, i)});
    }
    const TimeWarp warp(fitted.seconds(), smoothedSeconds(fitted, fit));
    std::vector<double> seconds(timeline.size());
    std::ranges::transform(timeline.seconds(), seconds.begin(), [&](double played) { return warp.apply(played); });
    return {std::move(events), fit.parameters, fit.objective, timeline.withSeconds(std::move(seconds)), warnings};
}

} // namespace agogic
