#pragma once

#include "core/io/text_rows.h"

namespace agogic {

/// Reads a Sonic Visualiser layer (.svl) as the rows of its text export: seconds and label. Throws `FileError`.
[[nodiscard]] std::vector<TextRow> readSonicVisualiserLayer(const QString& path, const QString& xml);

} // namespace agogic
