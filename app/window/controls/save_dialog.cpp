#include "app/window/controls/save_dialog.h"

#include <QFileDialog>

namespace agogic::app {

QString askSavePath(QWidget* parent, const QString& title, const QString& folder, const QString& suggestion,
                    const QString& filter) {
    QFileDialog dialog(parent, title, folder, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog.selectFile(suggestion);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace agogic::app
