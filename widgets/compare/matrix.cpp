#include "widgets/compare/matrix.h"

#include <cmath>

namespace agogic::widgets {

QColor colourOfNearness(double nearness, const Theme& theme) {
    // The scale of credences favours its low end, which this undoes.
    return theme.credenceColour(std::pow(std::clamp(0.14 + 0.86 * nearness, 0.14, 1.0), 1.6));
}

LegendEntry nearnessLegend(const QString& nearest, const QString& farthest, const Theme& theme) {
    const auto draw = [theme](QPainter& painter, const QRectF& box) {
        for (int x = 0; x < box.width(); x += 2)
            painter.fillRect(QRectF(box.left() + x, box.top(), 2.6, box.height()),
                             colourOfNearness(1 - x / box.width(), theme));
    };
    return {farthest, draw, 44, nearest};
}

void paintMatrix(QPainter& painter, const QRectF& box, std::size_t count, bool asShapes,
                 const std::function<QColor(std::size_t line, std::size_t column)>& colourAt) {
    constexpr std::size_t mostAsShapes = 150;
    const bool areShapes = asShapes && count <= mostAsShapes;
    const QSizeF cell = box.size() / static_cast<double>(count);
    QImage image(static_cast<int>(count), static_cast<int>(count), QImage::Format_RGB32);
    for (int line = 0; line < image.height(); ++line) {
        for (int column = 0; column < image.width(); ++column) {
            const QColor colour = colourAt(static_cast<std::size_t>(line), static_cast<std::size_t>(column));
            image.setPixel(column, line, colour.rgb());
            // Viewers show a hairline between shapes that only touch.
            if (areShapes)
                painter.fillRect(QRectF(box.topLeft() + QPointF(column * cell.width(), line * cell.height()),
                                        cell + QSizeF(0.6, 0.6)) &
                                     box,
                                 colour);
        }
    }
    if (!areShapes)
        paintSharpImage(painter, box, image);
}

} // namespace agogic::widgets
