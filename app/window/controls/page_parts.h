#pragma once

#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

#include <functional>

namespace agogic::app {

// What pages and panels are built of.

[[nodiscard]] QLabel* makeTitle(const QString& text);
/// Plain text that wraps, in a muted colour.
[[nodiscard]] QLabel* makeExplanation(const QString& text);
[[nodiscard]] QPushButton* makeButton(const QString& text, const std::function<void()>& act);
/// To be read, and not edited.
[[nodiscard]] QTableWidget* makeReadOnlyTable(const QString& name, const QString& accessibleName);

/// A small capital heading for a part of a panel.
[[nodiscard]] QLabel* makeHeading(const QString& text);

} // namespace agogic::app
