#pragma once

#include <QObject>
#include <QPointer>

namespace agogic::app {

/// Space and the arrows play and move through the piece, whatever has the focus. But a control that was reached with
/// Tab needs them itself, and this lets it have them. It watches the whole application while it lives.
class KeyboardFocus : public QObject {
    Q_OBJECT

public:
    explicit KeyboardFocus(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPointer<QObject> tabbedTo_;
};

} // namespace agogic::app
