#include "app/window/controls/text_dialog.h"

#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "app/window/controls/save_dialog.h"
#include "core/base/messages/file_error.h"
#include "core/formats/files/file_access.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPlainTextEdit>

namespace agogic::app {

TextDialog::TextDialog(const QString& title, const QString& explanation, QStringList inputs, QWidget* parent,
                       QLayout* controls)
    : QDialog(parent), inputs_(std::move(inputs)), text_(new QPlainTextEdit), outcome_(makeExplanation({})) {
    setObjectName("textDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    text_->setAccessibleName(title);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    text_->setTabChangesFocus(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(makeButton(tr("&Copy"),
                                  [this] {
                                      QApplication::clipboard()->setText(text_->toPlainText());
                                      outcome_->setText(tr("Copied"));
                                  }),
                       QDialogButtonBox::ActionRole);
    buttons->addButton(makeButton(tr("&Save…"), [this] { save(); }), QDialogButtonBox::ActionRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(outcome_, 1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeExplanation(explanation));
    if (controls != nullptr)
        layout->addLayout(controls);
    layout->addWidget(text_, 1);
    layout->addLayout(foot);
    resize(720, 520);
}

void TextDialog::setText(const QString& text) {
    text_->setPlainText(text);
    outcome_->clear();
}

void TextDialog::save() {
    const QString path = askSavePath(this, tr("Save the Text"), preferences::lastFolder(),
                                     formats::asFileName(windowTitle()) + ".txt", tr("Text (*.txt)"));
    if (path.isEmpty())
        return;
    try {
        formats::refuseToOverwrite(path, inputs_);
        formats::writeFile(path, text_->toPlainText().toUtf8());
        outcome_->setText(tr("Saved %1").arg(QFileInfo(path).fileName()));
    } catch (const FileError& error) {
        outcome_->setText(error.message());
    }
}

} // namespace agogic::app
