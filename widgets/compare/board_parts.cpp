#include "widgets/compare/board_parts.h"

#include "core/document/wording.h"
#include "core/reports/comparison_report.h"
#include "widgets/charts/form_bands.h"
#include "widgets/charts/time_ticks.h"

namespace agogic::widgets {

double textWidth(const QString& text, bool isBold) {
    return QFontMetricsF(chartFont(11, isBold)).horizontalAdvance(text);
}

QRectF areaOfAxis(const Viewport& viewport) {
    return viewport.box.adjusted(viewport.nameColumn,
                                 rulerPixels + (viewport.showsForm ? formHeightOf(*viewport.state.axis().scene()) : 0),
                                 0, 0);
}

void paintRulerLabels(QPainter& painter, const Frame& frame, QPointF corner, const QString& name,
                      std::span<const Tick> ticks) {
    const QSizeF room(frame.area().width(), rulerPixels);
    writeIn(painter, {corner, room}, Qt::AlignLeft, name, frame.theme().mutedInk);
    double taken = corner.x() + textWidth(name);
    for (const Tick& tick : ticks) {
        // The number is centred on its bar line, and a movement's name runs on from there.
        const double left = std::round(frame.x(tick.value)) - textWidth(tick.label.section(u' ', 0, 0)) / 2;
        if (left < taken + 3 || left + textWidth(tick.label) > frame.area().right() + 4)
            continue;
        writeIn(painter, {QPointF(left, corner.y()), room}, Qt::AlignLeft, tick.label, frame.theme().mutedInk);
        taken = left + textWidth(tick.label);
    }
}

void paintBarRuler(const Viewport& viewport, QPainter& painter, const QRectF& area) {
    const Frame frame(viewport.state.axis(), area, 0, 1);
    const std::vector<Tick> ticks =
        barTicks(viewport.state.axis(), area.width(), viewport.state.medium() == Medium::Panel ? 28 : 44);
    paintRulerLabels(painter, frame, viewport.box.topLeft(), Text::tr("Bar"), ticks);
    if (viewport.showsForm)
        paintFormBands(painter, frame, viewport.box.top() + rulerPixels - 1);
    for (const Tick& tick : ticks)
        painter.fillRect(QRectF(std::round(frame.x(tick.value)), area.top(), 1, area.height()), viewport.theme().grid);
}

void paintValueTicks(const Canvas& canvas, double factor) {
    const QRectF& area = canvas.area();
    for (const Tick& tick :
         roundTicks(factor * canvas.valueAt(area.bottom()), factor * canvas.valueAt(area.top() + 4), area.height()))
        writeIn(canvas.painter(), {area.left() - 64, canvas.y(tick.value / factor) - 8, 60, 16}, Qt::AlignRight,
                tick.label, canvas.theme().mutedInk);
}

void writeIn(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text, const QColor& colour,
             const QFont& font) {
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                     QFontMetricsF(font).elidedText(text, Qt::ElideMiddle, box.width() + 0.5));
}

QString withScope(const CompareState& state, const QString& text) {
    const comparison::Scope& scope = state.comparison()->scope;
    return scope.isWhole() ? text : QString(scope.text() + " · " + text);
}

QString distanceCaption(const comparison::Comparison& comparison) {
    const QString by = Text::tr("by %1").arg(reports::metricText(comparison.clustering->by));
    return comparison.clustering->by == comparison::DistanceMetric::Phrasing
               ? Text::tr("%1, from %2").arg(by, featureText(comparison.plan.feature))
               : by;
}

QString pianistAbsence(const CompareState& state) {
    return state.shownRow() ? QString() : Text::tr("The recording in view is left out.");
}

double roomyHeightOf(std::size_t count, double leastPixels, double mostPixels) {
    constexpr double roomPixels = 170;
    const auto rows = static_cast<double>(count);
    return rows * std::clamp(std::floor(roomPixels / rows), leastPixels, mostPixels);
}

BeatRange fromBarAt(const comparison::TimingTable& table, double beat) {
    return {std::max<double>(table.edges().front(), table.bars().startOf(table.bars().indexAt(beat))),
            table.edges().back()};
}

BoardHit hitOfRecording(const Viewport& viewport, std::size_t row) {
    const std::vector<comparison::BarDeparture>& departures = viewport.comparison().departures[row];
    BoardHit hit{viewport.recording(row)->title, viewport.recording(row),
                 fromBarAt(viewport.table(), viewport.table().edges().front())};
    if (!departures.empty()) {
        hit.beats = departures.front().beats;
        hit.text += Text::tr("\n%1: %2. Click to hear.")
                        .arg(barsText(viewport.table().bars(), *hit.beats), reports::departureText(departures.front()));
    }
    return hit;
}

RowLayout::RowLayout(const Viewport& viewport, double headBottom, std::size_t count, double leastPixels,
                     double mostPixels)
    : body_(QPointF(viewport.box.left(), headBottom), viewport.box.bottomRight()), count_(count),
      height_(std::clamp(std::floor(body_.height() / static_cast<double>(count)), leastPixels, mostPixels)),
      scroll_(viewport.scroll) {}

QRectF RowLayout::rectOf(std::size_t place) const {
    return {body_.left(), body_.top() + height_ * static_cast<double>(place) - scroll_, body_.width(), height_};
}

std::pair<std::size_t, std::size_t> RowLayout::inSight() const {
    const double end = std::ceil((scroll_ + std::max(body_.height(), 0.0)) / height_);
    return {static_cast<std::size_t>(scroll_ / height_), std::min(count_, static_cast<std::size_t>(end))};
}

std::optional<std::size_t> RowLayout::placeAt(QPointF point) const {
    if (!body_.contains(point))
        return std::nullopt;
    const auto place = static_cast<std::size_t>((point.y() - body_.top() + scroll_) / height_);
    return place < count_ ? std::optional(place) : std::nullopt;
}

std::optional<double> RowLayout::scrollToReveal(const CompareState& state, std::size_t row) const {
    const QRectF rect = rectOf(static_cast<std::size_t>(std::ranges::find(state.order(), row) - state.order().begin()));
    if (rect.top() < body_.top())
        return scroll_ - (body_.top() - rect.top());
    return rect.bottom() > body_.bottom() ? std::optional(scroll_ + rect.bottom() - body_.bottom()) : std::nullopt;
}

void paintRowName(const Viewport& viewport, QPainter& painter, const QRectF& rect, std::size_t row) {
    // Where only the chosen have rows, none needs to stand out.
    const std::optional<QColor> colour =
        viewport.state.options().chosen.empty() ? viewport.state.colourOf(row) : std::nullopt;
    QRectF box(rect.topLeft(), QSizeF(viewport.nameColumn - 4, rect.height()));
    if (colour && row == viewport.state.shownRow())
        painter.fillRect(box, mix(viewport.theme().paper, *colour, 0.14));
    if (!viewport.state.groups().names().isEmpty()) {
        viewport.state.groups().paintMarker(painter, {box.left() + 7, box.center().y()}, *viewport.recording(row),
                                            viewport.theme());
        box.adjust(12, 0, 0, 0);
    }
    writeIn(painter, box.adjusted(3, 0, -2, 0), Qt::AlignLeft, viewport.recording(row)->title,
            colour.value_or(viewport.theme().ink), chartFont(11, colour.has_value()));
}

} // namespace agogic::widgets
