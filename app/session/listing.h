#pragma once

#include "core/import/opening.h"

// What the window makes of a collection.
namespace agogic::app {

/// Skips the files that are too short to analyse, and puts each table's performers in the order asked for, or else
/// in that of their names.
[[nodiscard]] importing::Collection listed(importing::Collection collection);

/// These files and those that go with them, in the order opened.
[[nodiscard]] QStringList withCompanions(const QStringList& paths, const importing::Collection& collection);

} // namespace agogic::app
