#pragma once

#include "core/formats/tables/onset_table.h"
#include "core/formats/tables/table_columns.h"

namespace agogic::formats {

/// Fills `table.rows` and `table.placing` from whichever columns say where the rows lie. A row that cannot be placed
/// because its label is missing gets a NaN beat. Throws `FileError`.
void readRowPlaces(const ClassifiedTable& text, OnsetTable& table);

} // namespace agogic::formats
