#pragma once

#include "app/cli/session.h"

namespace agogic::app {

/// Runs one of the other commands in a session, and gives the exit status.
using RunSession = std::function<int(Session&)>;

/// `agogic-cli library`, which has verbs and options of its own. Gives the exit status. Throws `UsageError` or
/// `FileError`.
[[nodiscard]] int runLibrary(const QStringList& arguments, const RunSession& runSession);

} // namespace agogic::app
