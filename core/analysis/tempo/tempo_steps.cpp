#include "core/analysis/tempo/tempo_steps.h"

#include "core/analysis/tempo/onset_grouping.h"
#include "core/models/tempo/lilt.h"
#include "core/models/tempo/metrical_grid.h"

#include <numeric>

namespace agogic::analysis {
namespace {

using Onsets = std::vector<std::size_t>;

Onsets allOnsetsOf(const Timeline& timeline) {
    Onsets onsets(timeline.size());
    std::iota(onsets.begin(), onsets.end(), 0);
    return onsets;
}

Onsets inOrder(Onsets onsets) {
    std::ranges::sort(onsets);
    onsets.erase(std::unique(onsets.begin(), onsets.end()), onsets.end());
    return onsets;
}

/// An event must be a break or not as a whole.
Onsets withEndsOfBreaks(Onsets onsets, const Timeline& timeline) {
    for (std::size_t onset = 0; onset < timeline.size() && !timeline.breaks().empty(); ++onset) {
        if (timeline.breakAfter(onset) != nullptr)
            onsets.insert(onsets.end(), {onset, onset + 1});
    }
    return inOrder(std::move(onsets));
}

std::vector<TempoEvent> eventsOf(const Recording& recording, const Timeline& timed, const Onsets& onsets) {
    const std::vector<double> tempi = timed.tempi();
    std::vector<TempoEvent> events;
    for (std::size_t i = 0; i < tempi.size(); ++i) {
        TempoEvent event{{timed.beats()[i], timed.beats()[i + 1]}, onsets[i], onsets[i + 1], tempi[i], tempi[i]};
        const std::optional<models::TempoState> stateOverride =
            recording.intentions.overrideAt(recording.knownTimeline().secondsAt(event.middle()));
        event.isBreak = timed.breakAfter(i) != nullptr;
        event.isOverruled = stateOverride && (!event.isBreak || stateOverride == models::TempoState::Steady);
        event.state = event.isOverruled ? *stateOverride : models::TempoState::Steady;
        event.lower = event.upper = event.tempo;
        events.push_back(event);
    }
    return events;
}

/// The events with which steps begin, and then their count. No step reaches over the edge of a break, an override or a
/// section, and a section too short for a fit of its steps is fitted by its events.
Onsets stepEdgesOf(const Timeline& timed, Onsets sectionEdges, std::span<const TempoEvent> events) {
    constexpr std::ptrdiff_t fewestSteps = 4;
    Onsets edges = models::gridOnsets(timed);
    sectionEdges.push_back(events.size());
    Onsets added = sectionEdges;
    for (std::size_t section = 1; section < sectionEdges.size(); ++section) {
        const auto stepCount = std::ranges::lower_bound(edges, sectionEdges[section]) -
                               std::ranges::lower_bound(edges, sectionEdges[section - 1]);
        for (std::size_t event = sectionEdges[section - 1]; stepCount < fewestSteps && event < sectionEdges[section];
             ++event)
            added.push_back(event);
    }
    const auto standingOf = [&](std::size_t i) {
        return std::tie(events[i].isBreak, events[i].isOverruled, events[i].state);
    };
    for (std::size_t event = 1; event < events.size(); ++event) {
        if (standingOf(event) != standingOf(event - 1))
            added.push_back(event);
    }
    edges.insert(edges.end(), added.begin(), added.end());
    return inOrder(std::move(edges));
}

} // namespace

std::vector<TempoEvent> unfittedEvents(const Recording& recording, const Timeline& evened, Priors priors,
                                       Messages& warnings) {
    Onsets onsets = allOnsetsOf(evened);
    // Onsets whose rhythm was put right would pass for interpolated ones.
    if (priors == Priors::Adaptive)
        onsets = withEndsOfBreaks(informativeOnsets(recording.knownTimeline().withBreaksEvened(), warnings), evened);
    return eventsOf(recording, evened.withOnly(onsets), onsets);
}

void groupIntoSteps(const Timeline& timed, const Onsets& sectionEvents, TempoAnalysis& analysis) {
    // The model of intervals has its noise in seconds already, and is there to find the one note that was late.
    const Onsets edges = analysis.model == models::TempoModel::Intervals
                             ? allOnsetsOf(timed)
                             : stepEdgesOf(timed, sectionEvents, analysis.events);
    const Timeline stepped = timed.withOnly(edges);
    const std::vector<double> tempi = stepped.tempi();
    const std::vector<double> ofBars = models::liltOfBars(stepped);
    const std::vector<double> ofSteps = models::liltOfSteps(timed, edges);
    for (std::size_t i = 0; i < tempi.size(); ++i) {
        TempoEvent& step = analysis.steps.emplace_back(analysis.events[edges[i]]);
        step.beats.to = stepped.beats()[i + 1];
        step.endOnset = analysis.events[edges[i + 1] - 1].endOnset;
        step.tempo = step.smoothed = step.lower = step.upper = tempi[i];
        step.lilt = step.isBreak ? 1 : ofBars[i];
        for (std::size_t event = edges[i]; event < edges[i + 1]; ++event)
            analysis.events[event].lilt = step.isBreak ? 1 : step.lilt * ofSteps[event];
    }
}

void shareFitWithEvents(TempoAnalysis& analysis) {
    auto first = analysis.events.begin();
    for (const TempoEvent& step : analysis.steps) {
        const std::span<TempoEvent> events(first, analysis.eventsIn(step).size());
        first += std::ssize(events);
        for (TempoEvent& event : events) {
            event.smoothed = step.smoothed;
            event.state = step.state;
            event.section = step.section;
            event.lower = step.lower;
            event.upper = step.upper;
            event.chances = step.chances;
        }
        const auto lostMinutes = [&](const TempoEvent& event) {
            return event.beats.length() * (1 / event.tempo - 1 / step.tempo);
        };
        std::ranges::max_element(events, {}, lostMinutes)->isPause = step.isPause;
    }
}

void followSmoothedVersion(TempoAnalysis& analysis) {
    const std::vector<double> tempi = analysis.smoothedTimeline.withOnly(analysis.eventOnsets()).tempi();
    for (std::size_t i = 0; i < tempi.size(); ++i) {
        TempoEvent& event = analysis.events[i];
        if (event.isBreak)
            continue;
        event.lower *= tempi[i] / event.smoothed;
        event.upper *= tempi[i] / event.smoothed;
        event.smoothed = tempi[i];
        event.lower = std::min(event.lower, event.smoothed);
        event.upper = std::max(event.upper, event.smoothed);
    }
}

} // namespace agogic::analysis
