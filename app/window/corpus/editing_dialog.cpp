#include "app/window/corpus/editing_dialog.h"

#include "app/window/controls/page_parts.h"

#include <QAccessible>
#include <QAction>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QStyle>

namespace agogic::app {

EditingDialog::EditingDialog(Workspace& workspace, QWidget* window)
    : QDialog(window), workspace_(workspace), message_(makeExplanation({})) {
    setAttribute(Qt::WA_DeleteOnClose);
    message_->setObjectName("message");
    QUndoStack& history = workspace.document.history();
    QAction* undo = history.createUndoAction(this, tr("Undo"));
    QAction* redo = history.createRedoAction(this, tr("Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    addActions({undo, redo});
    connect(&history, &QUndoStack::indexChanged, message_, &QLabel::clear);
    connect(&workspace.blind, &BlindSession::changed, this, [this] {
        if (workspace_.blind.isRunning())
            close();
    });
}

void EditingDialog::addFoot(QBoxLayout& layout, const QList<QWidget*>& left, const QList<QWidget*>& right) {
    auto* closing = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(closing, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    for (QWidget* button : left)
        row->addWidget(button);
    row->addStretch(1);
    for (QWidget* button : right + QList<QWidget*>{closing})
        row->addWidget(button);
    layout.addWidget(message_);
    layout.addLayout(row);
    // Enter ends the editing of a cell, and must not press one of them.
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);
}

void EditingDialog::say(const QString& text, bool isProblem) {
    message_->setText(text);
    message_->setProperty("problem", isProblem);
    message_->style()->unpolish(message_);
    message_->style()->polish(message_);
    if (isProblem) {
        QAccessibleEvent alert(message_, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

bool EditingDialog::sayProblem(const QString& problem) {
    say(problem, !problem.isEmpty());
    return problem.isEmpty();
}

} // namespace agogic::app
