#include "core/feedback/bar_runs.h"

namespace agogic::feedback {

std::vector<BarRun> runsOf(const ByBar& measured, const BarGrid& bars,
                           const std::function<bool(std::span<const double>)>& passes) {
    std::vector<BarRun> runs;
    int last = 0;
    for (const auto& [bar, values] : measured) {
        if (!passes(values))
            continue;
        if (runs.empty() || bar > last + 2)
            runs.push_back({{bars.startOf(bar), 0}});
        else if (bar == last + 2 && measured.contains(bar - 1))
            std::ranges::copy(measured.at(bar - 1), std::back_inserter(runs.back().values));
        last = bar;
        runs.back().beats.to = bars.startOf(bar + 1);
        ++runs.back().barCount;
        std::ranges::copy(values, std::back_inserter(runs.back().values));
    }
    return runs;
}

} // namespace agogic::feedback
