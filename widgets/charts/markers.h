#pragma once

#include "widgets/charts/chart.h"

namespace agogic::widgets {

// What tells lines and points apart where colour does not. Each goes by a number from 0.

/// Five shapes, filled and then hollow.
void drawMarker(QPainter& painter, QPointF centre, int number, const QColor& colour, const Theme& theme,
                double radius = 3.5);
[[nodiscard]] LegendEntry markerLegend(const QString& label, int number, const QColor& colour, const Theme& theme);

/// Dashed only if the theme is grey.
[[nodiscard]] QPen numberedPen(const Theme& theme, const QColor& colour, int number, double width);

/// A line that has its dashes and markers if the theme is grey.
struct MarkedLine {
    MarkedLine(const Theme& ownTheme, const QColor& colour, int ownNumber, double width)
        : theme(ownTheme), pen(numberedPen(ownTheme, colour, ownNumber, width)), number(ownNumber) {}

    void paint(const Canvas& canvas, const QPolygonF& points) const;
    [[nodiscard]] LegendEntry legend(const QString& label) const;

    Theme theme;
    QPen pen;
    int number;
};

} // namespace agogic::widgets
