#pragma once

#include "core/formats/tables/onset_table.h"
#include "core/formats/tables/table_columns.h"

namespace agogic::formats {

/// Fills in the rows' passes and breaks from the columns that our own exports have. `resumes` names a break on the row
/// after it, and `break` flags the row before it. With only `pass`, going back without a new pass is a restart.
/// The table's rows and times must have been read.
void readRowBreaks(const ClassifiedTable& text, OnsetTable& table);

} // namespace agogic::formats
