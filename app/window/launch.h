#pragma once

#include "app/document/workspace.h"
#include "app/options/input_options.h"

#include <QSize>

namespace agogic {

/// What the window was started with.
struct Launch {
    InputOptions input;
    QString figurePath;
    QString screenshotPath;
    std::optional<QSize> size;
    /// What the lanes show, in place of the user's preferences.
    std::optional<ViewOptions> view;
};

/// Throws `UsageError`. It exits after showing the help or the version.
[[nodiscard]] Launch parseLaunch();

void openInput(Workspace& workspace, const Launch& launch);

/// Writes a line to standard error.
void complain(const QString& message);

} // namespace agogic
