#pragma once

#include "widgets/charts/canvas.h"

#include <functional>

namespace agogic::widgets {

struct LegendEntry {
    QString label;
    /// Draws the sample.
    std::function<void(QPainter&, const QRectF&)> draw;
    double width = 18;
    /// Stands before the sample, as at the low end of a scale.
    QString prefix;
};

struct Caption {
    /// The units, or the headline result.
    QString text;
    std::vector<LegendEntry> legend;
};

/// What lies under the pointer.
struct Hit {
    QString text;
    /// Set if a click should play it.
    std::optional<BeatRange> playable;
    /// Set if a click should play on from there.
    std::optional<double> playsFrom;
};

/// What one lane draws. It keeps no state, so the window and a figure can share it. Only `title`, `help` and `absence`
/// are called while `absence` has something to say.
class Chart {
public:
    virtual ~Chart() = default;

    [[nodiscard]] virtual QString title() const = 0;
    /// One sentence.
    [[nodiscard]] virtual QString help() const = 0;
    /// Why there is nothing to draw, or empty.
    [[nodiscard]] virtual QString absence(const ViewState& view) const {
        return view.scene()->analysis ? QString() : view.scene()->absence;
    }
    [[nodiscard]] virtual Caption caption(const ViewState& view) const = 0;
    [[nodiscard]] virtual ValueAxis valueAxis(const ViewState& view, double pixels) const = 0;
    virtual void paint(const Canvas& canvas) const = 0;
    [[nodiscard]] virtual Hit hitAt(const Frame& frame, QPointF point) const = 0;
};

[[nodiscard]] inline LegendEntry lineLegend(const QString& label, const QPen& pen) {
    return {label, [pen](QPainter& painter, const QRectF& box) {
                painter.setPen(pen);
                painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
            }};
}

[[nodiscard]] inline LegendEntry patchLegend(const QString& label, const QColor& colour) {
    return {label, [colour](QPainter& painter, const QRectF& box) { painter.fillRect(box, colour); }, 10};
}

[[nodiscard]] const Chart& notesChart();
[[nodiscard]] const Chart& tempoChart();
[[nodiscard]] const Chart& phraseChart();
[[nodiscard]] const Chart& boundaryChart();
[[nodiscard]] const Chart& matchingChart();
[[nodiscard]] const Chart& dynamicsChart();
[[nodiscard]] const Chart& pitchChart();
[[nodiscard]] const Chart& touchChart();
/// What that lane draws together.
[[nodiscard]] std::vector<analysis::Dimension> dimensionsOf(TouchView view);
/// None for tempo and loudness.
[[nodiscard]] std::optional<TouchView> touchViewOf(analysis::Dimension dimension);
/// For a lesson with no notation: these two are in musicians' words only.
[[nodiscard]] const Chart& tempoStrip();
[[nodiscard]] const Chart& loudnessStrip();

} // namespace agogic::widgets
