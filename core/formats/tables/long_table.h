#pragma once

#include "core/formats/text/text_rows.h"

namespace agogic::formats {

/// The header and the rows of one performer.
struct PerformerRows {
    QString name;
    std::vector<TextRow> rows;
};

/// Takes apart a table with a column that names the performer of each row, as our own exports have. Empty for any other
/// table, and if it names only one. Throws `FileError`.
[[nodiscard]] std::vector<PerformerRows> splitByPerformer(const QString& path, const std::vector<TextRow>& rows);

/// Whether any of them breaks off, or goes back in a table that counts passes. They then cannot share their rows.
[[nodiscard]] bool takeOwnWays(const std::vector<PerformerRows>& performers);

/// One table, with a column of times for each. Throws `FileError`.
[[nodiscard]] std::vector<TextRow> spreadPerformers(const QString& path, const std::vector<PerformerRows>& performers);

} // namespace agogic::formats
