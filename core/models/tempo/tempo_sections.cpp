#include "core/models/tempo/tempo_sections.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace agogic::models {
namespace {

using Values = std::span<const double>;

/// The log tempi on either side of each event.
class Surroundings {
public:
    explicit Surroundings(const TempoSeries& series) : logs_(series.tempi.size()), places_(logs_.size() + 1) {
        std::ranges::transform(series.tempi, logs_.begin(), [](double tempo) { return std::log(tempo); });
        std::partial_sum(series.lengths.begin(), series.lengths.end(), places_.begin() + 1);
    }

    [[nodiscard]] Values before(std::size_t event) const {
        const std::size_t count = std::min(event, reachOf(event - eventAt(places_[event] - reachBars)));
        return Values(logs_).subspan(event - count, count);
    }

    [[nodiscard]] Values after(std::size_t event) const {
        return Values(logs_).subspan(
            event, std::min(logs_.size() - event, reachOf(eventAt(places_[event] + reachBars) - event)));
    }

    /// A closing ritardando is no section.
    [[nodiscard]] bool isNearEnd(std::size_t event) const { return places_.back() - places_[event] < reachBars; }

private:
    static constexpr double reachBars = 6;

    static std::size_t reachOf(std::size_t events) {
        return std::clamp<std::size_t>(events, 3 * fewestSectionEvents / 2, 6 * fewestSectionEvents);
    }

    [[nodiscard]] std::size_t eventAt(double place) const {
        return static_cast<std::size_t>(std::ranges::lower_bound(places_, place) - places_.begin());
    }

    std::vector<double> logs_;
    std::vector<double> places_;
};

/// The widest difference between the medians of its thirds.
double driftOf(Values values) {
    const std::size_t third = values.size() / 3;
    const auto [lowest, highest] =
        std::minmax({median(values.first(third)), median(values.subspan(third, third)), median(values.last(third))});
    return highest - lowest;
}

/// How much nearer the values are to one level than to another.
double leaning(Values values, double own, double other) {
    return std::accumulate(values.begin(), values.end(), 0.0, [&](double sum, double value) {
        return sum + std::abs(value - other) - std::abs(value - own);
    });
}

} // namespace

void addSectionStarts(std::vector<std::size_t>& starts, const std::vector<std::size_t>& candidates,
                      std::size_t eventCount, std::size_t fewestEvents) {
    for (const std::size_t event : candidates) {
        const auto next = std::ranges::lower_bound(starts, event);
        const std::size_t from = next == starts.begin() ? 0 : *std::prev(next);
        if (event >= from + fewestEvents && event + fewestEvents <= (next == starts.end() ? eventCount : *next))
            starts.insert(next, event);
    }
}

std::vector<std::size_t> heededMarks(const TempoSeries& series, const std::vector<std::size_t>& marks) {
    constexpr double audibleRatio = 1.12;
    const Surroundings around(series);
    std::vector<std::size_t> heeded;
    for (const std::size_t mark : marks) {
        // What lies beyond the next mark says nothing of this one, but a heading may be written in two parts.
        const auto earlier = std::ranges::lower_bound(marks, mark - std::min(mark, fewestNamedEvents - 1));
        const auto later = std::ranges::lower_bound(marks, mark + fewestNamedEvents);
        Values before = around.before(mark);
        Values after = around.after(mark);
        if (earlier != marks.begin())
            before = before.last(std::min(before.size(), mark - *std::prev(earlier)));
        if (later != marks.end())
            after = after.first(std::min(after.size(), *later - mark));
        if (!before.empty() && !after.empty() && std::abs(median(after) - median(before)) > std::log(audibleRatio))
            heeded.push_back(mark);
    }
    return heeded;
}

std::vector<std::size_t> findTempoSteps(const TempoSeries& series) {
    constexpr double strikingRatio = 1.25;
    const Surroundings around(series);
    std::vector<std::size_t> steps;
    std::vector<double> clarity(series.tempi.size());
    for (std::size_t event = fewestSectionEvents;
         event + fewestSectionEvents <= series.tempi.size() && !around.isNearEnd(event); ++event) {
        const Values before = around.before(event);
        const Values after = around.after(event);
        const double from = median(before);
        const double to = median(after);
        // In a ramp or in rubato the tempo moves as much within either side.
        if (std::abs(to - from) < std::log(strikingRatio) ||
            std::abs(to - from) < 2 * std::max(driftOf(before), driftOf(after)))
            continue;
        steps.push_back(event);
        clarity[event] =
            leaning(before.last(fewestSectionEvents), from, to) + leaning(after.first(fewestSectionEvents), to, from);
    }
    std::ranges::stable_sort(steps, std::greater(), [&](std::size_t event) { return clarity[event]; });
    return steps;
}

} // namespace agogic::models
