#include "core/versions/smoothing_amount.h"

#include "core/base/statistics.h"
#include "core/document/wording.h"

namespace agogic::versions {
namespace {

std::vector<double> metronomicGaps(const analysis::TempoAnalysis& tempo) {
    const Timeline& smoothed = tempo.smoothedTimeline;
    std::vector<double> gaps = differences(smoothed.seconds());
    const std::vector<double> lengths = differences(smoothed.beats());
    const auto sectionOf = [&](std::size_t gap) {
        return tempo.eventAt(smoothed.beats()[gap] + lengths[gap] / 2).section;
    };
    std::vector<double> seconds(tempo.sections.size());
    std::vector<double> beats(tempo.sections.size());
    for (std::size_t gap = 0; gap < gaps.size(); ++gap) {
        seconds[sectionOf(gap)] += gaps[gap];
        beats[sectionOf(gap)] += lengths[gap];
    }
    for (std::size_t gap = 0; gap < gaps.size(); ++gap)
        gaps[gap] = lengths[gap] * seconds[sectionOf(gap)] / beats[sectionOf(gap)];
    return gaps;
}

} // namespace

Timeline smoothedBy(double amount, const Timeline& played, const analysis::TempoAnalysis& tempo) {
    if (amount == 0 || amount == usualSmoothing)
        return amount == 0 ? played : tempo.smoothedTimeline;
    const std::vector<double> smoothed = differences(tempo.smoothedTimeline.seconds());
    const std::vector<double> extreme = amount < usualSmoothing ? differences(played.seconds()) : metronomicGaps(tempo);
    std::vector<double> seconds{played.seconds().front()};
    for (std::size_t gap = 0; gap < smoothed.size(); ++gap)
        seconds.push_back(seconds.back() +
                          smoothed[gap] * std::pow(extreme[gap] / smoothed[gap], std::abs(amount - usualSmoothing)));
    return tempo.smoothedTimeline.withSeconds(std::move(seconds));
}

QString smoothingText(double amount) {
    if (amount == 0 || amount == mostSmoothing)
        return amount == 0 ? Text::tr("as played") : Text::tr("metronomic");
    if (amount == usualSmoothing)
        return Text::tr("smoothed");
    return amount < usualSmoothing ? Text::tr("%1 smoothed").arg(percentText(amount))
                                   : Text::tr("%1 metronomic").arg(percentText(amount - usualSmoothing));
}

} // namespace agogic::versions
