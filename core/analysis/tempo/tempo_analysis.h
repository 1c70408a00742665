#pragma once

#include "core/analysis/tempo/sections.h"
#include "core/base/messages/message.h"
#include "core/models/tempo/tempo_fit.h"

namespace agogic::analysis {

/// From one onset to a later one.
struct TempoEvent {
    BeatRange beats;
    std::size_t firstOnset = 0;
    std::size_t endOnset = 0;
    /// Beats a minute.
    double tempo = 0;
    double smoothed = 0;
    models::TempoState state = models::TempoState::Steady;
    /// The factor by which a lilt lengthens it. The model sees a step without that, and smooths it so.
    double lilt = 1;
    /// Held so much longer than its neighbours that it is a pause, which `smoothed` keeps.
    bool isPause = false;
    /// A stop, a restart or a skip. The model never saw it, and both tempi are merely those around it.
    bool isBreak = false;
    /// The user has said what its state is.
    bool isOverruled = false;
    std::size_t section = 0;
    /// Only with `UncertaintyMode::Weighed`: the 95% band about `smoothed`, and the probability of each state.
    double lower = 0;
    double upper = 0;
    models::StateChances chances{1, 0, 0, 0};

    [[nodiscard]] double middle() const { return (beats.from + beats.to) / 2; }
    /// Whether its tempo is one for a smoother to follow.
    [[nodiscard]] bool isInTempo() const { return !isPause && !isBreak; }
};

/// A part of the piece with parameters of its own.
struct TempoSection {
    BeatRange beats;
    SectionOrigin origin = SectionOrigin::Start;
    std::size_t stepCount = 0;
    models::TempoParameters parameters;
    /// In the units that were fitted.
    models::TempoParameters scaledParameters;
    std::optional<models::IntervalParameters> intervals;
    /// The ends of each parameter's 95% interval.
    std::optional<std::pair<models::TempoParameters, models::TempoParameters>> bounds;
};

enum class UncertaintyMode { Ignored, Weighed };

struct TempoAnalysis {
    /// The recording's onsets in the smoothed timing.
    Timeline smoothedTimeline;
    models::TempoModel model = models::TempoModel::Multiplicative;
    UncertaintyMode uncertainty = UncertaintyMode::Ignored;
    /// From each onset to the next one that has a timing of its own. It has the state of the step that it lies in, and
    /// the tempo that it has in the smoothed version.
    std::vector<TempoEvent> events;
    /// What the model saw. Under adaptive priors they lie on a metrical grid; else they are the events.
    std::vector<TempoEvent> steps;
    std::vector<TempoSection> sections;
    /// Sums over the sections.
    double objective = 0;
    double logLikelihood = 0;
    /// The performer whose parameters were given, or empty if they were fitted.
    QString parametersOf;
    Messages warnings;

    /// The event that holds a beat, or the nearest one.
    [[nodiscard]] const TempoEvent& eventAt(double beat) const;
    [[nodiscard]] const TempoEvent& stepAt(double beat) const;
    /// The events that make up a step.
    [[nodiscard]] std::span<const TempoEvent> eventsIn(const TempoEvent& step) const;
    /// Those with which events begin, and the last.
    [[nodiscard]] std::vector<std::size_t> eventOnsets() const;
    /// The one with the most steps.
    [[nodiscard]] const TempoSection& mainSection() const;
    /// Of the smoothed tempo against that of the steps, in beats a minute, without pauses and breaks.
    [[nodiscard]] double rootMeanSquareError() const;
};

/// Throws `FileError` if the recording cannot be analysed.
[[nodiscard]] TempoAnalysis analyseTempo(const Recording& recording, const ModelSettings& settings,
                                         UncertaintyMode uncertainty = UncertaintyMode::Ignored,
                                         const Monitor& monitor = {});

/// A first look at the tempo with one onset moved, quick enough to follow the pointer: it sets out from the sections
/// and parameters of `earlier`. There is none if the onset would pass another.
[[nodiscard]] std::optional<TempoAnalysis> draftTempo(const Recording& recording, const ModelSettings& settings,
                                                      const TempoAnalysis& earlier, std::size_t onset, double seconds,
                                                      const Monitor& monitor = {});

} // namespace agogic::analysis
