#pragma once

#include "app/handout/web_page.h"
#include "core/feedback/lessons/assignments.h"
#include "core/feedback/progress.h"

// Assignments and progress on a web page.
namespace agogic::app {

/// There must be some. `take` is the one in which they were judged.
void appendAssignments(WebPage& page, std::span<const feedback::Assignment> assignments,
                       const analysis::AnalysisPtr& take);
/// Its figure, its table, and its main trouble spots, each of which can be heard then and now.
void appendProgress(WebPage& page, const feedback::TakeHistory& history);

/// Throws `FileError`.
void saveWebSummary(const QString& path, const QString& title, std::span<const feedback::TakeHistory> pieces,
                    const Monitor& monitor);

} // namespace agogic::app
