#pragma once

#include "core/analysis/phrase_analysis.h"
#include "core/tempo/tempo_model.h"

// The words that the window and the command line share.
namespace agogic {

/// "bar 22, beat 2"
[[nodiscard]] QString placeText(const BarGrid& bars, double beat);
/// "Bar 7" or "Bars 7 to 9"
[[nodiscard]] QString barsText(const BarGrid& bars, BeatRange range);
/// "1:05"
[[nodiscard]] QString clockText(double seconds);
/// "92%"
[[nodiscard]] QString percentText(double share);
/// "speeding up"
[[nodiscard]] QString stateText(TempoState state);
/// "loudness"
[[nodiscard]] QString featureText(Feature feature);
/// Empty unless the metre was assumed.
[[nodiscard]] QString assumedMeterText(const Recording& recording);

} // namespace agogic
