#pragma once

#include "core/formats/tables/table_columns.h"

namespace agogic::formats {

/// Tells the data from titles, comments and the header. Moves it into the table, and gives the header if there is one.
QStringList takeBody(std::vector<TextRow> rows, ClassifiedTable& table);

} // namespace agogic::formats
