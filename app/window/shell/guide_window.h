#pragma once

#include <QTextBrowser>

namespace agogic::app {

/// One of the guides, in the language of the program. It deletes itself when it is closed.
class GuideWindow : public QTextBrowser {
    Q_OBJECT

public:
    GuideWindow(const QString& name, const QString& title, QWidget* parent);

    /// Fits a picture to the width of the text.
    QVariant loadResource(int type, const QUrl& name) override;
};

} // namespace agogic::app
