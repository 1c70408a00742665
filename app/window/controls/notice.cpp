#include "app/window/controls/notice.h"

#include "widgets/plain_text.h"
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace agogic::app {

Notice::Notice(const QString& name, const QList<QWidget*>& controls) : label_(new QLabel(this)) {
    setObjectName(name);
    setProperty("notice", true);
    label_->setWordWrap(true);
    label_->setTextFormat(Qt::PlainText);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path must not push the window wider.
    label_->setMinimumWidth(1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 6, 12, 6);
    row->setSpacing(10);
    row->addWidget(label_, 1);
    for (QWidget* control : controls)
        row->addWidget(control);
    hide();
}

void Notice::say(const QString& text, const QString& toolTip) {
    label_->setText(text);
    label_->setToolTip(widgets::plainToolTip(toolTip));
    setVisible(!text.isEmpty());
}

QString Notice::text() const {
    return label_->text();
}

QWidget* noticeButton(const QString& text, const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setFocusPolicy(Qt::TabFocus);
    button->setMinimumWidth(std::max(button->sizeHint().width(), button->fontMetrics().horizontalAdvance(text) + 28));
    QObject::connect(button, &QPushButton::clicked, button, act);
    return button;
}

} // namespace agogic::app
