#pragma once

#include "core/analysis/tempo/tempo_analysis.h"

namespace agogic::versions {

// An amount of smoothing: 0 is as played, 1 as the model smooths it, and 2 metronomic.
constexpr double usualSmoothing = 1;
constexpr double mostSmoothing = 2;

/// The onsets at that amount. Metronomic, each section has one tempo and keeps its length. In between, each gap from
/// one onset to the next is a geometric mean, so time never runs backwards.
[[nodiscard]] Timeline smoothedBy(double amount, const Timeline& played, const analysis::TempoAnalysis& tempo);

/// "50% smoothed"
[[nodiscard]] QString smoothingText(double amount);

} // namespace agogic::versions
