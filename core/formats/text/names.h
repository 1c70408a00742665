#pragma once

#include <QString>

namespace agogic::formats {

/// With single plain spaces, composed accents and nothing invisible, so that names which look alike are alike.
[[nodiscard]] QString tidyName(const QString& name);

/// The same for all the ways in which a spreadsheet or its user may respell a name: spaces, capitals, dashes and
/// apostrophes, and "7" or "7.0" for "007". It is for comparing, and never shown.
[[nodiscard]] QString nameKey(const QString& name);

} // namespace agogic::formats
