#pragma once

#include "core/formats/tables/onset_table.h"
#include "core/formats/tables/table_columns.h"

namespace agogic::formats {

/// Reads onsets or loudness from the rows of a text file. Throws `FileError`.
[[nodiscard]] OnsetTable readOnsetTable(const QString& path, std::vector<TextRow> rows, TableKind kind);

} // namespace agogic::formats
