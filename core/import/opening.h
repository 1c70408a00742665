#pragma once

#include "core/import/collection.h"
#include <span>

namespace agogic::importing {

/// With the files that each folder holds in its place.
[[nodiscard]] std::vector<SourceRequest> withFoldersOpened(std::span<const SourceRequest> requests,
                                                           std::vector<Skipped>& skipped);

/// Adds the requested files to a document, decides what they belong with, and derives the recordings. A take finds its
/// piece, and its score or its beats; a table finds its loudness and its notes. What was decided for the files that
/// were open already stands, unless a new file is the better match. A bad file is skipped and spoils no other.
[[nodiscard]] Collection openFiles(std::span<const SourceRequest> requests, const Document& alreadyOpen = {},
                                   const Monitor& monitor = {}, OpeningOptions options = {});

} // namespace agogic::importing
