#include "widgets/shown_times.h"

#include "core/base/tolerances.h"

#include <algorithm>

namespace agogic::widgets {

ShownTimes::ShownTimes(const analysis::PlayedScore& score) : ShownTimes(score, 1) {
    for (std::size_t measure = 0; measure < shown_.size(); ++measure) {
        const std::vector<std::size_t>& times = score.timesThrough(measure);
        const auto whole =
            std::ranges::find_if(times, [&](std::size_t index) { return score.occurrences()[index].isWhole(); });
        if (whole != times.end())
            shown_[measure] = *whole;
    }
}

ShownTimes::ShownTimes(const analysis::PlayedScore& score, std::size_t time) : shown_(score.notation().size()) {
    for (std::size_t measure = 0; measure < shown_.size(); ++measure) {
        if (const std::vector<std::size_t>& times = score.timesThrough(measure); !times.empty())
            shown_[measure] = times[std::clamp<std::size_t>(time, 1, times.size()) - 1];
    }
}

bool ShownTimes::follow(const analysis::PlayedScore& score, std::size_t occurrence) {
    const std::vector<analysis::Occurrence>& all = score.occurrences();
    const std::size_t run = all[occurrence].run;
    bool hasChanged = false;
    for (auto each = std::ranges::lower_bound(all, run, {}, &analysis::Occurrence::run);
         each != all.end() && each->run == run; ++each) {
        const auto index = static_cast<std::size_t>(each - all.begin());
        if (each->wasPlayed())
            hasChanged = std::exchange(shown_[each->measure], index) != index || hasChanged;
    }
    return hasChanged;
}

std::optional<double> beatAtAnotherTime(const analysis::PlayedScore& score, double beat, int steps) {
    const std::size_t index = score.occurrenceAt(beat);
    const analysis::Occurrence& here = score.occurrences()[index];
    const std::vector<std::size_t>& times = score.timesThrough(here.measure);
    if (times.size() < 2)
        return std::nullopt;
    const std::ptrdiff_t count = std::ssize(times);
    const std::ptrdiff_t time = std::ranges::lower_bound(times, index) - times.begin() + steps;
    const analysis::Occurrence& there =
        score.occurrences()[times[static_cast<std::size_t>((time % count + count) % count)]];
    const double same = there.beatAt(here.shareAt(beat));
    return there.played.contains(same + beatTolerance) ? same : there.played.from.value();
}

} // namespace agogic::widgets
