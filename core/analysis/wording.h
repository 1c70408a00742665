#pragma once

#include "core/analysis/phrase_analysis.h"
#include "core/analysis/versions.h"

#include <QCollator>

// The words that the window and the command line share.
namespace agogic {

/// Puts "take 9" before "take 10".
[[nodiscard]] QCollator naturalCollator();

/// "9", and "9′" the second time through.
[[nodiscard]] QString barLabel(const Bar& bar);
/// "Goes back to bar 9"
[[nodiscard]] Remark breakText(const Timeline& timeline, const Break& gap);
/// The same, but "Goes back to 0:31" while its bars are unsure.
[[nodiscard]] Remark breakText(const Recording& recording, const Break& gap);
/// When the notes that a restart takes up were played before; none if they were not, or for another break.
[[nodiscard]] std::optional<double> secondsGoneBackTo(const Recording& recording, const Break& gap);
/// "412 matched, 3 wrong, 2 extra, 5 missed"
[[nodiscard]] QString noteCountsText(const Alignment& alignment);
/// "bar 22, beat 2"
[[nodiscard]] QString placeText(const BarGrid& bars, double beat);
/// "Bar 7" or "Bars 7 to 9"
[[nodiscard]] QString barsText(const BarGrid& bars, BeatRange range);
/// The same of a phrase. If phrases nest, a bar counts for the one that has its downbeat, so an upbeat adds none.
[[nodiscard]] QString phraseBarsText(const BarGrid& bars, const PhraseAnalysis& phrases, const Phrase& phrase);
/// Where something is in a take: as `barsText`, but "0:31 to 0:36" while its bars are unsure.
[[nodiscard]] Remark passageText(const Recording& recording, BeatRange range);
/// "F♯4"
[[nodiscard]] Remark pitchName(int pitch);
/// "21 December 2026", in the language of the program; empty for no date.
[[nodiscard]] QString dateText(QDate date);
/// "1:05"
[[nodiscard]] QString clockText(double seconds);
/// "0.8", or "0,8" in a language that writes it so.
[[nodiscard]] QString decimalText(double number, int decimals);
/// "92%"
[[nodiscard]] QString percentText(double share);
/// "speeding up"
[[nodiscard]] QString stateText(TempoState state);
/// "loudness"
[[nodiscard]] QString featureText(Feature feature);
/// "dynamics smoothed"
[[nodiscard]] QString remakeText(Remake remake);
/// "multiplicative model · adaptive priors"
[[nodiscard]] QString settingsText(const ModelSettings& settings);
/// Why places are given as times; empty unless they are.
[[nodiscard]] QString unsureBarsText(const Recording& recording);
/// Empty unless the metre was assumed, or the beats estimated.
[[nodiscard]] Remark assumedMeterText(const Recording& recording);

} // namespace agogic
