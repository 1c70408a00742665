#include "widgets/score/score_view.h"

#include "core/base/interpolation.h"
#include "core/base/tolerances.h"
#include "widgets/plain_text.h"
#include "widgets/score/note_text.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {
namespace {

constexpr int sideMargin = 18;
constexpr int systemGap = 16;
constexpr QMargins keyMargins(12, 0, 12, 6);

} // namespace

ScoreView::ScoreView(ViewState& view, QWidget* parent)
    : QAbstractScrollArea(parent), view_(view), key_(new QWidget(this)) {
    setObjectName("scoreView");
    setAccessibleName(tr("Score"));
    setFrameShape(NoFrame);
    // A bar that came and went would change the width, and with that the line breaks.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(40);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    key_->installEventFilter(this);
    glide_.setDuration(450);
    glide_.setEasingCurve(QEasingCurve::InOutSine);
    connect(&glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (glide_.state() == QAbstractAnimation::Running)
            verticalScrollBar()->setValue(value.toInt());
    });
    connect(verticalScrollBar(), &QScrollBar::actionTriggered, &glide_, &QAbstractAnimation::stop);

    for (const auto changed : {&ViewState::sceneChanged, &ViewState::pictureChanged})
        connect(&view, changed, this, &ScoreView::layOutIfChanged);
    connect(&view, &ViewState::optionsChanged, this, &ScoreView::wantedWidthChanged);
    connect(&view, &ViewState::shownTimesChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&view, &ViewState::selectionChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&view, &ViewState::cursorsChanged, this, &ScoreView::moveCursors);
    connect(&view, &ViewState::revealRequested, this, &ScoreView::bringIntoSight);
    connect(&view, &ViewState::noteChosen, this, &ScoreView::describeChosenNote);
}

double ScoreView::sheetWidth() const {
    return std::max(viewport()->width() - 2 * sideMargin, 100);
}

int ScoreView::wantedSystemWidth() const {
    // In steps, so that a slight change of size needs no new engraving.
    constexpr int step = 6;
    return step *
           std::clamp(static_cast<int>(std::lround(sheetWidth() / view_.options().score.staffSpace / step)), 7, 60);
}

void ScoreView::setEngraving(ScoreGeometryPtr geometry) {
    if (std::exchange(geometry_, std::move(geometry)) != geometry_)
        layOut();
}

void ScoreView::layOutIfChanged() {
    if (sheetRevision_ != view_.revision() || laidOutWidth_ != sheetWidth())
        layOut();
}

void ScoreView::layOut() {
    if (std::exchange(isLayingOut_, true))
        return;
    // The measure at the top stays there.
    std::optional<std::size_t> anchor;
    double belowAnchor = 0;
    if (sheet_ && verticalScrollBar()->value() > 0 && geometry_ && sheet_->geometry().score() == geometry_->score()) {
        const std::size_t system = systemAt(0);
        const std::vector<std::size_t>& measures = sheet_->geometry().measuresIn(system);
        anchor = measures.empty() ? std::nullopt : std::optional(measures.front());
        belowAnchor = -originOf(system).y();
    }
    // The opening systems, which come first, may not have reached the bars that were played.
    const bool wasEmpty = !sheet_ || (!sheet_->geometry().engraving().isWhole && verticalScrollBar()->value() == 0);
    sheet_.reset();
    tiles_.clear();
    sheetScene_ = view_.scene();
    sheetRevision_ = view_.revision();
    laidOutWidth_ = sheetWidth();
    if (isVisible() && sheetScene_ && sheetScene_->playedScore && geometry_ &&
        geometry_->score() == sheetScene_->recording->writtenScore)
        sheet_.emplace(view_, geometry_, laidOutWidth_, ScoreLabels::Medium::Screen);

    const double keyHeight =
        sheet_ ? paintKeys(nullptr, sheet_->keys(), width() - keyMargins.left() - keyMargins.right(), view_.theme())
               : 0;
    key_->setGeometry(0, 0, viewport()->width(), sheet_ ? static_cast<int>(keyHeight) + keyMargins.bottom() : 0);
    setViewportMargins(0, key_->height(), 0, 0);
    tops_.assign(1, sheet_
                        ? std::round(paintScoreTitle(nullptr, geometry_->engraving(), laidOutWidth_, view_.theme())) +
                              systemGap
                        : 0);
    for (std::size_t system = 0; sheet_ && system < sheet_->systemCount(); ++system)
        tops_.push_back(tops_.back() + std::ceil(sheet_->heightOf(system)) + systemGap);
    verticalScrollBar()->setRange(0, std::max(0, static_cast<int>(tops_.back()) - viewport()->height()));
    const MeasurePlace* place = sheet_ && anchor ? geometry_->placeOf(*anchor) : nullptr;
    verticalScrollBar()->setValue(place != nullptr ? static_cast<int>(tops_[place->system] + belowAnchor) : 0);
    if (const std::optional<std::size_t> system =
            wasEmpty
                ? systemOf(view_.visible().contains(view_.playhead()) ? view_.playhead() : view_.visible().from + 1)
                : std::nullopt;
        system > 0U)
        verticalScrollBar()->setValue(static_cast<int>(tops_[*system]) - systemGap / 2);
    soundingSystem_ = systemOf(view_.playhead());
    isLayingOut_ = false;
    key_->update();
    viewport()->update();
}

QPointF ScoreView::originOf(std::size_t system) const {
    return {sideMargin, tops_[system] - verticalScrollBar()->value()};
}

std::size_t ScoreView::systemAt(double y) const {
    return pieceAt(tops_, y + verticalScrollBar()->value() + systemGap / 2.0);
}

std::optional<std::size_t> ScoreView::systemOf(double beat) const {
    if (!sheet_)
        return std::nullopt;
    const analysis::PlayedScore& score = *sheetScene_->playedScore;
    const MeasurePlace* place = geometry_->placeOf(score.occurrences()[score.occurrenceAt(beat + beatInset)].measure);
    return place != nullptr ? std::optional(place->system) : std::nullopt;
}

std::optional<QRectF> ScoreView::headOf(analysis::PlayedNoteIndex note) const {
    const MeasurePlace* place =
        sheet_ ? geometry_->placeOf(sheetScene_->playedScore->occurrences()[note.occurrence].measure) : nullptr;
    if (place == nullptr)
        return std::nullopt;
    const ShownSystem shown = sheet_->shown(place->system);
    const ShownNote* found = shown.find(note);
    return found != nullptr ? std::optional(found->head.translated(originOf(place->system))) : std::nullopt;
}

// A system takes some milliseconds to draw, and the cursor crosses it sixty times a second.
const QImage& ScoreView::tileOf(std::size_t system) {
    std::vector<std::optional<std::size_t>> times;
    for (const std::size_t measure : geometry_->measuresIn(system))
        times.push_back(view_.shownTimes().of(measure));
    Tile& tile = tiles_[system];
    const double ratio = devicePixelRatio();
    if (!tile.image.isNull() && tile.times == times && tile.image.devicePixelRatio() == ratio)
        return tile.image;
    tile = {
        QImage((QSizeF(viewport()->width(), tops_[system + 1] - tops_[system]) * ratio).toSize(), QImage::Format_RGB32),
        times};
    tile.image.setDevicePixelRatio(ratio);
    tile.image.fill(view_.theme().paper);
    QPainter painter(&tile.image);
    painter.translate(sideMargin, systemGap / 2.0);
    sheet_->paint(painter, system);
    return tile.image;
}

std::vector<ScoreView::Cursor> ScoreView::cursorsOf(std::size_t system) const {
    const Theme& theme = view_.theme();
    const ShownSystem shown = sheet_->shown(system);
    const auto [top, bottom] = sheet_->cursorExtent(system);
    std::vector<Cursor> cursors;
    const auto addLine = [&, top = top, bottom = bottom](std::optional<double> beat, double width,
                                                         const QColor& colour) {
        if (const std::optional<double> x = beat ? shown.xOf(*beat) : std::nullopt)
            cursors.push_back({QRectF(*x - width / 2, top, width, bottom - top).translated(originOf(system)), colour});
    };
    addLine(view_.hover(), 1, withAlpha(theme.mutedInk, 0.35));
    if (view_.playhead() > sheetScene_->extent.from)
        addLine(view_.playhead(), 2.5, withAlpha(theme.accent, 0.8));
    if (const ShownNote* note = view_.chosenNote() ? shown.find(*view_.chosenNote()) : nullptr)
        cursors.push_back({note->head.translated(originOf(system)).adjusted(-4, -4, 4, 4), theme.accent, true});
    return cursors;
}

void ScoreView::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    painter.fillRect(event->rect(), view_.theme().paper);
    if (!sheet_)
        return;
    if (event->rect().top() < originOf(0).y()) {
        painter.translate(sideMargin, systemGap / 2.0 - verticalScrollBar()->value());
        paintScoreTitle(&painter, geometry_->engraving(), laidOutWidth_, view_.theme());
        painter.resetTransform();
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t system = systemAt(event->rect().top()); system <= systemAt(event->rect().bottom()); ++system) {
        const QPointF origin = originOf(system);
        painter.drawImage(QPointF(0, origin.y() - systemGap / 2.0), tileOf(system));
        const auto [top, bottom] = sheet_->cursorExtent(system);
        for (const Span& span : view_.selection()
                                    ? sheet_->shown(system).spansOf(*view_.selection(), ShownSystem::Times::Any)
                                    : std::vector<Span>())
            painter.fillRect(QRectF(QPointF(span.leftEdge, top), QPointF(span.rightEdge, bottom)).translated(origin),
                             withAlpha(view_.theme().accent, 0.13));
        for (const Cursor& cursor : cursorsOf(system)) {
            painter.setPen(QPen(cursor.colour, 1.8));
            if (cursor.isFrame)
                painter.drawRect(cursor.box);
            else
                painter.fillRect(cursor.box, cursor.colour);
        }
    }
    const std::size_t first = systemAt(-viewport()->height());
    const std::size_t last = systemAt(2 * viewport()->height());
    std::erase_if(tiles_, [&](const auto& tile) { return tile.first < first || tile.first > last; });
}

void ScoreView::moveCursors() {
    if (!sheet_)
        return;
    // The page is turned only for someone who is reading along, and not for one who has scrolled away.
    const std::optional<std::size_t> before = std::exchange(soundingSystem_, systemOf(view_.playhead()));
    const bool isReadingAlong = before && (glide_.state() == QAbstractAnimation::Running ||
                                           (*before >= systemAt(0) && *before <= systemAt(viewport()->height())));
    if (before != soundingSystem_ && isReadingAlong && !pressBeat_)
        bringIntoSight(view_.playhead());

    QRegion region;
    for (std::size_t system = systemAt(0); system <= systemAt(viewport()->height()); ++system) {
        for (const Cursor& cursor : cursorsOf(system))
            region += cursor.box.toAlignedRect().adjusted(-2, -2, 2, 2);
    }
    viewport()->update(std::exchange(cursorRegion_, region) + region);
}

// With the system after it, so that the reader can look ahead.
void ScoreView::bringIntoSight(double beat) {
    const std::optional<std::size_t> system = systemOf(beat);
    if (!system || pressBeat_)
        return;
    const int from = verticalScrollBar()->value();
    const int aim = glide_.state() == QAbstractAnimation::Running ? glide_.endValue().toInt() : from;
    const int top = static_cast<int>(tops_[*system]) - systemGap / 2;
    const int bottom = static_cast<int>(tops_[std::min(*system + 2, tops_.size() - 1)]) - systemGap / 2;
    if (top >= aim && bottom <= aim + viewport()->height())
        return;
    glide_.stop();
    glide_.setStartValue(from);
    glide_.setEndValue(std::min(*system == 0 ? 0 : top, verticalScrollBar()->maximum()));
    glide_.start();
}

void ScoreView::describeChosenNote() {
    if (!sheet_ || !view_.chosenNote())
        return;
    const QString text = noteText(*sheetScene_, *view_.chosenNote());
    setAccessibleDescription(text);
    const int toGo =
        glide_.state() == QAbstractAnimation::Running ? glide_.endValue().toInt() - verticalScrollBar()->value() : 0;
    if (const std::optional<QRectF> head = headOf(*view_.chosenNote()))
        QToolTip::showText(viewport()->mapToGlobal(head->bottomRight().toPoint() - QPoint(0, toGo)), plainToolTip(text),
                           this);
}

void ScoreView::scrollContentsBy(int across, int down) {
    cursorRegion_.translate(across, down);
    viewport()->scroll(across, down);
}

void ScoreView::resizeEvent(QResizeEvent* /*event*/) {
    layOutIfChanged();
    verticalScrollBar()->setPageStep(viewport()->height() * 9 / 10);
    verticalScrollBar()->setRange(
        0, tops_.empty() ? 0 : std::max(0, static_cast<int>(tops_.back()) - viewport()->height()));
    emit wantedWidthChanged();
}

void ScoreView::showEvent(QShowEvent* /*event*/) {
    sheet_.reset();
    layOut();
    emit wantedWidthChanged();
}

// The lanes take over at the same bars.
void ScoreView::hideEvent(QHideEvent* event) {
    if (!sheet_ || event->spontaneous() || sheetScene_ != view_.scene())
        return;
    const std::size_t first = systemAt(systemGap + viewport()->height() / 8.0);
    const bool showsPlayhead = soundingSystem_ >= first && soundingSystem_ <= systemAt(viewport()->height());
    const std::optional<double> beat = showsPlayhead ? view_.playhead() : sheet_->shown(first).beatAt(0);
    sheet_.reset();
    if (beat)
        view_.reveal(*beat);
}

bool ScoreView::eventFilter(QObject* watched, QEvent* event) {
    if (watched != key_ || event->type() != QEvent::Paint || !sheet_)
        return QAbstractScrollArea::eventFilter(watched, event);
    QPainter painter(key_);
    painter.fillRect(key_->rect(), view_.theme().paper);
    painter.fillRect(0, key_->height() - 1, key_->width(), 1, view_.theme().border);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(keyMargins.left(), keyMargins.top());
    paintKeys(&painter, sheet_->keys(), width() - keyMargins.left() - keyMargins.right(), view_.theme());
    return true;
}

bool ScoreView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave)
        view_.setHover(std::nullopt);
    return QAbstractScrollArea::viewportEvent(event);
}

std::optional<double> ScoreView::beatAt(QPointF point) const {
    return sheet_ ? sheet_->shown(systemAt(point.y())).beatAt(point.x() - sideMargin) : std::nullopt;
}

Hit ScoreView::hitAt(QPointF point) const {
    return sheet_ ? sheet_->hitAt(systemAt(point.y()), point - originOf(systemAt(point.y()))) : Hit{};
}

void ScoreView::mousePressEvent(QMouseEvent* event) {
    pressPoint_ = event->position();
    pressBeat_ = event->button() == Qt::LeftButton ? beatAt(pressPoint_) : std::nullopt;
    isDragging_ = false;
}

// Both ends are taken from the run in which the drag began, if that has them. Otherwise a drag within a repeated
// passage could take in a whole other time through it.
void ScoreView::selectTo(QPointF point) {
    const std::optional<double> beat = beatAt(point);
    if (!beat)
        return;
    const analysis::PlayedScore& score = *sheetScene_->playedScore;
    const analysis::Occurrence& start = score.occurrences()[score.occurrenceAt(*pressBeat_)];
    const analysis::Occurrence* end = &score.occurrences()[score.occurrenceAt(*beat)];
    const auto isForward = end->measure >= start.measure;
    const auto distance = [&](std::size_t index) {
        const double beats = score.occurrences()[index].beats.from - start.beats.from;
        return (beats >= 0) == isForward ? std::abs(beats) : HUGE_VAL;
    };
    if (const std::size_t nearest = std::ranges::min(score.timesThrough(end->measure), {}, distance);
        std::isfinite(distance(nearest)))
        end = &score.occurrences()[nearest];
    view_.setSelection(BeatRange{std::max(std::min(start.beats.from, end->beats.from), sheetScene_->extent.from),
                                 std::min(std::max(start.beats.to, end->beats.to), sheetScene_->extent.to)});
}

void ScoreView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (event->buttons().testFlag(Qt::LeftButton) && pressBeat_) {
        isDragging_ = isDragging_ || (point - pressPoint_).manhattanLength() >= QApplication::startDragDistance();
        const double beyond = point.y() - std::clamp<double>(point.y(), 0, viewport()->height());
        verticalScrollBar()->setValue(verticalScrollBar()->value() + static_cast<int>(beyond / 2));
        if (isDragging_)
            selectTo(point);
        return;
    }
    const Hit hit = hitAt(point);
    view_.setHover(beatAt(point));
    const bool isOnLabel =
        sheet_ && sheet_->labelAt(systemAt(point.y()), point - originOf(systemAt(point.y()))) != nullptr;
    viewport()->setCursor(hit.playable || hit.playsFrom || isOnLabel ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewport()->setToolTip(plainToolTip(hit.text));
    QToolTip::showText(event->globalPosition().toPoint(), viewport()->toolTip(), viewport());
}

void ScoreView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !sheet_)
        return;
    const std::size_t system = systemAt(event->position().y());
    const QPointF point = event->position() - originOf(system);
    const ScoreLabel* label = sheet_->labelAt(system, point);
    const Hit hit = hitAt(event->position());
    if (std::exchange(isDragging_, false)) {
        if (view_.selection())
            view_.selectAndLoop(*view_.selection());
    } else if (label != nullptr && label->kind == ScoreLabel::Kind::Time) {
        const analysis::Occurrence& shown =
            sheetScene_->playedScore->occurrences()[*view_.shownTimes().of(label->measure)];
        view_.stepTime(shown.played.from, point.x() < (label->left + label->textRight) / 2 ? -1 : 1);
    } else if (hit.playsFrom) {
        view_.playFrom(*hit.playsFrom);
    } else if (hit.playable) {
        view_.selectAndPlay(*hit.playable);
    } else if (pressBeat_) {
        if (!view_.selection().value_or(BeatRange{}).contains(*pressBeat_))
            view_.setSelection(std::nullopt);
        emit view_.seekRequested(*pressBeat_);
    }
    // Until now the page has held still, so that what was clicked stays under the pointer.
    pressBeat_.reset();
}

void ScoreView::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    glide_.stop();
    if (event->modifiers().testFlag(Qt::ControlModifier))
        emit zoomRequested(std::pow(1.12, event->angleDelta().y() / notch));
    else
        QAbstractScrollArea::wheelEvent(event);
}

} // namespace agogic::widgets
