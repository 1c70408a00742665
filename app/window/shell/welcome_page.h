#pragma once

#include <QFrame>

class QLabel;

namespace agogic::app {

class FileMenu;

/// What the window shows while nothing is open.
class WelcomePage : public QFrame {
    Q_OBJECT

public:
    WelcomePage(FileMenu& files, QAction* record, QAction* showLibrary, QWidget* parent = nullptr);

    /// Says which files are on their way; with none, it invites again.
    void showOpening(const QStringList& paths);

protected:
    void showEvent(QShowEvent* event) override;

private:
    FileMenu& files_;
    QLabel* title_;
    QWidget* recent_;
};

} // namespace agogic::app
