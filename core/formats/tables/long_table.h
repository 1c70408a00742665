#pragma once

#include "core/formats/text/text_rows.h"

namespace agogic::formats {

/// A table with a column that names the performer of each row, as our own exports have, becomes one with a column of
/// times for each. Any other stays as it is. Throws `FileError`.
void spreadPerformers(const QString& path, std::vector<TextRow>& rows);

} // namespace agogic::formats
