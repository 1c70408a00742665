#include "app/window/controls/save_dialog.h"

#include "core/base/messages/text.h"
#include "core/formats/files/folder_listing.h"

#include <QFileDialog>
#include <QMessageBox>

namespace agogic::app {
namespace {

bool mayReplace(QWidget* parent, const QString& title, const QString& path) {
    QMessageBox box(QMessageBox::Warning, title,
                    Text::tr("%1 exists already. Replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

QString askSavePath(QWidget* parent, const QString& title, const QString& folder, const QString& suggestion,
                    const QString& filter) {
    const QString suffix = QFileInfo(suggestion).suffix();
    QFileDialog dialog(parent, title, folder, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(suggestion);
    while (dialog.exec() == QDialog::Accepted) {
        // Qt adds no suffix to a name with a dot in it, so it has not asked about the file that is written then.
        const QString typed = dialog.selectedFiles().value(0);
        const QString path = typed.endsWith(u'.' + suffix) ? typed : formats::withSuffix(typed, suffix);
        if (path == typed || !QFileInfo::exists(path) || mayReplace(parent, title, path))
            return path;
    }
    return {};
}

} // namespace agogic::app
