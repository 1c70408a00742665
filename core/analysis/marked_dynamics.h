#pragma once

#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/document/model_settings.h"

namespace agogic::analysis {

/// The basis model as an `Analysis` has it: only where something was played under a marking, or a basis was chosen.
[[nodiscard]] inline Applicable<DynamicsAnalysis> markedDynamicsOf(const Recording& recording,
                                                                   const ModelSettings& settings) {
    Applicable<DynamicsAnalysis> dynamics = analyseDynamics(recording, settings.basis);
    if (dynamics && dynamics->fit.effects.empty() && !settings.basis)
        return recording.error(Text::tr("it has no dynamics to explain: nothing was played under a marking."));
    return dynamics;
}

} // namespace agogic::analysis
