#pragma once

#include <QFrame>

class QVBoxLayout;

namespace agogic {

class FileMenu;

/// What the window shows while nothing is open.
class WelcomePage : public QFrame {
    Q_OBJECT

public:
    explicit WelcomePage(FileMenu& files, QAction* record, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    FileMenu& files_;
    QWidget* recent_;
};

} // namespace agogic
