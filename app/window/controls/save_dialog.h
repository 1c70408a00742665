#pragma once

#include <QWidget>

namespace agogic::app {

/// A name typed without a known suffix gets that of the suggestion. Empty if cancelled.
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& title, const QString& folder,
                                  const QString& suggestion, const QString& filter);

} // namespace agogic::app
