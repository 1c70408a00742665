#pragma once

#include "app/session/workspace.h"
#include "widgets/compare/sheets.h"

namespace agogic::app {

// What a figure of the window records of its origin. Each throws `FileError`.

/// Needs a scene.
[[nodiscard]] QJsonObject provenanceOfLanes(Workspace& workspace);
/// Of the piece in view, which must have been compared, or of all that are open.
[[nodiscard]] QJsonObject provenanceOfBoards(Workspace& workspace, bool isOfAllPieces);
/// With no sheet, of them all.
[[nodiscard]] QJsonObject provenanceOfSheet(Workspace& workspace, std::optional<widgets::Sheet> sheet);

} // namespace agogic::app
