#pragma once

#include "core/feedback/practice/practice.h"

// What the review, the window and the command line say of a take's practice.
namespace agogic::feedback {

/// Why a take has no attempts.
[[nodiscard]] Message noAttemptsText(const Recording& recording);
/// "33 minutes of playing, in 63 attempts.", or that it was played straight through.
[[nodiscard]] Message overviewText(const PracticeLog& practice);
/// "Never played: Bars 33 to 80."; empty if all was.
[[nodiscard]] Message untouchedText(const PracticeLog& practice);
/// "Bars 65 to 92"
[[nodiscard]] Message spanText(const PracticeLog& practice, BarSpan bars);
/// "Left hand"; empty if it is not known.
[[nodiscard]] Message handsText(HandsUsed hands);
/// "Attempt 12 at 14:05 · Bars 65 to 76 · Left hand · 112 beats a minute · 3 slips"
[[nodiscard]] QString attemptText(const PracticeLog& practice, std::size_t attempt, const BarsPlayed& playing);
/// A few sentences: its time, its attempts, their tempo and hands, and how it came on.
[[nodiscard]] Message passageStory(const PracticeLog& practice, const PractisedPassage& passage);

/// The headings, and the cells, of a table of passages for people.
[[nodiscard]] QStringList passageHeadings();
[[nodiscard]] QStringList passageCells(const PracticeLog& practice, const PractisedPassage& passage);

} // namespace agogic::feedback
