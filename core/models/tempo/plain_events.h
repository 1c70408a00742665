#pragma once

#include "core/models/tempo/tempo_model.h"

#include <span>

// The model's ramps are straight and its stresses all of about one depth, and real playing has neither. So that it
// never says the opposite of what anyone would hear, adaptive fits are bound by these rules. All series here are in
// units of the noise.
namespace agogic::models {

/// Beyond this many units from its neighbours, an event would pass for the noise of the whole piece.
constexpr double wildUnits = 5;

/// Takes from each event the states that it plainly does not have. `neighbours` are the medians around them.
void ruleOutPlainErrors(TempoSeries& series, std::span<const double> neighbours);

/// Makes a stress of a steady event that was plainly held, and brings each one that is not steady to within the noise
/// of what was played. A ramp that then turns the other way is named for the way that it goes.
void keepPlainTiming(const TempoSeries& series, std::span<const double> played, TempoPath& states,
                     std::vector<double>& smoothed);

} // namespace agogic::models
