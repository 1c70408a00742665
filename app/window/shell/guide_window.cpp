#include "app/window/shell/guide_window.h"

#include "core/base/messages/text.h"

#include <QFile>
#include <QScreen>
#include <QShortcut>
#include <QTextBlock>

namespace agogic::app {
namespace {

constexpr int textWidth = 800;
constexpr int margin = 24;

} // namespace

GuideWindow::GuideWindow(const QString& name, const QString& title, QWidget* parent) : QTextBrowser(parent) {
    setWindowFlag(Qt::Window);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setAccessibleName(title);
    setOpenLinks(false);
    new QShortcut(Qt::Key_Escape, this, this, &QWidget::close);
    resize(QSize(textWidth + 2 * margin + 24, 900).boundedTo(screen()->availableSize() - QSize(20, 60)));
    QFile file(QStringLiteral(":/guides/%1/%2.md").arg(Text::tr("en", "the code of this language"), name));
    if (file.open(QIODevice::ReadOnly))
        setMarkdown(QString::fromUtf8(file.readAll()));
    document()->setDocumentMargin(margin);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        format.setTopMargin(format.headingLevel() > 1 ? 18 : 6);
        format.setBottomMargin(6);
        QTextCursor(block).setBlockFormat(format);
    }
}

QVariant GuideWindow::loadResource(int /*type*/, const QUrl& name) {
    QImage picture = QImage(":/guides/" + name.fileName())
                         .scaledToWidth(static_cast<int>(textWidth * devicePixelRatio()), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatio());
    return picture;
}

} // namespace agogic::app
