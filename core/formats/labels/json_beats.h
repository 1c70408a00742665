#pragma once

#include "core/formats/tables/found_rows.h"

namespace agogic::formats {

/// The beats of a JAMS file, of a beat tracker's JSON, or of our own. A row's line is its place in its list.
/// Throws `FileError`.
[[nodiscard]] FoundRows readJsonBeats(const QString& path, const QString& text);

} // namespace agogic::formats
