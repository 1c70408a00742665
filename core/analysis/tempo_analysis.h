#pragma once

#include "core/analysis/recording.h"
#include "core/music/priors.h"
#include "core/support/monitor.h"
#include "core/tempo/tempo_model.h"

namespace agogic {

/// What the model saw as one event: from an onset to the next one that has a timing of its own.
struct TempoEvent {
    BeatRange beats;
    std::size_t firstOnset = 0;
    std::size_t endOnset = 0;
    /// Beats a minute.
    double tempo = 0;
    double smoothed = 0;
    TempoState state = TempoState::Steady;
    /// Held so much longer than its neighbours that it is a pause, which `smoothed` keeps.
    bool isPause = false;
    /// A stop, a restart or a skip. The model never saw it, and both tempi are merely those around it.
    bool isBreak = false;
};

struct TempoAnalysis {
    std::vector<TempoEvent> events;
    TempoParameters parameters;
    double objective = 0;
    /// The recording's onsets in the smoothed timing.
    Timeline smoothedTimeline;
    QStringList warnings;

    /// The event that holds a beat, or the nearest one.
    [[nodiscard]] const TempoEvent& eventAt(double beat) const;
};

/// Throws `FileError` if the recording cannot be analysed.
[[nodiscard]] TempoAnalysis analyseTempo(const Recording& recording, Priors priors, const Monitor& monitor = {});

} // namespace agogic
