#include "core/analysis/tempo/tempo_analysis.h"

#include "core/analysis/rhythm/miscounts.h"
#include "core/analysis/tempo/main_parameters.h"
#include "core/analysis/tempo/smoothed_timeline.h"
#include "core/analysis/tempo/tempo_steps.h"
#include "core/base/statistics.h"
#include "core/formats/text/names.h"
#include "core/models/tempo/metrical_grid.h"

namespace agogic::analysis {
namespace {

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
models::TempoSeries seriesOf(std::span<TempoEvent* const> events, double beatsInBar) {
    const bool isRuled = std::ranges::any_of(events, &TempoEvent::isOverruled);
    models::TempoSeries series;
    for (const TempoEvent* event : events) {
        series.tempi.push_back(event->tempo * event->lilt);
        series.lengths.push_back(event->beats.length() / beatsInBar);
        if (isRuled)
            series.allowed.push_back(event->isOverruled ? models::only(event->state) : models::anyState);
    }
    return series;
}

void fitSection(std::span<TempoEvent* const> events, SectionOrigin origin, const models::TempoOptions& options,
                TempoAnalysis& analysis, const Monitor& monitor) {
    const models::TempoFit fit = models::fitTempo(seriesOf(events, options.beatsInBar), options, monitor);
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
    if (fit.uncertainty && !options.given)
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

std::optional<models::TempoParameters> takeGivenParameters(const Recording& recording, const GivenParameters& given,
                                                           TempoAnalysis& analysis) {
    if (given.rows.empty())
        return std::nullopt;
    const auto own = std::ranges::find_if(given.rows, [&](const formats::NamedParameters& row) {
        return given.isForAll || recording.isCalled(row.performer) ||
               formats::nameKey(row.performer) == formats::nameKey(recording.name);
    });
    if (analysis.model == models::TempoModel::Intervals) {
        analysis.warnings.push_back(
            Message::tr("The model of intervals cannot take parameters that are given, so its own were fitted."));
    } else if (own == given.rows.end()) {
        analysis.warnings.push_back(
            Message::tr("The table of parameters has no row for “%1”, so they were fitted.").arg(recording.name));
    } else {
        analysis.parametersOf = own->performer;
        return own->parameters;
    }
    return std::nullopt;
}

/// Their events are counted among all, breaks included.
std::vector<SectionStart> sectionStartsOf(const Recording& recording, ModelSettings settings,
                                          const TempoAnalysis* earlier, TempoAnalysis& analysis) {
    // One set of parameters stands for the whole piece.
    if (!analysis.parametersOf.isEmpty() && settings.tempo.sections == SectionChoice::Automatic)
        settings.tempo.sections = SectionChoice::None;
    const std::vector<TempoEvent*> events = withoutBreaks(analysis.events);
    std::vector<double> beats(events.size());
    std::ranges::transform(events, beats.begin(), [](const TempoEvent* event) { return event->beats.from; });
    const double beatsInBar = recording.knownTimeline().openingBar().beats;
    std::vector<SectionStart> starts = earlier != nullptr ? startsLike(*earlier, beats)
                                                          : chooseSections(recording, seriesOf(events, beatsInBar),
                                                                           beats, settings, analysis.warnings);
    for (SectionStart& start : std::span(starts).subspan(1))
        start.event = static_cast<std::size_t>(events[start.event] - analysis.events.data());
    return starts;
}

void fitSections(const std::vector<SectionStart>& starts, models::TempoOptions options, const TempoAnalysis* earlier,
                 TempoAnalysis& analysis, const Monitor& monitor) {
    const std::vector<TempoEvent*> steps = withoutBreaks(analysis.steps);
    const auto firstStepOf = [&](std::size_t section) {
        const std::size_t onset = section < starts.size() ? analysis.events[starts[section].event].firstOnset
                                                          : analysis.events.back().endOnset;
        return static_cast<std::size_t>(std::ranges::lower_bound(steps, onset, {}, &TempoEvent::firstOnset) -
                                        steps.begin());
    };
    const auto shareAt = [&](std::size_t step) {
        return static_cast<double>(step) / static_cast<double>(steps.size());
    };
    for (std::size_t i = 0; i < starts.size(); ++i) {
        const std::size_t first = firstStepOf(i);
        const std::size_t end = firstStepOf(i + 1);
        if (earlier != nullptr)
            options.near =
                earlier->sections[earlier->eventAt(steps[(first + end) / 2]->beats.from).section].scaledParameters;
        fitSection(std::span(steps).subspan(first, end - first), starts[i].origin, options, analysis,
                   monitor.forPart(shareAt(first), shareAt(end)));
    }
    for (std::size_t i = 1; i < analysis.steps.size(); ++i)
        analysis.steps[i].section = std::max(analysis.steps[i].section, analysis.steps[i - 1].section);
}

/// Drawing is most of the wait for a whole movement, so that takes fewer rounds, unless a paper is to be reproduced.
int roundsFor(std::size_t stepCount, Priors priors) {
    constexpr std::size_t stepsInMovement = 1000;
    constexpr int roundsForMovement = 10;
    return priors == Priors::Adaptive && stepCount > stepsInMovement ? roundsForMovement
                                                                     : models::drawingRoundsFor(stepCount);
}

enum class FitExtent { All, SectionsOnly };

TempoAnalysis fitTimeline(const Recording& recording, const ModelSettings& settings, UncertaintyMode uncertainty,
                          const TempoAnalysis* earlier, const Monitor& monitor, FitExtent extent = FitExtent::All) {
    const Timeline& played = recording.analysableTimeline();
    const bool isAdaptive = settings.priors == Priors::Adaptive;
    const Timeline evened =
        withWrittenRhythm(played, isAdaptive ? findMiscounts(recording) : std::vector<Miscount>()).withBreaksEvened();
    TempoAnalysis analysis{played, settings.tempoModel(), uncertainty};
    analysis.events = unfittedEvents(recording, evened, settings.priors, analysis.warnings);
    const Timeline timed = evened.withOnly(analysis.eventOnsets());
    models::TempoOptions options{.priors = settings.priors,
                                 .model = analysis.model,
                                 .edits = settings.tempo.edits,
                                 .beatsInBar = played.openingBar().beats,
                                 .fingerNoiseSeconds = models::fingerNoise(timed),
                                 .given = takeGivenParameters(recording, settings.tempo.given, analysis)};
    const std::vector<SectionStart> starts = sectionStartsOf(recording, settings, earlier, analysis);
    std::vector<std::size_t> sectionEvents(starts.size());
    std::ranges::transform(starts, sectionEvents.begin(), &SectionStart::event);
    if (isAdaptive)
        groupIntoSteps(timed, sectionEvents, analysis);
    else
        analysis.steps = analysis.events;
    options.drawingRounds =
        uncertainty == UncertaintyMode::Weighed ? roundsFor(analysis.steps.size(), settings.priors) : 0;
    fitSections(starts, options, earlier, analysis, monitor);
    if (extent == FitExtent::SectionsOnly)
        return analysis;
    shareFitWithEvents(analysis);
    analysis.smoothedTimeline = smoothedTimelineOf(played, evened, analysis, settings);
    if (isAdaptive)
        followSmoothedVersion(analysis);
    return analysis;
}

const TempoEvent& nearestIn(const std::vector<TempoEvent>& events, double beat) {
    // Events are often of one length.
    const double share = (beat - events.front().beats.from) / (events.back().beats.to - events.front().beats.from);
    if (share >= 0 && share < 1) {
        const auto index = static_cast<std::size_t>(share * static_cast<double>(events.size()));
        if (const TempoEvent& guess = events[std::min(index, events.size() - 1)];
            guess.beats.from <= beat && beat < guess.beats.to)
            return guess;
    }
    return *std::partition_point(events.begin(), events.end() - 1,
                                 [beat](const TempoEvent& event) { return event.beats.to <= beat; });
}

} // namespace

const TempoEvent& TempoAnalysis::eventAt(double beat) const {
    return nearestIn(events, beat);
}

const TempoEvent& TempoAnalysis::stepAt(double beat) const {
    return nearestIn(steps, beat);
}

std::span<const TempoEvent> TempoAnalysis::eventsIn(const TempoEvent& step) const {
    // In a table of beats, each step is one event.
    if (step.firstOnset < events.size() && events[step.firstOnset].firstOnset == step.firstOnset &&
        events[step.firstOnset].endOnset == step.endOnset)
        return std::span(events).subspan(step.firstOnset, 1);
    return {std::ranges::lower_bound(events, step.firstOnset, {}, &TempoEvent::firstOnset),
            std::ranges::lower_bound(events, step.endOnset, {}, &TempoEvent::firstOnset)};
}

std::vector<std::size_t> TempoAnalysis::eventOnsets() const {
    std::vector<std::size_t> onsets{0};
    std::ranges::transform(events, std::back_inserter(onsets), &TempoEvent::endOnset);
    return onsets;
}

const TempoSection& TempoAnalysis::mainSection() const {
    return *std::ranges::max_element(sections, {}, &TempoSection::stepCount);
}

double TempoAnalysis::rootMeanSquareError() const {
    std::vector<double> played;
    std::vector<double> smoothed;
    for (const TempoEvent& step : steps) {
        if (step.isInTempo()) {
            played.push_back(step.tempo);
            smoothed.push_back(step.smoothed);
        }
    }
    return agogic::rootMeanSquareError(played, smoothed);
}

TempoAnalysis analyseTempo(const Recording& recording, const ModelSettings& settings, UncertaintyMode uncertainty,
                           const Monitor& monitor) {
    return fitTimeline(recording, settings, uncertainty, nullptr, monitor);
}

models::TempoParameters fitMainParameters(const Recording& recording, const ModelSettings& settings,
                                          const Monitor& monitor) {
    return fitTimeline(recording, settings, UncertaintyMode::Ignored, nullptr, monitor, FitExtent::SectionsOnly)
        .mainSection()
        .parameters;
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
    return fitTimeline(moved, settings, UncertaintyMode::Ignored, &earlier, monitor);
}

} // namespace agogic::analysis
