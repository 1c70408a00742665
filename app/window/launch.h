#pragma once

#include "app/options/input_options.h"
#include "app/session/workspace.h"
#include "widgets/compare/sheets.h"

#include <QSize>

namespace agogic::app {

/// What the window was started with.
struct Launch {
    InputOptions input;
    QString figurePath;
    QString screenshotPath;
    std::optional<QSize> size;
    /// What the lanes show, in place of the user's preferences.
    std::optional<widgets::ViewOptions> view;
    /// Whether to show the Compare page, and which sheet. If it is not said, that depends on the files.
    std::optional<PageKind> page;
    std::optional<widgets::Sheet> sheet;
    comparison::DistanceMetric by = comparison::DistanceMetric::Phrasing;
    std::optional<widgets::Colouring> colouring;
};

/// Throws `UsageError`. It exits after showing the help or the version.
[[nodiscard]] Launch parseLaunch();

void openInput(Workspace& workspace, const Launch& launch);

/// Writes a line to standard error.
void complain(const QString& message);

} // namespace agogic::app
