#pragma once

#include "core/import/collection.h"

#include <QString>

#include <span>
#include <vector>

namespace agogic::importing {

/// Each file that a manifest names, once.
[[nodiscard]] std::vector<SourceRequest> filesListedIn(const Source& manifest);

/// Gives the takes of those files their pieces, scores, performers and fields. Of a new table, only the
/// performers that it lists are wanted. A row that cannot be followed is added to what was skipped.
void followManifest(const Source& manifest, Collection& collection);

/// False too for what cannot be read.
[[nodiscard]] bool isManifestFile(const QString& path);
[[nodiscard]] bool isFormTableFile(const QString& path);

/// Lists the recordings in a manifest that is to be saved at that path.
[[nodiscard]] formats::Manifest manifestOf(const Document& document, std::span<const PieceGroup> pieces,
                                           const QString& path);

} // namespace agogic::importing
