#include "widgets/lanes/lane.h"

#include "core/document/wording.h"
#include "widgets/charts/beat_lines.h"
#include "widgets/charts/form_bands.h"
#include "widgets/lanes/plot.h"
#include "widgets/metrics.h"
#include "widgets/plain_text.h"
#include "widgets/score/line_chart.h"
#include "widgets/score/note_text.h"

#include <QToolTip>

namespace agogic::widgets {

Lane::Lane(ViewState& view, const Chart* chart, QWidget* parent)
    : QWidget(parent), view_(view), chart_(chart), plot_(new Plot(view, chart, this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    plot_->installEventFilter(this);
    if (chart != nullptr) {
        setMinimumHeight(metrics::headerHeight + 40);
        setAccessibleName(chart->title());
        setAccessibleDescription(chart->help());
        connect(&view, &ViewState::sceneChanged, this, &Lane::describe);
        connect(&view, &ViewState::noteChosen, this, &Lane::describeChosenNote);
    } else {
        setFixedHeight(metrics::rulerHeight);
        connect(&view, &ViewState::sceneChanged, this, [this] {
            setFixedHeight(metrics::rulerHeight + (view_.scene() ? qRound(formHeightOf(*view_.scene())) : 0));
        });
    }
    connect(&view, &ViewState::pictureChanged, this, &Lane::redrawSoon);
    connect(&view, &ViewState::cursorsChanged, this, [this] {
        if (isVisible() && !redrawPending_)
            plot_->redrawCursors();
    });
}

// For someone who cannot see the picture, the findings say what it shows.
void Lane::describe() {
    QStringList lines{chart_->help()};
    for (const feedback::ReviewedFinding& finding :
         view_.scene() ? view_.scene()->review.shortList() : std::vector<feedback::ReviewedFinding>())
        lines << Text::tr("%1: %2").arg(passageText(*view_.scene()->recording, finding.beats).shown(),
                                        finding.words().shown());
    setAccessibleDescription(lines.join(u'\n'));
}

Frame Lane::frame() const {
    return plot_->frame();
}

void Lane::describeChosenNote() {
    if (chart_ != &notesChart() || !isVisible())
        return;
    const QString text = noteText(*view_.scene(), *view_.chosenNote());
    setAccessibleDescription(text);
    plot_->prepare(plot_->size());
    const std::optional<QRectF> head = view_.showsNotation() ? headOnLine(frame(), *view_.chosenNote()) : std::nullopt;
    const QPointF point = head ? head->bottomRight() : QPointF(frame().x(view_.playhead()), frame().area().bottom());
    QToolTip::showText(plot_->mapToGlobal(point.toPoint()), plainToolTip(text), plot_);
}

void Lane::offerRoomToLine(bool isShown) {
    if (chart_ == &notesChart())
        view_.setLineRoom(isShown ? size().shrunkBy(metrics::laneMargins) : QSize(0, 0));
}

void Lane::hideEvent(QHideEvent* /*event*/) {
    offerRoomToLine(false);
}

void Lane::resizeEvent(QResizeEvent* /*event*/) {
    offerRoomToLine(isVisible());
}

void Lane::showEvent(QShowEvent* /*event*/) {
    offerRoomToLine(true);
    redrawSoon();
}

// A burst of wheel events is drawn once.
void Lane::redrawSoon() {
    if (!isVisible() || std::exchange(redrawPending_, true))
        return;
    QMetaObject::invokeMethod(
        this,
        [this] {
            redrawPending_ = false;
            plot_->redraw();
        },
        Qt::QueuedConnection);
}

bool Lane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Leave)
        view_.setHover(std::nullopt);
    if (!view_.scene())
        return false;
    if (const auto* wheelEvent = dynamic_cast<QWheelEvent*>(event)) {
        wheel(*wheelEvent);
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse == nullptr)
        return false;
    if (editsPoints() && dragger_.handle(*mouse, frame()))
        return true;
    if (event->type() == QEvent::MouseMove)
        move(*mouse);
    else if (event->type() == QEvent::MouseButtonRelease)
        release(*mouse);
    else
        press(*mouse);
    return true;
}

double Lane::beatAt(double x) const {
    return std::clamp<double>(frame().beatAt(x), view_.scene()->extent.from, view_.scene()->extent.to);
}

Hit Lane::hitAt(QPointF point) const {
    if (chart_ == nullptr) {
        const PlacedSection* section = formBandAt(*view_.scene(), beatAt(point.x()), point.y() - metrics::rulerHeight);
        return section != nullptr ? Hit{sectionText(*view_.scene(), *section), section->beats} : Hit{};
    }
    if (point.y() < metrics::headerHeight)
        return {plot_->shownChart()->help(), {}};
    return plot_->hasContent() && frame().area().contains(point) ? plot_->shownChart()->hitAt(frame(), point) : Hit{};
}

/// To whole bars, or to beats once the view is close enough to tell them apart.
BeatRange Lane::snapped(BeatRange range) const {
    constexpr double widePixelsPerBeat = 40;
    const Scene& scene = *view_.scene();
    const BarGrid& bars = scene.timeline.bars();
    if (!scene.hasBars())
        return range;
    if (frame().area().width() / view_.visible().length() > widePixelsPerBeat && plot_->shownChart() != &lineChart())
        range = {std::floor(range.from), std::floor(range.to) + 1};
    else
        range = {bars.startOf(bars.indexAt(range.from)), bars.startOf(bars.indexAt(range.to) + 1)};
    return {std::max(range.from, scene.extent.from), std::min(range.to, scene.extent.to)};
}

void Lane::press(const QMouseEvent& event) {
    pressPoint_ = event.position();
    pressBeat_ = beatAt(pressPoint_.x());
    isDragging_ = false;
}

void Lane::move(const QMouseEvent& event) {
    const double x = event.position().x();
    if (event.buttons().testFlag(Qt::MiddleButton)) {
        view_.pan((std::exchange(pressPoint_, event.position()).x() - x) / frame().area().width());
    } else if (event.buttons().testFlag(Qt::LeftButton)) {
        isDragging_ = isDragging_ || std::abs(x - pressPoint_.x()) >= QApplication::startDragDistance();
        if (isDragging_)
            view_.setSelection(snapped({std::min(pressBeat_, beatAt(x)), std::max(pressBeat_, beatAt(x))}));
    } else {
        hover(event);
    }
}

void Lane::hover(const QMouseEvent& event) {
    const Hit hit = hitAt(event.position());
    view_.setHover(beatAt(event.position().x()));
    if (editsPoints() && beatLineAt(frame(), event.position().x()))
        plot_->setCursor(Qt::SplitHCursor);
    else
        plot_->setCursor(hit.playable || hit.playsFrom ? Qt::PointingHandCursor : Qt::ArrowCursor);
    const bool isHelp = chart_ != nullptr && hit.text == plot_->shownChart()->help();
    plot_->setToolTip(plainToolTip(hit.text));
    if (!isHelp)
        QToolTip::showText(event.globalPosition().toPoint(), plot_->toolTip(), plot_);
}

void Lane::release(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton)
        return;
    if (std::exchange(isDragging_, false)) {
        if (plot_->shownChart() == &lineChart() && view_.selection())
            view_.selectAndLoop(*view_.selection());
        return;
    }
    const Hit hit = hitAt(event.position());
    if (hit.playsFrom) {
        view_.playFrom(*hit.playsFrom);
        return;
    }
    if (hit.playable) {
        view_.selectAndPlay(*hit.playable);
        return;
    }
    const double beat = beatAt(event.position().x());
    if (!view_.selection().value_or(BeatRange{}).contains(beat))
        view_.setSelection(std::nullopt);
    emit view_.seekRequested(beat);
}

void Lane::wheel(const QWheelEvent& event) {
    constexpr double notch = 120;
    const QPoint turn = event.angleDelta();
    if (event.modifiers().testFlag(Qt::ControlModifier))
        view_.zoom(std::pow(1.25, turn.y() / notch), beatAt(event.position().x()));
    else
        view_.pan(-0.1 * (std::abs(turn.x()) > std::abs(turn.y()) ? turn.x() : turn.y()) / notch);
}

} // namespace agogic::widgets
