#include "core/analysis/tempo_analysis.h"

#include "core/analysis/onset_grouping.h"
#include "core/analysis/smoothed_timeline.h"
#include "core/support/statistics.h"

#include <numeric>

namespace agogic {
namespace {

/// An event must be a break or not as a whole.
std::vector<std::size_t> withEndsOfBreaks(std::vector<std::size_t> onsets, const Timeline& timeline) {
    for (std::size_t onset = 0; onset < timeline.size() && !timeline.breaks().empty(); ++onset) {
        if (timeline.breakAfter(onset) != nullptr)
            onsets.insert(onsets.end(), {onset, onset + 1});
    }
    std::ranges::sort(onsets);
    onsets.erase(std::unique(onsets.begin(), onsets.end()), onsets.end());
    return onsets;
}

/// Not yet fitted: each is steady, or as it was ruled.
std::vector<TempoEvent> eventsOf(const Recording& recording, const Timeline& fitted,
                                 std::span<const std::size_t> onsets) {
    const std::vector<double> tempi = fitted.tempi();
    std::vector<TempoEvent> events;
    for (std::size_t i = 0; i < tempi.size(); ++i) {
        TempoEvent event{{fitted.beats()[i], fitted.beats()[i + 1]}, onsets[i], onsets[i + 1], tempi[i], tempi[i]};
        const std::optional<TempoState> ruling =
            recording.intentions.rulingAt(recording.knownTimeline().secondsAt(event.middle()));
        event.isBreak = fitted.breakAfter(i) != nullptr;
        event.isOverruled = ruling && (!event.isBreak || ruling == TempoState::Steady);
        event.state = event.isOverruled ? *ruling : TempoState::Steady;
        event.lower = event.upper = event.tempo;
        events.push_back(event);
    }
    return events;
}

/// A take that is nearly all breaks is fitted with them, at the tempo around them.
std::vector<TempoEvent*> withoutBreaks(std::vector<TempoEvent>& events) {
    constexpr std::ptrdiff_t fewestEvents = 4;
    const bool hasEnough = std::ranges::count(events, false, &TempoEvent::isBreak) >= fewestEvents;
    std::vector<TempoEvent*> kept;
    for (TempoEvent& event : events) {
        if (!event.isBreak || !hasEnough)
            kept.push_back(&event);
    }
    return kept;
}

/// One bar length serves throughout, or a ramp would bend at each short bar.
TempoSeries seriesOf(std::span<TempoEvent* const> events, double beatsInBar) {
    const bool isRuled = std::ranges::any_of(events, &TempoEvent::isOverruled);
    TempoSeries series;
    for (const TempoEvent* event : events) {
        series.tempi.push_back(event->tempo);
        series.lengths.push_back(event->beats.length() / beatsInBar);
        if (isRuled)
            series.allowed.push_back(event->isOverruled ? only(event->state) : anyState);
    }
    return series;
}

void fitSection(std::span<TempoEvent* const> events, SectionOrigin origin, const TempoOptions& options,
                TempoAnalysis& analysis, const Monitor& monitor) {
    const TempoFit fit = fitTempo(seriesOf(events, options.beatsInBar), options, monitor);
    for (std::size_t i = 0; TempoEvent * event : events) {
        event->smoothed = fit.smoothed[i];
        event->state = fit.states[i];
        event->isPause = std::ranges::binary_search(fit.pauses, i);
        event->section = analysis.sections.size();
        if (fit.uncertainty) {
            event->lower = fit.uncertainty->lower[i];
            event->upper = fit.uncertainty->upper[i];
            event->chances = fit.uncertainty->chances[i];
        }
        ++i;
    }
    const BeatRange beats{events.front()->beats.from, events.back()->beats.to};
    analysis.sections.push_back({beats, origin, events.size(), fit.parameters, fit.scaledParameters, fit.intervals});
    if (fit.uncertainty)
        analysis.sections.back().bounds = {fit.uncertainty->lowest, fit.uncertainty->highest};
    analysis.objective += fit.objective;
    analysis.logLikelihood += fit.logLikelihood;
}

std::vector<SectionStart> startsLike(const TempoAnalysis& earlier, std::span<const double> beats) {
    std::vector<SectionStart> starts{{0, SectionOrigin::Start}};
    for (const TempoSection& section : std::span(earlier.sections).subspan(1)) {
        const auto event =
            static_cast<std::size_t>(std::ranges::lower_bound(beats, section.beats.from) - beats.begin());
        if (event > starts.back().event + 1 && event + 1 < beats.size())
            starts.push_back({event, section.origin});
    }
    return starts;
}

void fitSections(const Recording& recording, const ModelSettings& settings, const TempoAnalysis* earlier,
                 TempoAnalysis& analysis, const Monitor& monitor) {
    TempoOptions options{settings.priors, analysis.model, settings.tempo.edits,
                         analysis.doubt == Doubt::Weighed ? drawingRoundsFor(analysis.events.size()) : 0,
                         recording.knownTimeline().openingBar().beats};
    const std::vector<TempoEvent*> events = withoutBreaks(analysis.events);
    std::vector<double> beats(events.size());
    std::ranges::transform(events, beats.begin(), [](const TempoEvent* event) { return event->beats.from; });
    const std::vector<SectionStart> starts =
        earlier != nullptr
            ? startsLike(*earlier, beats)
            : chooseSections(recording, seriesOf(events, options.beatsInBar), beats, settings, analysis.warnings);
    const auto shareAt = [&](std::size_t event) {
        return static_cast<double>(event) / static_cast<double>(events.size());
    };
    for (std::size_t i = 0; i < starts.size(); ++i) {
        const std::size_t first = starts[i].event;
        const std::size_t end = i + 1 < starts.size() ? starts[i + 1].event : events.size();
        if (earlier != nullptr)
            options.near = earlier->sections[earlier->eventAt(beats[(first + end) / 2]).section].scaledParameters;
        fitSection(std::span(events).subspan(first, end - first), starts[i].origin, options, analysis,
                   monitor.forPart(shareAt(first), shareAt(end)));
    }
    for (std::size_t i = 1; i < analysis.events.size(); ++i)
        analysis.events[i].section = std::max(analysis.events[i].section, analysis.events[i - 1].section);
}

TempoAnalysis fitTimeline(const Recording& recording, const ModelSettings& settings, Doubt doubt,
                          const TempoAnalysis* earlier, const Monitor& monitor) {
    const Timeline& played = recording.analysableTimeline();
    const Timeline evened = played.withBreaksEvened();
    TempoAnalysis analysis{played, settings.tempoModel(), doubt};
    std::vector<std::size_t> onsets(evened.size());
    std::iota(onsets.begin(), onsets.end(), 0);
    if (settings.priors == Priors::Adaptive)
        onsets = withEndsOfBreaks(informativeOnsets(evened, analysis.warnings), evened);

    const Timeline fitted = evened.withOnly(onsets);
    analysis.events = eventsOf(recording, fitted, onsets);
    fitSections(recording, settings, earlier, analysis, monitor);
    analysis.smoothedTimeline = smoothedTimelineOf(played, evened, fitted, analysis);
    return analysis;
}

} // namespace

const TempoEvent& TempoAnalysis::eventAt(double beat) const {
    return *std::partition_point(events.begin(), events.end() - 1,
                                 [beat](const TempoEvent& event) { return event.beats.to <= beat; });
}

const TempoSection& TempoAnalysis::mainSection() const {
    return *std::ranges::max_element(sections, {}, &TempoSection::eventCount);
}

double TempoAnalysis::rootMeanSquareError() const {
    std::vector<double> played;
    std::vector<double> smoothed;
    for (const TempoEvent& event : events) {
        if (event.isInTempo()) {
            played.push_back(event.tempo);
            smoothed.push_back(event.smoothed);
        }
    }
    return agogic::rootMeanSquareError(played, smoothed);
}

TempoAnalysis analyseTempo(const Recording& recording, const ModelSettings& settings, Doubt doubt,
                           const Monitor& monitor) {
    return fitTimeline(recording, settings, doubt, nullptr, monitor);
}

std::optional<TempoAnalysis> draftTempo(const Recording& recording, const ModelSettings& settings,
                                        const TempoAnalysis& earlier, std::size_t onset, double seconds,
                                        const Monitor& monitor) {
    const Timeline& played = recording.analysableTimeline();
    std::vector<double> times(played.seconds().begin(), played.seconds().end());
    times.at(onset) = seconds;
    if (std::ranges::adjacent_find(times, std::greater_equal()) != times.end())
        return std::nullopt;
    Recording moved = recording;
    moved.timeline = played.withSeconds(std::move(times));
    return fitTimeline(moved, settings, Doubt::Ignored, &earlier, monitor);
}

} // namespace agogic
