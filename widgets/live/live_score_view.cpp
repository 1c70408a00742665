#include "widgets/live/live_score_view.h"

#include "core/base/interpolation.h"
#include "core/music/spelling.h"
#include "widgets/charts/note_marks.h"
#include "widgets/score/notation_painter.h"

#include <QPaintEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {
namespace {

constexpr int liveMargin = 18;
constexpr double liveSystemGap = 14;
constexpr double liveStripHeight = 52;
/// The brace stands to the left of the staves.
constexpr double liveBraceSpaces = 2.5;

void paintPlainSystem(QPainter& painter, const EngravedSystem& system, double scale, const Theme& theme) {
    const QColor staffColour = mix(theme.paper, theme.ink, 0.72);
    for (const EngravedShape& shape : system.shapes)
        paintShape(painter, shape, scale * shape.origin, scale,
                   shape.kind == EngravedShape::Kind::StaffLine ? staffColour : theme.ink);
    for (const EngravedText& text : system.texts) {
        const double size = scale * text.size / EngravedText::fontPixels;
        painter.save();
        painter.translate(scale * text.origin);
        painter.scale(size, size);
        painter.setFont(text.font);
        painter.setPen(theme.ink);
        painter.drawText(QPointF(), text.text);
        painter.restore();
    }
}

} // namespace

LiveScoreView::LiveScoreView(const ViewState& view, const LivePlaying& playing, QWidget* parent)
    : QAbstractScrollArea(parent), view_(view), playing_(playing) {
    setObjectName("liveScore");
    setAccessibleName(tr("Score"));
    setFrameShape(NoFrame);
    // A bar that came and went would change the width, and with that the line breaks.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(40);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    glide_.setDuration(400);
    glide_.setEasingCurve(QEasingCurve::InOutSine);
    connect(&glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (glide_.state() == QAbstractAnimation::Running)
            verticalScrollBar()->setValue(value.toInt());
    });
    connect(verticalScrollBar(), &QScrollBar::actionTriggered, &glide_, &QAbstractAnimation::stop);
    connect(&view, &ViewState::themeChanged, this, &LiveScoreView::layOut);
    connect(&view, &ViewState::optionsChanged, this, &LiveScoreView::wantedWidthChanged);
}

int LiveScoreView::wantedSystemWidth() const {
    // In steps, so that a slight change of size needs no new engraving.
    constexpr int step = 6;
    const double spaces = (viewport()->width() - 2 * liveMargin) / view_.options().score.staffSpace;
    return step * std::clamp(static_cast<int>(std::lround(spaces / step)), 7, 60);
}

void LiveScoreView::setEngraving(ScoreGeometryPtr geometry) {
    if (std::exchange(geometry_, std::move(geometry)) != geometry_)
        layOut();
}

void LiveScoreView::layOut() {
    tiles_.clear();
    tops_.assign(1, 0);
    glide_.stop();
    if (geometry_) {
        scale_ = std::max(viewport()->width() - 2 * liveMargin, 100) /
                 (geometry_->engraving().systemWidth.value_or(1) + liveBraceSpaces);
        for (std::size_t system = 0; system < geometry_->systemCount(); ++system)
            tops_.push_back(tops_.back() + liveSystemGap + std::ceil(scale_ * geometry_->system(system).box.height()) +
                            liveStripHeight);
    }
    verticalScrollBar()->setPageStep(viewport()->height() * 9 / 10);
    verticalScrollBar()->setRange(0, std::max(0, static_cast<int>(tops_.back()) - viewport()->height()));
    shownSystem_ = currentSystem();
    verticalScrollBar()->setValue(shownSystem_ ? positionShowing(*shownSystem_, 0) : 0);
    viewport()->update();
}

std::optional<std::size_t> LiveScoreView::currentSystem() const {
    const std::size_t measure = playing_.cursor ? playing_.cursor->measure : playing_.firstPractised;
    const MeasurePlace* place =
        geometry_ && measure < geometry_->score()->notation.size() ? geometry_->placeOf(measure) : nullptr;
    return place != nullptr ? std::optional(place->system) : std::nullopt;
}

int LiveScoreView::positionShowing(std::size_t system, int from) const {
    // A player who practises reads no further than those bars, and goes back to their start.
    const MeasurePlace* last = playing_.practisedCount > 0
                                   ? geometry_->placeOf(playing_.firstPractised + playing_.practisedCount - 1)
                                   : nullptr;
    const std::size_t readSystems = last != nullptr && system >= last->system ? 1 : 2;
    const double bottom = tops_[std::min(system + readSystems, tops_.size() - 1)];
    const bool isInSight = tops_[system] >= from && bottom <= from + viewport()->height();
    return isInSight ? from : std::min(static_cast<int>(tops_[system]), verticalScrollBar()->maximum());
}

void LiveScoreView::showPlaying() {
    const std::optional<std::size_t> system =
        playing_.cursor || playing_.practisedCount > 0 ? currentSystem() : std::nullopt;
    if (playing_.cursor && system && system == shownSystem_) {
        viewport()->update(rowOf(*system));
        return;
    }
    viewport()->update();
    if (!system)
        return;
    shownSystem_ = system;
    const int from = verticalScrollBar()->value();
    const int aim = glide_.state() == QAbstractAnimation::Running ? glide_.endValue().toInt() : from;
    if (const int to = positionShowing(*system, aim); to != aim) {
        glide_.stop();
        glide_.setStartValue(from);
        glide_.setEndValue(to);
        glide_.start();
    }
}

QRect LiveScoreView::rowOf(std::size_t system) const {
    return {0, static_cast<int>(tops_[system]) - verticalScrollBar()->value(), viewport()->width(),
            static_cast<int>(tops_[system + 1] - tops_[system])};
}

QPointF LiveScoreView::originOf(std::size_t system) const {
    return {liveMargin + (liveBraceSpaces - 0.5) * scale_,
            rowOf(system).top() + liveSystemGap - scale_ * geometry_->system(system).box.top()};
}

QRectF LiveScoreView::stripOf(std::size_t system) const {
    const double left = originOf(system).x();
    const double right = left + scale_ * geometry_->system(system).box.right();
    return {left, rowOf(system).bottom() - liveStripHeight + 4, right - left, liveStripHeight - 4};
}

double LiveScoreView::xOf(std::size_t measure, double offset) const {
    const MeasurePlace& place = *geometry_->placeOf(measure);
    const double length = geometry_->score()->notation[measure].length;
    const double share = length > 0 ? std::clamp(offset / length, 0.0, 1.0) : 0;
    return originOf(place.system).x() + scale_ * readPolyline(place.shares, place.xs, share);
}

// Small departures are drawn large, and half or twice the tempo still lies within the strip.
double LiveScoreView::yOfTempo(const QRectF& strip, double tempo) const {
    constexpr double steepness = 2.5;
    return strip.center().y() -
           (strip.height() / 2 - 1) * std::tanh(steepness * std::log(tempo / playing_.middleTempo));
}

std::optional<QRectF> LiveScoreView::cursorBox() const {
    constexpr double width = 3;
    const std::optional<std::size_t> system = playing_.cursor ? currentSystem() : std::nullopt;
    if (!system)
        return std::nullopt;
    const double x = xOf(playing_.cursor->measure, playing_.cursor->offset);
    const double top = std::max<double>(rowOf(*system).top(), originOf(*system).y() - 2 * scale_);
    return QRectF(QPointF(x - width / 2, top), QPointF(x + width / 2, stripOf(*system).bottom()));
}

// A system takes some milliseconds to draw, and the cursor crosses it many times a second.
const QImage& LiveScoreView::tileOf(std::size_t system) {
    QImage& tile = tiles_[system];
    const double ratio = devicePixelRatio();
    if (!tile.isNull() && tile.devicePixelRatio() == ratio)
        return tile;
    const QRect row = rowOf(system);
    tile = QImage((QSizeF(row.size()) * ratio).toSize(), QImage::Format_RGB32);
    tile.setDevicePixelRatio(ratio);
    tile.fill(view_.theme().paper);
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(originOf(system) - row.topLeft());
    paintPlainSystem(painter, geometry_->system(system), scale_, view_.theme());
    return tile;
}

void LiveScoreView::paintPractised(QPainter& painter, std::size_t system) const {
    const QPointF origin = originOf(system);
    const EngravedSystem& engraved = geometry_->system(system);
    for (const std::size_t measure : geometry_->measuresIn(system)) {
        if (measure < playing_.firstPractised || measure >= playing_.firstPractised + playing_.practisedCount)
            continue;
        const MeasurePlace& place = *geometry_->placeOf(measure);
        painter.fillRect(QRectF(origin + scale_ * QPointF(place.left, engraved.box.top()),
                                origin + scale_ * QPointF(place.right, engraved.box.bottom()))
                             .toRect(),
                         withAlpha(view_.theme().accent, 0.1));
    }
}

void LiveScoreView::paintTempi(QPainter& painter, std::size_t system, const align::MeasureTempi& tempi) const {
    const QRectF strip = stripOf(system);
    QPolygonF line;
    for (const std::size_t measure : geometry_->measuresIn(system)) {
        const auto found = tempi.find(measure);
        if (found == tempi.end() || found->second.empty()) {
            painter.drawPolyline(std::exchange(line, {}));
            continue;
        }
        for (const align::TempoPoint& point : found->second)
            line << QPointF(xOf(measure, point.offset), yOfTempo(strip, point.tempo));
    }
    painter.drawPolyline(line);
}

void LiveScoreView::paintStrip(QPainter& painter, std::size_t system) const {
    const Theme& theme = view_.theme();
    const QRectF strip = stripOf(system);
    const QPen aim(theme.mutedInk, 1, Qt::DashLine);
    const QString label = QString::number(std::lround(playing_.middleTempo));
    painter.setFont(chartFont(11));
    painter.setPen(theme.mutedInk);
    painter.drawText(strip, Qt::AlignLeft | Qt::AlignVCenter, label);
    const double middle = std::floor(strip.center().y()) + 0.5;
    painter.setPen(playing_.hasTarget ? aim : QPen(theme.grid));
    painter.drawLine(
        QLineF(strip.left() + painter.fontMetrics().horizontalAdvance(label) + 6, middle, strip.right(), middle));
    painter.setPen(aim);
    paintTempi(painter, system, playing_.referenceTempi);
    painter.setPen(QPen(theme.accent, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    paintTempi(painter, system, playing_.trace.tempi());
}

// It stands at its own pitch, on the staff of the written note that is nearest to it.
void LiveScoreView::paintWrongNote(QPainter& painter, std::size_t system, const align::FollowedNote& note) const {
    const std::size_t measure = note.place->measure;
    const MeasurePlace* place = geometry_->placeOf(measure);
    if (place == nullptr || place->system != system || place->notes.empty())
        return;
    const Notation& notation = geometry_->score()->notation;
    const EngravedSystem& engraved = geometry_->system(system);
    const auto writtenAt = [&](std::size_t drawn) -> const WrittenNote& {
        const NoteIndex index = *engraved.notes[drawn].written;
        return notation[index.measure].notes[index.note];
    };
    const std::size_t beside = std::ranges::min(place->notes, {}, [&](std::size_t drawn) {
        constexpr double semitonesPerQuarter = 4;
        return std::abs(writtenAt(drawn).pitch - note.pitch) +
               semitonesPerQuarter * std::abs(writtenAt(drawn).position - note.place->offset);
    });
    const Spelling played = spellingIn(notation, measure, note.pitch);
    const double level =
        std::clamp(engraved.notes[beside].head.center().y() - (played.step - spellingOf(writtenAt(beside)).step) / 2.0,
                   engraved.box.top() - 1, engraved.box.bottom() + 1);
    const double y = originOf(system).y() + scale_ * level;
    const NoteStyle style{{}, slipColour(view_.theme(), NoteLabel::Wrong), NoteStyle::Cue::Wrong};
    double left = xOf(measure, note.place->offset) + 0.9 * scale_;
    if (played.alter != 0 || isAlteredNear(notation, measure, played.letter())) {
        const EngravedShape sign{.path = accidentalGlyph(played.alter)};
        paintShape(painter, sign, {left, y}, 0.8 * scale_, style.colour);
        left += 0.8 * scale_ * sign.path.boundingRect().right() + 0.1 * scale_;
    }
    drawCue(painter, style, {left, y - scale_ / 2, 1.2 * scale_, scale_});
}

void LiveScoreView::paintCursor(QPainter& painter) const {
    const std::optional<QRectF> box = cursorBox();
    if (!box)
        return;
    const Theme& theme = view_.theme();
    painter.fillRect(*box, withAlpha(theme.accent, 0.75));
    const std::optional<double> tempo = playing_.trace.tempo();
    if (!tempo)
        return;
    constexpr QSizeF room(34, 18);
    const QRectF strip = stripOf(*currentSystem());
    const double top =
        std::clamp(yOfTempo(strip, *tempo) - room.height() / 2, strip.top(), strip.bottom() - room.height());
    const QRectF label({std::min(box->right() + 3, viewport()->width() - room.width()), top}, room);
    painter.fillRect(label, withAlpha(theme.paper, 0.85));
    painter.setFont(chartFont(15, true));
    painter.setPen(theme.accent);
    painter.drawText(label, Qt::AlignCenter, QString::number(std::lround(*tempo)));
}

void LiveScoreView::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    painter.fillRect(event->rect(), view_.theme().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t system = 0; system + 1 < tops_.size(); ++system) {
        const QRect row = rowOf(system);
        if (!row.intersects(viewport()->rect()))
            tiles_.erase(system);
        if (!row.intersects(event->rect()))
            continue;
        painter.drawImage(row.topLeft(), tileOf(system));
        paintPractised(painter, system);
        paintStrip(painter, system);
        for (const align::FollowedNote& note : playing_.trace.wrongNotes()) {
            if (playing_.showsWrongNotes)
                paintWrongNote(painter, system, note);
        }
    }
    paintCursor(painter);
}

void LiveScoreView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
    emit wantedWidthChanged();
}

void LiveScoreView::showEvent(QShowEvent* /*event*/) {
    layOut();
    emit wantedWidthChanged();
}

} // namespace agogic::widgets
