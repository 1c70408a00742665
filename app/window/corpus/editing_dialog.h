#pragma once

#include "app/session/workspace.h"

#include <QDialog>

class QBoxLayout;
class QLabel;

namespace agogic::app {

/// A dialog that stays open beside the window. Its edits take effect at once, and join the window's history.
class EditingDialog : public QDialog {
    Q_OBJECT

public:
    /// Shows the window's one dialog of that class.
    template <class Dialog>
    static void showFor(Workspace& workspace, QWidget* window) {
        auto* dialog = window->findChild<Dialog*>();
        dialog = dialog != nullptr ? dialog : new Dialog(workspace, window);
        dialog->show();
        dialog->raise();
        dialog->activateWindow();
    }

protected:
    EditingDialog(Workspace& workspace, QWidget* window);

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    /// Ends the layout with the line for messages and a row of buttons, of which Close is the last.
    void addFoot(QBoxLayout& layout, const QList<QWidget*>& left, const QList<QWidget*>& right);
    void say(const QString& text, bool isProblem = false);
    /// Gives whether there was none.
    bool sayProblem(const QString& problem);

private:
    Workspace& workspace_;
    QLabel* message_;
};

} // namespace agogic::app
