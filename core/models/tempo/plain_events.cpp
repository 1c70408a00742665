#include "core/models/tempo/plain_events.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace agogic::models {
namespace {

/// From one event to the next, a change of so many units has a direction that anyone would hear.
constexpr double plainTurn = 2.5;

bool isAmidRubato(std::span<const TempoState> states, std::size_t event) {
    constexpr std::size_t reach = 3;
    const std::size_t first = event - std::min(event, reach);
    const std::span<const TempoState> near = states.subspan(first, std::min(states.size(), event + reach + 1) - first);
    return std::ssize(near) - std::ranges::count(near, TempoState::Steady) >= 2;
}

} // namespace

void ruleOutPlainErrors(TempoSeries& series, std::span<const double> neighbours) {
    using enum TempoState;
    series.allowed.resize(series.tempi.size(), anyState);
    for (std::size_t i = 1; i < series.tempi.size(); ++i) {
        if (series.allowed[i] != anyState)
            continue;
        const double turn =
            (series.tempi[i] - series.tempi[i - 1]) / std::hypot(series.noiseScaleAt(i), series.noiseScaleAt(i - 1));
        if (series.tempi[i] < neighbours[i] - wildUnits * series.noiseScaleAt(i))
            series.allowed[i] = only(Slowing) | only(Stress);
        else if (std::abs(turn) > plainTurn)
            series.allowed[i] &= static_cast<StateSet>(~only(turn > 0 ? Slowing : Speeding));
    }
}

void keepPlainTiming(const TempoSeries& series, std::span<const double> played, TempoPath& states,
                     std::vector<double>& smoothed) {
    using enum TempoState;
    constexpr double plainlyHeld = 3.5;
    constexpr double reach = 1.2;
    // That of an event half as long again as the usual. One short event is no speeding.
    constexpr double noiseOfLongEvent = 0.85;
    const TempoPath fitted = states;
    for (std::size_t i = 0; i < states.size(); ++i) {
        const double noise = series.noiseScaleAt(i);
        // What the user has ruled is what was meant, however it came out.
        if (std::has_single_bit(series.allowedAt(i)))
            continue;
        if (states[i] == Steady && played[i] < smoothed[i] - plainlyHeld * noise)
            states[i] = Stress;
        // In strict playing a long note that is cut short is a slip. Among holds and ramps it is part of the freedom.
        else if (states[i] == Steady && noise < noiseOfLongEvent && played[i] > smoothed[i] + plainlyHeld * noise &&
                 isAmidRubato(fitted, i))
            states[i] = Speeding;
        // An event that is wildly quick is more often an error of alignment than meant, and stays reined in.
        const double believed = std::min(played[i], series.tempi[i]);
        if (states[i] != Steady)
            smoothed[i] = std::clamp(smoothed[i], believed - reach * noise, believed + reach * noise);
        const double turn = i > 0 && states[i - 1] != Stress ? (smoothed[i] - smoothed[i - 1]) / noise : 0;
        if (isRamp(states[i]) && std::abs(turn) > plainTurn)
            states[i] = turn > 0 ? Speeding : Slowing;
    }
}

} // namespace agogic::models
