#include "core/render/smoothing.h"

#include "core/support/statistics.h"

#include <algorithm>

namespace agogic {

std::vector<double> smoothedSeconds(const Timeline& played, const TempoFit& fit) {
    // Under the published priors a long ramp can reach a tempo of zero.
    const double slowest = quantile(played.tempi(), 0) / 2;
    std::vector<double> seconds{played.seconds().front()};
    std::size_t stretchStart = 0;
    for (std::size_t end = 1; end < played.size(); ++end) {
        const double beats = played.beats()[end] - played.beats()[end - 1];
        seconds.push_back(seconds.back() + 60 * beats / std::max(fit.smoothed[end - 1], slowest));
        if (end + 1 < played.size() && !drawsNewTempo(fit.states[end - 1], fit.states[end]))
            continue;
        const double origin = seconds[stretchStart];
        const double scale = (played.seconds()[end] - origin) / (seconds[end] - origin);
        for (std::size_t onset = stretchStart + 1; onset <= end; ++onset)
            seconds[onset] = origin + scale * (seconds[onset] - origin);
        stretchStart = end;
    }
    return seconds;
}

} // namespace agogic
