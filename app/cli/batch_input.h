#pragma once

#include "app/cli/session.h"

namespace agogic::app {

/// All that a batch works on.
struct BatchInput {
    /// With only the recordings that are chosen and can be compared. None is empty.
    std::vector<PieceGroup> pieces;
    ProjectSettings settings;
    /// Every file that was read, with manifests and tables of sections.
    std::vector<Source> sources;
};

/// Throws `NothingUsable`, `UsageError` or `FileError`.
[[nodiscard]] BatchInput openBatch(Session& session);

} // namespace agogic::app
