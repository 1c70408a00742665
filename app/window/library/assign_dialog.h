#pragma once

#include "core/library/library.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDateEdit;

namespace agogic::app {

/// Asks whose some takes are, and of which piece. It begins with what is known or likely of all of them.
class AssignDialog : public QDialog {
    Q_OBJECT

public:
    AssignDialog(const library::Catalogue& catalogue, std::span<const library::ListedTake> takes, QWidget* parent);

    [[nodiscard]] library::Assignment assignment() const;

private:
    QComboBox* student_;
    QCheckBox* model_;
    QComboBox* piece_;
    /// Null for several takes.
    QDateEdit* date_ = nullptr;
};

} // namespace agogic::app
