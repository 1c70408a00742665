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
};

/// Throws `UsageError`. It exits after showing the help or the version.
[[nodiscard]] Launch parseLaunch();

void openInput(Workspace& workspace, const InputOptions& input);

/// Writes a line to standard error.
void complain(const QString& message);

} // namespace agogic
