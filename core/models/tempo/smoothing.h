#pragma once

#include "core/models/tempo/tempo_model.h"
#include "core/music/timeline.h"

namespace agogic::models {

/// From one onset to a later one, over which the model has fitted one tempo.
struct SmoothedStep {
    std::size_t firstOnset = 0;
    std::size_t endOnset = 0;
    double tempo = 0;
    TempoState state = TempoState::Steady;
    /// A new tempo begins with it.
    bool startsStretch = false;
    /// Else the time that it took was not meant, and is no measure for its stretch.
    bool tookItsTime = true;
    bool isPause = false;
};

struct SmoothingPlan {
    std::vector<SmoothedStep> steps;
    /// For each gap between onsets, the factor by which a lilt lengthens it.
    std::vector<double> lilt;
    bool keepsLilt = true;
    /// Whether to soften each change of tempo that is more sudden than any that was played there.
    bool easesLurches = true;
};

/// The time of each onset at the smoothed tempi. A mean of rates is not the rate of the mean, so each stretch of the
/// fit is scaled back to the time that it took. Within a step the notes are even, but one that was held stays held.
[[nodiscard]] std::vector<double> smoothedSeconds(const Timeline& played, const SmoothingPlan& plan);

} // namespace agogic::models
