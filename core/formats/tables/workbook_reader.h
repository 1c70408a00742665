#pragma once

#include "core/formats/files/archives.h"
#include "core/formats/tables/found_rows.h"

namespace agogic::formats {

[[nodiscard]] bool isWorkbook(const ZipReader& archive);

/// The sheet of an .xlsx workbook that holds times or lists files, as the text of its cells. Clock times become
/// seconds. Throws `FileError`.
[[nodiscard]] FoundRows readWorkbook(const QString& path, const ZipReader& archive);
/// The first sheet that lists sections; empty if none does. Throws `FileError`.
[[nodiscard]] std::vector<TextRow> readSheetOfSections(const QString& path, const ZipReader& archive);

} // namespace agogic::formats
