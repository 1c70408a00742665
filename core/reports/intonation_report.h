#pragma once

#include "core/analysis/pitch/intonation.h"
#include "core/reports/report.h"

namespace agogic::reports {

/// Its table has a row for each note that was measured.
[[nodiscard]] Report intonationReport(const Recording& recording, const analysis::Intonation& intonation);

/// "12 cents flat", and on a second line its vibrato if it has one.
[[nodiscard]] QString pitchedText(const analysis::Intonation::PitchedNote& note);
/// "vibrato 5.8 a second, ±30 cents"
[[nodiscard]] QString vibratoText(const models::Vibrato& vibrato);

} // namespace agogic::reports
