#include "core/render/smoothing.h"

#include "core/support/statistics.h"

#include <algorithm>

namespace agogic {

std::vector<double> smoothedSeconds(const Timeline& played, std::span<const SmoothedEvent> events) {
    // Under the published priors a long ramp can reach a tempo of zero.
    const double slowest = quantile(played.tempi(), 0) / 2;
    const auto lengthOf = [&](std::size_t event) {
        return 60 * (played.beats()[event + 1] - played.beats()[event]) / std::max(events[event].tempo, slowest);
    };
    std::vector<double> seconds{played.seconds().front()};
    for (std::size_t first = 0, end = 0; first < events.size(); first = end) {
        double taken = 0;
        double smoothed = 0;
        for (; end < events.size() && (end == first || !events[end].startsStretch); ++end) {
            if (events[end].tookItsTime) {
                taken += played.seconds()[end + 1] - played.seconds()[end];
                smoothed += lengthOf(end);
            }
        }
        for (std::size_t event = first; event < end; ++event)
            seconds.push_back(seconds.back() + lengthOf(event) * (smoothed > 0 ? taken / smoothed : 1));
    }
    return seconds;
}

} // namespace agogic
