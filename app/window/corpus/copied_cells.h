#pragma once

#include <QList>
#include <QStringList>

// Cells as spreadsheets put them on the clipboard: parted by tabs, and quoted if they hold a tab or a new line.
namespace agogic::app {

/// Empty rows and cells are kept, since each has its place.
[[nodiscard]] QList<QStringList> cellsOfCopiedText(const QString& text);
[[nodiscard]] QString copiedTextOf(const QList<QStringList>& rows);

} // namespace agogic::app
