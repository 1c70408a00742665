#pragma once

#include "core/formats/tables/found_rows.h"

namespace agogic::formats {

/// Reads a Sonic Visualiser layer or unpacked session as the rows of its text export. Of several layers it takes the
/// likeliest beats; layers that mark the very same beats become a column each. Throws `FileError`.
[[nodiscard]] FoundRows readSonicVisualiser(const QString& path, const QString& xml);

/// The points of the layer that has the most different names for them. Throws `FileError`.
[[nodiscard]] std::vector<TextRow> readNamedLayer(const QString& path, const QString& xml);

} // namespace agogic::formats
