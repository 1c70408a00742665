#pragma once

#include "core/base/messages/number_text.h"
#include "core/document/model_settings.h"
#include "core/document/recording.h"

// The words that the window and the command line share.
namespace agogic {
inline namespace document {

/// "9", and "9′" the second time through. It is for a ruler, on which the movement is named already.
[[nodiscard]] QString barNumberLabel(const Bar& bar);
/// The same, but "9 (Var. II)" if the score has several movements.
[[nodiscard]] QString barLabel(const Bar& bar);
/// "1 (Theme), 2 (Var. I)"
[[nodiscard]] QString movementsText(std::span<const Movement> movements);
/// "Goes back to bar 9"
[[nodiscard]] Message breakText(const Timeline& timeline, const Break& gap);
/// The same, but "Goes back to 0:31" while its bars are unsure.
[[nodiscard]] Message breakText(const Recording& recording, const Break& gap);
/// When the notes that a restart takes up were played before; none if they were not, or for another break.
[[nodiscard]] std::optional<double> secondsGoneBackTo(const Recording& recording, const Break& gap);
/// "412 matched, 3 wrong, 2 extra, 5 missed"
[[nodiscard]] QString noteCountsText(const Alignment& alignment);
/// "bar 22, beat 2"
[[nodiscard]] QString placeText(const BarGrid& bars, double beat);
/// "Bar 7" or "Bars 7 to 9"
[[nodiscard]] QString barsText(const BarGrid& bars, BeatRange range);
/// Where something is in a take: as `barsText`, but "0:31 to 0:36" while its bars are unsure.
[[nodiscard]] Message passageText(const Recording& recording, BeatRange range);
/// "3 semitones higher" or "an octave lower"
[[nodiscard]] Message intervalText(int semitones);

/// "The right hand plays an octave higher than written"
[[nodiscard]] Message octaveErrorText(const OctaveError& error);

/// "F♯4"
[[nodiscard]] Message pitchName(int pitch);
/// "speeding up"
[[nodiscard]] QString stateText(models::TempoState state);
/// "loudness"
[[nodiscard]] QString featureText(Feature feature);
/// "multiplicative model · adaptive priors"
[[nodiscard]] QString settingsText(const ModelSettings& settings);
/// Why places are given as times; empty unless they are.
[[nodiscard]] QString unsureBarsText(const Recording& recording);
/// Empty unless the metre was assumed, or the beats estimated.
[[nodiscard]] Message assumedMeterText(const Recording& recording);

/// With what was assumed about its metre, and the options that change that.
[[nodiscard]] Messages warningsOf(const Recording& recording);

} // namespace document
} // namespace agogic
