#pragma once

#include "core/feedback/lessons/assignments.h"
#include "core/feedback/progress.h"
#include "widgets/print/page_flow.h"
#include "widgets/scene.h"
#include "widgets/theme.h"

// Assignments and progress on paper.
namespace agogic::widgets {

/// Of the scene's take and its earlier ones. None if it has no earlier one.
[[nodiscard]] std::optional<feedback::TakeHistory> historyUpTo(const Scene& scene);

[[nodiscard]] QColor outcomeColour(feedback::Assignment::Outcome outcome, const Theme& theme);

/// There must be some.
void writeAssignments(PageFlow& flow, std::span<const feedback::Assignment> assignments);
/// Its figure, its table and its main trouble spots.
void writeProgress(PageFlow& flow, const feedback::TakeHistory& history);

/// A PDF for a parent, with a part for each of a student's pieces. Each must have a take. Throws `FileError`.
void savePrintedSummary(const QString& path, const QString& title, std::span<const feedback::TakeHistory> pieces,
                        Paper paper);

} // namespace agogic::widgets
