#pragma once

#include "core/formats/text/text_rows.h"

namespace agogic::formats {

/// A table with a row for each note and its pitch, as `align` and `voices` write, becomes one with a row for each
/// chord, in order of time. Notes with no time or no place are left out. Any other table stays as it is.
void gatherChords(std::vector<TextRow>& rows);

} // namespace agogic::formats
