#pragma once

#include "widgets/charts/chart.h"
#include "widgets/review_items.h"

#include <QPainter>

namespace agogic::widgets {

/// A take's notes and tempo, broken into lines of bars as a score is. Sizes are in pixels of 1/96 inch.
class BarLines {
public:
    /// The items are marked over their bars, by their numbers from 1. The scene must have an analysis.
    BarLines(const ScenePtr& scene, std::vector<ReviewItem> items, double width);

    [[nodiscard]] const std::vector<BeatRange>& lines() const { return lines_; }
    [[nodiscard]] double heightOf(BeatRange line) const;
    /// These draw down from the painter's origin.
    void paint(QPainter& painter, BeatRange line);
    void paintLegend(QPainter& painter) const;
    [[nodiscard]] double legendHeight() const;
    /// The legend, for a width at which it must wrap.
    [[nodiscard]] std::vector<Caption> keys() const;
    [[nodiscard]] double xOf(BeatRange line, double beat) const;

private:
    struct Bracket {
        std::size_t item;
        BeatRange beats;
        int row;
    };
    [[nodiscard]] double chartWidthOf(BeatRange line) const;
    [[nodiscard]] std::vector<Bracket> bracketsOver(BeatRange line) const;
    void paintBrackets(QPainter& painter, const Frame& frame, BeatRange line) const;
    void paintChart(QPainter& painter, const Chart& chart, const QRectF& area, BeatRange line) const;

    ViewState view_;
    std::vector<ReviewItem> items_;
    double width_;
    std::vector<std::pair<const Chart*, double>> charts_;
    std::vector<BeatRange> lines_;
    double longestBeats_ = 0;
};

} // namespace agogic::widgets
