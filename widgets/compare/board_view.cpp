#include "widgets/compare/board_view.h"

#include "widgets/charts/form_bands.h"
#include "widgets/compare/board_parts.h"

#include "widgets/plain_text.h"
#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace agogic::widgets {

BoardView::BoardView(CompareState& state, const Board& board, QWidget* parent)
    : QWidget(parent), state_(state), board_(board), scroll_(new QScrollBar(Qt::Vertical, this)) {
    setAccessibleName(board.title());
    setAccessibleDescription(board.help());
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setMinimumSize(200, 120);
    scroll_->setSingleStep(20);
    connect(scroll_, &QScrollBar::valueChanged, this, &BoardView::redraw);
    connect(&state, &CompareState::pictureChanged, this, &BoardView::redraw);
    connect(&state, &CompareState::contentChanged, this, &BoardView::revealShownRow);
    connect(&state.axis(), &ViewState::cursorsChanged, this, qOverload<>(&QWidget::update));
}

Viewport BoardView::viewport() const {
    if (!laidOut_)
        laidOut_.emplace(board_.viewportIn(state_, rect()));
    laidOut_->scroll = scroll_->value();
    return *laidOut_;
}

void BoardView::redraw() {
    constexpr int barWidth = 12;
    laidOut_.reset();
    picture_ = {};
    if (!isVisible())
        return;
    const QRectF box = viewport().box;
    const double hidden = board_.hasContent(state_) ? board_.leastHeight(viewport()) - box.height() : 0;
    scroll_->setGeometry(width() - barWidth - 2, qRound(box.top()), barWidth, qRound(box.height()));
    scroll_->setRange(0, static_cast<int>(std::max(0.0, std::ceil(hidden))));
    scroll_->setPageStep(static_cast<int>(box.height()));
    scroll_->setVisible(hidden > 0);
    update();
}

void BoardView::revealShownRow() {
    redraw();
    if (!isVisible() || std::exchange(revealed_, state_.shownRow()) == revealed_ || !revealed_ ||
        !board_.hasContent(state_))
        return;
    if (const std::optional<double> offset = board_.scrollToReveal(viewport(), *revealed_))
        scroll_->setValue(static_cast<int>(*offset));
}

void BoardView::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
}

void BoardView::showEvent(QShowEvent* /*event*/) {
    revealShownRow();
}

void BoardView::paintEvent(QPaintEvent* /*event*/) {
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatio()) {
        picture_ = QPixmap(size() * devicePixelRatio());
        picture_.setDevicePixelRatio(devicePixelRatio());
        picture_.fill(state_.axis().theme().paper);
        QPainter painter(&picture_);
        board_.paintWhole(viewport(), painter, false);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    if (board_.hasContent(state_))
        board_.paintCursors(viewport(), painter);
}

BoardHit BoardView::hitAt(QPointF point) const {
    if (point.y() < viewport().box.top())
        return {"<p>" + board_.help().toHtmlEscaped()};
    if (const std::optional<Frame> axis = frame(); axis && viewport().showsForm && point.x() >= axis->area().left()) {
        const double depth = point.y() - viewport().box.top() - rulerPixels;
        if (const PlacedSection* section = formBandAt(axis->scene(), axis->beatAt(point.x()), depth))
            return {sectionText(axis->scene(), *section), nullptr, section->beats};
    }
    return board_.hasContent(state_) ? board_.hitAt(viewport(), point) : BoardHit{};
}

std::optional<Frame> BoardView::frame() const {
    const std::optional<QRectF> area = board_.hasContent(state_) ? board_.axisArea(viewport()) : std::nullopt;
    return area ? std::optional(Frame(state_.axis(), *area, 0, 1)) : std::nullopt;
}

void BoardView::mousePressEvent(QMouseEvent* event) {
    pressPoint_ = event->position();
    isDragging_ = false;
}

void BoardView::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<Frame> axis = frame();
    if (event->buttons().testFlag(Qt::LeftButton) && axis && axis->area().contains(pressPoint_)) {
        const auto [left, right] = std::minmax({pressPoint_.x(), event->position().x()});
        isDragging_ = isDragging_ || right - left >= QApplication::startDragDistance();
        const BarGrid& bars = viewport().table().bars();
        if (isDragging_)
            emit state_.selectionRequested(
                {bars.startOf(bars.indexAt(axis->beatAt(left))), bars.startOf(bars.indexAt(axis->beatAt(right)) + 1)});
        return;
    }
    const BoardHit hit = hitAt(event->position());
    setCursor(hit.recording || hit.beats ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(), plainToolTip(hit.text), this);
}

void BoardView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || std::exchange(isDragging_, false))
        return;
    if (const BoardHit hit = hitAt(event->position()); hit.recording || hit.beats)
        emit state_.clicked(hit, event->modifiers().testFlag(Qt::ControlModifier));
}

void BoardView::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    const QPoint turn = event->angleDelta();
    const bool isSideways = std::abs(turn.x()) > std::abs(turn.y());
    const std::optional<Frame> axis = frame();
    if (axis && event->modifiers().testFlag(Qt::ControlModifier))
        emit state_.zoomRequested(std::pow(1.25, turn.y() / notch), axis->beatAt(event->position().x()));
    else if (scroll_->maximum() > 0 && !isSideways && !event->modifiers().testFlag(Qt::ShiftModifier))
        scroll_->setValue(scroll_->value() - turn.y() / 2);
    else if (axis)
        emit state_.panRequested(-0.1 * (isSideways ? turn.x() : turn.y()) / notch);
}

} // namespace agogic::widgets
