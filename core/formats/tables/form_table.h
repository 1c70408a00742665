#pragma once

#include "core/formats/text/result_table.h"
#include "core/formats/text/text_rows.h"
#include "core/music/form.h"

#include <QString>

#include <map>
#include <optional>
#include <vector>

namespace agogic::formats {

/// Sections by their bars. They are under the titles of their pieces, or under an empty one if the table names none.
struct FormTable {
    std::map<QString, Form> forms;
};

/// Nothing if the rows are of another kind. Throws `FileError`.
[[nodiscard]] std::optional<FormTable> readFormTable(const QString& path, const std::vector<TextRow>& rows);
/// Throws `FileError`.
void writeFormTable(const QString& path, const QString& piece, const Form& form);
/// A row for each section, as that writes them.
[[nodiscard]] ResultTable rowsOfForms(const FormTable& forms);

/// A section with no name from "9", "9-16", "9-" to the end, "8:3-16:2" with beats, or "2/9-16" in the second movement.
[[nodiscard]] std::optional<FormSection> parseSectionBars(QStringView text);
/// The reverse.
[[nodiscard]] QString sectionBarsText(const FormSection& section);

/// Lets each section end where the next begins. They must be in order.
void closeSections(Form& form);

} // namespace agogic::formats
