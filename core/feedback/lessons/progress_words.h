#pragma once

#include "core/feedback/progress.h"

// Progress in words, as the window, the command line and the reports all give it.
namespace agogic::feedback {

/// "7 Dec"; empty for no date.
[[nodiscard]] QString shortDateText(QDate date);
/// The take's date, with its title if it has none or shares it with another.
[[nodiscard]] QString takeLabel(const TakeHistory& history, const Recording& take);

/// A row of headings, and then for each take its label, tempo, right notes, stops and bars.
[[nodiscard]] QList<QStringList> measureRows(const TakeHistory& history);

/// The few spots that matter most, in the order of the piece, without those that were played only once.
[[nodiscard]] std::vector<TroubleSpot> mainSpots(const TakeHistory& history);
/// "Bar 4: Hesitation"
[[nodiscard]] QString spotTitle(const TakeHistory& history, const TroubleSpot& spot);
/// What was said of a misreading or a habit, and when. Empty for another spot.
[[nodiscard]] QString spotNote(const TakeHistory& history, const TroubleSpot& spot);
/// "1.2 s → 0.5 s → none", over the takes that played it.
[[nodiscard]] QString spotCourse(const TroubleSpot& spot);

/// After its score, or else its files.
[[nodiscard]] QString pieceTitle(const TakeHistory& history);
/// Sentences for a parent, who need not read music. There must be a take.
[[nodiscard]] QStringList termSummary(const TakeHistory& history);

/// The name that all the takes bear, as those from the library do. Empty if they have none in common.
[[nodiscard]] QString studentOf(const TakeHistory& history);

/// "gone"
[[nodiscard]] Message trendText(TroubleSpot::Trend trend);
/// A finding's size with what it counts: "3 notes", "twice", "0.8 s".
[[nodiscard]] Message amountText(FindingKind kind, double size);
/// That of a spot in one take; a dash if it did not come up, and nothing if those bars were not played.
[[nodiscard]] QString cellText(const TroubleSpot& spot, std::size_t take);

} // namespace agogic::feedback
