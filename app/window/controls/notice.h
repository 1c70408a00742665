#pragma once

#include <QFrame>

class QLabel;

namespace agogic::app {

/// A bar above the views: some words, and what can be done about them.
class Notice : public QFrame {
public:
    Notice(const QString& name, const QList<QWidget*>& controls);

    /// With no text, the bar is hidden.
    void say(const QString& text, const QString& toolTip = {});
    [[nodiscard]] QString text() const;

private:
    QLabel* label_;
};

/// It takes no focus, so Space still plays.
[[nodiscard]] QWidget* noticeButton(const QString& text, const std::function<void()>& act);

} // namespace agogic::app
