#include "core/analysis/timing/pulse.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"

namespace agogic::analysis {

Pulse::Pulse(const TempoAnalysis& tempo) : tempo_(tempo) {
    constexpr double leastRatio = 1.5;
    constexpr double leastSeconds = 0.25;
    constexpr double leastBeats = 0.35;
    const std::vector<TempoEvent>& events = tempo.events;
    std::vector<double> tempi(events.size());
    std::ranges::transform(events, tempi.begin(), &TempoEvent::tempo);
    const std::vector<double> around = movingMedian(tempi, 3);
    for (std::size_t i = 0; i < events.size(); ++i) {
        // The end of a ritardando is not so much slower than the note before it.
        double expected =
            std::min(around[i], i > 0 ? std::max(tempi[i - 1], tempi[i - std::min<std::size_t>(i, 2)]) : 0);
        std::vector<double> adaptiveCues;
        for (const int away : {-2, -1, 1, 2}) {
            if (const auto other = eventStartingAt(events[i].beats.from + away * barBeatsAt(events[i].beats.from)))
                adaptiveCues.push_back(tempi[*other] / around[*other]);
        }
        if (adaptiveCues.size() > 1)
            expected *= std::min(1.0, std::ranges::max(adaptiveCues));
        const double extra = expected > 0 ? 60 * events[i].beats.length() * (1 / tempi[i] - 1 / expected) : 0;
        const bool isWait = !events[i].isBreak && expected > leastRatio * tempi[i] &&
                            extra > std::max(leastSeconds, leastBeats * 60 / expected);
        if (isWait)
            waits_.push_back({events[i].beats, extra});
        flows_.push_back(!isWait && !events[i].isBreak);
    }
}

std::optional<double> Pulse::tempoOver(BeatRange beats, bool countsWaits) const {
    const std::vector<TempoEvent>& events = tempo_.events;
    double length = 0;
    double minutes = 0;
    for (auto event =
             std::ranges::upper_bound(events, beats.from, {}, [](const TempoEvent& each) { return each.beats.to; });
         event != events.end() && event->beats.from < beats.to; ++event) {
        if (event->isBreak || !(countsWaits || flows(static_cast<std::size_t>(event - events.begin()))))
            continue;
        const double shared = std::min(beats.to, event->beats.to) - std::max(beats.from, event->beats.from);
        length += shared;
        minutes += shared / event->tempo;
    }
    return length > beatInset ? std::optional(length / minutes) : std::nullopt;
}

std::optional<std::size_t> Pulse::eventStartingAt(double beat) const {
    const TempoEvent& event = tempo_.eventAt(beat + beatInset);
    return std::abs(event.beats.from - beat) < 2e-3
               ? std::optional(static_cast<std::size_t>(&event - tempo_.events.data()))
               : std::nullopt;
}

} // namespace agogic::analysis
