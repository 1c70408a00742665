#pragma once

#include "core/models/tempo/tempo_model.h"

#include <optional>

// How much of the unevenness of a series is noise. Adaptive priors work in units of it.
namespace agogic::models {

/// For each event, its noise over that of a usual one. Finger noise is constant in seconds, so a short event has more.
/// `played` has tempi in beats a minute.
[[nodiscard]] std::vector<double> noiseScalesOf(const TempoSeries& played);

/// The deviation of a usual event's noise, if all that is rough is noise. `relative` has tempi as shares of the usual.
[[nodiscard]] double noiseUnit(const TempoSeries& relative);

/// The same, but no more than fingers can account for. `fingerShare` is the finger noise as a share of a usual event's
/// length, if it is known.
[[nodiscard]] double noiseUnitWithoutRubato(const TempoSeries& relative, std::optional<double> fingerShare);

} // namespace agogic::models
