#include "widgets/charts/canvas.h"

#include <QPaintDevice>
#include <QPaintEngine>

#include "core/base/messages/number_text.h"
#include <cmath>

namespace agogic::widgets {
namespace {

/// Keeps only the highest and the lowest point of each column of pixels.
QPolygonF thinned(const QPolygonF& points) {
    QPolygonF kept;
    for (qsizetype first = 0, end = 0; first < points.size(); first = end) {
        qsizetype top = first;
        qsizetype bottom = first;
        for (end = first + 1; end < points.size() && points[end].x() < points[first].x() + 1; ++end) {
            top = points[end].y() < points[top].y() ? end : top;
            bottom = points[end].y() > points[bottom].y() ? end : bottom;
        }
        kept.push_back(points[std::min(top, bottom)]);
        if (top != bottom)
            kept.push_back(points[std::max(top, bottom)]);
    }
    return kept;
}

/// Whether there is a point in about each column of pixels, so that no slope can be seen.
bool isDense(const QPolygonF& points, double scale) {
    return points.size() > 2 && static_cast<double>(points.size()) > scale * (points.back().x() - points.front().x());
}

/// Qt writes nine decimals of a coordinate that is not whole, and compressing those is most of a PDF's cost. So while
/// this lives, the painter's units are small parts of a pixel.
class FineUnits {
public:
    static constexpr double inPixel = 16;

    explicit FineUnits(QPainter& painter) : painter_(painter), before_(painter.worldTransform()) {
        painter.scale(1 / inPixel, 1 / inPixel);
    }
    ~FineUnits() { painter_.setWorldTransform(before_); }

    [[nodiscard]] static QPolygonF of(QPolygonF points) {
        for (QPointF& point : points)
            point = {std::round(inPixel * point.x()), std::round(inPixel * point.y())};
        return points;
    }

private:
    QPainter& painter_;
    QTransform before_;
};

/// Without the points in the midst of a level stretch.
QPolygonF withoutLevelPoints(const QPolygonF& points) {
    QPolygonF kept;
    for (qsizetype i = 0; i < points.size(); ++i) {
        if (i == 0 || i + 1 == points.size() || points[i - 1].y() != points[i].y() ||
            points[i + 1].y() != points[i].y())
            kept.push_back(points[i]);
    }
    return kept;
}

void fillFinely(QPainter& painter, const QPolygonF& outline, const QColor& colour) {
    if (outline.isEmpty())
        return;
    const FineUnits units(painter);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(withoutLevelPoints(FineUnits::of(outline)));
    painter.setBrush(Qt::NoBrush);
}

/// With the language's decimal mark, and no zeros at its end.
QString shortestText(double number) {
    return QString::number(number).replace(u'.', decimalText(0, 1).at(1)).replace(u'-', u'−');
}

} // namespace

std::vector<Tick> roundTicks(double low, double high, double pixels) {
    constexpr double leastPixelsApart = 24;
    const double leastStep = (high - low) * leastPixelsApart / std::max(pixels, leastPixelsApart);
    double step = std::pow(10, std::floor(std::log10(leastStep)));
    for (const double factor : {2.0, 2.5, 2.0})
        step *= step < leastStep ? factor : 1;
    std::vector<Tick> ticks;
    for (auto count = std::llround(std::ceil(low / step)); static_cast<double>(count) * step <= high; ++count)
        ticks.push_back({static_cast<double>(count) * step, shortestText(static_cast<double>(count) * step)});
    return ticks;
}

Frame::Frame(const ViewState& view, const QRectF& area, double lowValue, double highValue)
    : view_(view), area_(area), axisFrom_(view.axisAt(view.visible().from)),
      pixelsPerAxis_(area.width() / (view.axisAt(view.visible().to) - axisFrom_)), lowValue_(lowValue),
      pixelsPerValue_(area.height() / (highValue - lowValue)) {}

bool Frame::shows(BeatRange range) const {
    return range.to >= view_.visible().from && range.from <= view_.visible().to;
}

std::pair<std::size_t, std::size_t> Frame::inSight(std::span<const double> beats) const {
    const auto first = static_cast<std::size_t>(std::ranges::lower_bound(beats, view_.visible().from) - beats.begin());
    const auto end = static_cast<std::size_t>(std::ranges::upper_bound(beats, view_.visible().to) - beats.begin());
    return {first > 0 ? first - 1 : 0, std::min(end + 1, beats.size())};
}

void Canvas::line(const QPolygonF& points, const QPen& pen) const {
    if (points.size() < 2)
        return;
    if (isVector_) {
        // Qt outlines a translucent line for a PDF, and does that wrongly under such a scale.
        if (pen.color().alpha() < 255) {
            painter_.setPen(pen);
            painter_.drawPolyline(points);
            return;
        }
        const FineUnits units(painter_);
        QPen fine = pen;
        fine.setWidthF(FineUnits::inPixel * pen.widthF());
        painter_.setPen(fine);
        painter_.drawPolyline(FineUnits::of(points));
        painter_.setPen(pen);
        return;
    }
    painter_.setPen(pen);
    const QPolygonF kept = thinned(points);
    if (pen.widthF() * painter_.deviceTransform().m11() <= 1) {
        // Only under a clip does Qt set the pixels itself. Otherwise it hands them to other threads, a few at a time.
        if (!painter_.hasClipping())
            painter_.setClipRect(painter_.worldTransform().inverted().mapRect(painter_.window()));
        painter_.drawPolyline(kept);
        return;
    }
    // A wide polyline is outlined and filled as one shape, which can take a second. Separate lines are quick.
    QPen piece = pen;
    for (qsizetype i = 1; i < kept.size(); ++i) {
        const QLineF segment(kept[i - 1], kept[i]);
        painter_.drawLine(segment);
        if (pen.style() != Qt::SolidLine) {
            const QList<qreal> dashes = pen.dashPattern();
            piece.setDashOffset(std::fmod(piece.dashOffset() + segment.length() / pen.widthF(), dashes[0] + dashes[1]));
            painter_.setPen(piece);
        }
    }
}

void Canvas::fillTo(const QPolygonF& points, double baselineY, const QColor& colour) const {
    if (isVector_) {
        if (!points.isEmpty())
            fillFinely(painter_,
                       points + QList{QPointF(points.back().x(), baselineY), QPointF(points.front().x(), baselineY)},
                       colour);
        return;
    }
    if (isDense(points, painter_.deviceTransform().m11())) {
        RectangleBatch batch(*this);
        for (qsizetype i = 1; i < points.size(); ++i) {
            const auto [top, bottom] = std::minmax({points[i - 1].y(), points[i].y(), baselineY});
            if (bottom - top > 0.5)
                batch.add({QPointF(points[i - 1].x(), top), QPointF(points[i].x(), bottom)},
                          qPremultiply(colour.rgba()));
        }
        return;
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    // Each hump is a shape of its own, since filling slows down with the number of edges that a row crosses.
    const QPolygonF kept = thinned(points);
    const auto isFlat = [&](qsizetype i) { return std::abs(kept[i].y() - baselineY) < 0.1; };
    for (qsizetype first = 0, last = 1; last < kept.size(); ++last) {
        if (!isFlat(last) && last + 1 < kept.size())
            continue;
        if (last > first + 1 || !isFlat(first) || !isFlat(last)) {
            QPolygonF hump = kept.mid(first, last - first + 1);
            painter_.drawPolygon(hump << QPointF(kept[last].x(), baselineY) << QPointF(kept[first].x(), baselineY));
        }
        first = last;
    }
    painter_.setBrush(Qt::NoBrush);
}

void Canvas::fillBetween(const QPolygonF& upper, const QPolygonF& lower, const QColor& colour) const {
    if (isVector_) {
        fillFinely(painter_, upper + QPolygonF(QList<QPointF>(lower.rbegin(), lower.rend())), colour);
        return;
    }
    // Column by column, since a polygon with thousands of edges is slow to fill.
    RectangleBatch batch(*this);
    const double width = 1 / painter_.deviceTransform().m11();
    for (qsizetype i = 1; i < upper.size(); ++i) {
        const double left = upper[i - 1].x();
        const double right = upper[i].x();
        for (double x = std::max(left, area().left()); x < std::min(right, area().right()); x += width) {
            const double share = (x - left) / (right - left);
            batch.add({QPointF(x, std::lerp(upper[i - 1].y(), upper[i].y(), share)),
                       QPointF(x + width, std::lerp(lower[i - 1].y(), lower[i].y(), share))},
                      colour.rgb());
        }
    }
}

void Canvas::dot(QPointF centre, double radius, const QColor& colour) const {
    // Too small to be seen as round.
    if (!isVector_ && radius * painter_.deviceTransform().m11() < 2) {
        painter_.fillRect(QRectF(centre - 0.85 * QPointF(radius, radius), 1.7 * QSizeF(radius, radius)).toRect(),
                          colour);
        return;
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawEllipse(centre, radius, radius);
}

void Canvas::outline(const QRectF& box, const QPen& pen) const {
    const QRectF shown = box & area().adjusted(-2, -2, 2, 2);
    if (shown.isEmpty())
        return;
    const QRectF sharp = isVector_ ? shown : QRectF(shown.toRect()).translated(0.5, 0.5);
    painter_.setPen(pen);
    painter_.drawLines(QList<QLineF>{{sharp.topLeft(), sharp.topRight()},
                                     {sharp.bottomLeft(), sharp.bottomRight()},
                                     {sharp.topLeft(), sharp.bottomLeft()},
                                     {sharp.topRight(), sharp.bottomRight()}});
}

RectangleBatch::RectangleBatch(const Canvas& canvas)
    : canvas_(canvas), scale_(canvas.painter().deviceTransform().m11()) {
    if (canvas.isVector())
        return;
    pixels_ = QImage((canvas.area().size() * scale_).toSize(), QImage::Format_ARGB32_Premultiplied);
    pixels_.fill(Qt::transparent);
    pixels_.setDevicePixelRatio(scale_);
}

RectangleBatch::~RectangleBatch() {
    if (!pixels_.isNull())
        canvas_.painter().drawImage(canvas_.area().topLeft(), pixels_);
}

void RectangleBatch::add(const QRectF& rectangle, QRgb colour) {
    const QRectF& area = canvas_.area();
    if (canvas_.isVector()) {
        // Viewers show a hairline between shapes that only touch.
        const double overlap = std::min(0.8, 0.3 * std::min(rectangle.width(), rectangle.height()));
        if (const QRectF shown = rectangle.adjusted(0, 0, overlap, overlap) & area; !shown.isEmpty())
            canvas_.painter().fillRect(shown, QColor(colour));
        return;
    }
    const auto pixelsOf = [this](double from, double to, int count) {
        const int first = qRound(std::clamp(from * scale_, -2.0, count + 1.0));
        const int end = std::max(first + 1, qRound(std::clamp(to * scale_, -2.0, count + 1.0)));
        return std::pair(std::max(first, 0), std::min(end, count));
    };
    const auto [left, right] =
        pixelsOf(rectangle.left() - area.left(), rectangle.right() - area.left(), pixels_.width());
    const auto [top, bottom] =
        pixelsOf(rectangle.top() - area.top(), rectangle.bottom() - area.top(), pixels_.height());
    if (left >= right || top >= bottom)
        return;
    auto* row = reinterpret_cast<QRgb*>(pixels_.scanLine(top));
    for (int y = top; y < bottom; ++y, row += pixels_.width())
        std::fill(row + left, row + right, colour);
}

void paintSharpImage(QPainter& painter, const QRectF& box, const QImage& image) {
    // Some viewers of PDF and SVG blur what they enlarge, and a PDF would hold it as JPEG.
    constexpr int leastSide = 240;
    const int factor =
        painter.paintEngine()->type() == QPaintEngine::Raster ? 1 : std::max(1, leastSide / image.width());
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.drawImage(box, image.scaled(factor * image.size()));
}

QColor bandColour(const Theme& theme) {
    return mix(theme.paper, theme.accent, theme.isDark ? 0.24 : 0.18);
}

} // namespace agogic::widgets
