#include "app/window/practice/practice_view.h"

#include "core/base/messages/number_text.h"
#include "core/feedback/practice/practice_words.h"
#include "widgets/plain_text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace agogic::app {

PracticeView::PracticeView(const widgets::ViewState& view) : view_(view) {
    setObjectName("practiceMap");
    setAccessibleName(tr("Map of the attempts"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(320, 160);
    connect(&view, &widgets::ViewState::themeChanged, this, &PracticeView::redraw);
    connect(&view, &widgets::ViewState::cursorsChanged, this, qOverload<>(&QWidget::update));
}

void PracticeView::setPractice(std::shared_ptr<const feedback::PracticeLog> practice) {
    practice_ = std::move(practice);
    marks_ = {};
    if (practice_)
        shown_ = widgets::PracticeMap::wholeTimeOf(*practice_);
    redraw();
}

void PracticeView::setMarks(const widgets::PracticeMap::Marks& marks) {
    marks_ = marks;
    const double length = shown_.to - shown_.from;
    if (marks.attempt && !(shown_.contains(marks.seconds.from) && shown_.contains(marks.seconds.to)))
        showTime(marks.seconds.from - length / 10, length);
    redraw();
}

void PracticeView::zoom(double factor, std::optional<double> anchorSeconds) {
    constexpr double fewestSeconds = 10;
    if (!practice_)
        return;
    const TimeRange whole = widgets::PracticeMap::wholeTimeOf(*practice_);
    const double anchor = anchorSeconds.value_or(marks_.attempt ? marks_.seconds.from : shown_.from);
    const double old = shown_.to - shown_.from;
    const double length = std::min(std::max(old / factor, fewestSeconds), whole.to - whole.from);
    showTime(anchor - (anchor - shown_.from) * length / old, length);
}

void PracticeView::showTime(double from, double length) {
    const TimeRange whole = widgets::PracticeMap::wholeTimeOf(*practice_);
    from = std::max<double>(whole.from, std::min(from, whole.to - length));
    shown_ = {from, from + length};
    redraw();
}

void PracticeView::redraw() {
    picture_ = {};
    update();
}

QString PracticeView::tipAt(QPointF point) const {
    if (const std::optional<std::size_t> attempt = map().attemptAt(point))
        return feedback::attemptText(*practice_, *attempt, practice_->attempts[*attempt]);
    const std::optional<std::size_t> bar = map().barAt(point.y());
    return bar ? tr("%1 · Time: %2 · Attempts: %3")
                     .arg(feedback::spanText(*practice_, {*bar, *bar}).shown(),
                          clockText(practice_->bars[*bar].seconds), QString::number(practice_->bars[*bar].attemptCount))
               : QString();
}

bool PracticeView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !practice_)
        return QWidget::event(event);
    const auto& help = dynamic_cast<const QHelpEvent&>(*event);
    const QString tip = tipAt(help.pos());
    QToolTip::showText(help.globalPos(), tip.isEmpty() ? tip : widgets::plainToolTip(tip), this);
    return true;
}

void PracticeView::paintEvent(QPaintEvent* /*event*/) {
    if (!practice_ || !view_.scene())
        return;
    const widgets::Theme& theme = view_.theme();
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatio()) {
        picture_ = QPixmap(size() * devicePixelRatio());
        picture_.setDevicePixelRatio(devicePixelRatio());
        picture_.fill(theme.paper);
        QPainter painter(&picture_);
        map().paint(painter, theme, marks_);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    map().paintCursor(painter, theme, view_.scene()->timeline.secondsAt(view_.playhead()));
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(theme.accent);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void PracticeView::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
}

void PracticeView::mousePressEvent(QMouseEvent* event) {
    if (!practice_ || event->button() != Qt::LeftButton)
        return;
    if (const std::optional<std::size_t> attempt = map().attemptAt(event->position()))
        emit attemptClicked(*attempt);
    else if (const std::optional<std::size_t> bar = map().barAt(event->position().y()))
        emit barClicked(*bar);
}

void PracticeView::mouseMoveEvent(QMouseEvent* event) {
    setCursor(practice_ && map().attemptAt(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void PracticeView::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    if (!practice_)
        return;
    const QPoint turn = event->angleDelta();
    const double length = shown_.to - shown_.from;
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y()))
        showTime(shown_.from - length / 10 * (turn.x() + turn.y()) / notch, length);
    else
        zoom(std::pow(1.25, turn.y() / notch), map().secondsAt(event->position().x()));
}

} // namespace agogic::app
