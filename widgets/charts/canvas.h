#pragma once

#include "widgets/view_state.h"

#include <QPainter>

namespace agogic::widgets {

struct Tick {
    double value = 0;
    QString label;
};

struct ValueAxis {
    double low = 0;
    double high = 1;
    std::vector<Tick> ticks;
};

/// Round numbers between two values, no closer than can be read in this many pixels.
[[nodiscard]] std::vector<Tick> roundTicks(double low, double high, double pixels);

/// Where beats and values lie in one lane's plotting area.
class Frame {
public:
    Frame(const ViewState& view, const QRectF& area, double lowValue, double highValue);

    [[nodiscard]] const ViewState& view() const { return view_; }
    [[nodiscard]] const Scene& scene() const { return *view_.scene(); }
    [[nodiscard]] const Theme& theme() const { return view_.theme(); }
    [[nodiscard]] const QRectF& area() const { return area_; }

    [[nodiscard]] double x(double beat) const {
        return area_.left() + (view_.axisAt(beat) - axisFrom_) * pixelsPerAxis_;
    }
    [[nodiscard]] double y(double value) const { return area_.bottom() - (value - lowValue_) * pixelsPerValue_; }
    [[nodiscard]] QPointF point(double beat, double value) const { return {x(beat), y(value)}; }
    [[nodiscard]] double beatAt(double x) const {
        return view_.beatAt(axisFrom_ + (x - area_.left()) / pixelsPerAxis_);
    }
    [[nodiscard]] double valueAt(double y) const { return lowValue_ + (area_.bottom() - y) / pixelsPerValue_; }

    /// The mean width of one value of the phrase model. Needs an analysis.
    [[nodiscard]] double pixelsPerStep() const {
        return area_.width() * scene().phrases().series.stepBeats / view_.visible().length();
    }
    /// Too close together for dashes and dots.
    [[nodiscard]] bool isCrowded() const { return pixelsPerStep() < 2.5; }
    /// Several beats to a pixel, where wide lines would run together.
    [[nodiscard]] bool isPacked() const { return pixelsPerStep() < 0.6; }

    [[nodiscard]] bool shows(BeatRange range) const;
    /// Of rising beats, the first in sight and the one past the last, with one more on each side.
    [[nodiscard]] std::pair<std::size_t, std::size_t> inSight(std::span<const double> beats) const;

private:
    const ViewState& view_;
    QRectF area_;
    double axisFrom_;
    double pixelsPerAxis_;
    double lowValue_;
    double pixelsPerValue_;
};

/// A frame to draw in. Its shapes avoid the ways in which Qt's rasteriser is slow.
class Canvas : public Frame {
public:
    Canvas(const Frame& frame, QPainter& painter, bool isVector)
        : Frame(frame), painter_(painter), isVector_(isVector) {}

    [[nodiscard]] QPainter& painter() const { return painter_; }

    /// The points must run from left to right.
    void line(const QPolygonF& points, const QPen& pen) const;
    /// Fills between a left-to-right curve and a level line.
    void fillTo(const QPolygonF& points, double baselineY, const QColor& colour) const;
    /// Both curves run from left to right, through the same places.
    void fillBetween(const QPolygonF& upper, const QPolygonF& lower, const QColor& colour) const;
    void dot(QPointF centre, double radius, const QColor& colour) const;
    void outline(const QRectF& box, const QPen& pen) const;

    [[nodiscard]] bool isVector() const { return isVector_; }

private:
    QPainter& painter_;
    bool isVector_;
};

/// Draws many opaque rectangles, with sharp edges that meet and at least a pixel wide. They appear when it is
/// destroyed.
class RectangleBatch {
public:
    explicit RectangleBatch(const Canvas& canvas);
    ~RectangleBatch();

    void add(const QRectF& rectangle, QRgb colour);

private:
    const Canvas& canvas_;
    double scale_;
    /// Setting pixels is ten times quicker than a call to the painter for each rectangle.
    QImage pixels_;
};

/// Stretches an image whose pixels are cells, so that they keep their edges.
void paintSharpImage(QPainter& painter, const QRectF& box, const QImage& image);

/// Of a 95% band about a fitted line.
[[nodiscard]] QColor bandColour(const Theme& theme);

} // namespace agogic::widgets
