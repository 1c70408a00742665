#pragma once

#include "widgets/charts/chart.h"

#include <qcustomplot.h>

namespace agogic::widgets {

/// A chart on QCustomPlot's axes. The picture is cached, and the cursors are drawn over it.
/// With no chart, it is the ruler that labels the shared axis.
class Plot : public QCustomPlot {
public:
    Plot(const ViewState& view, const Chart* chart, QWidget* parent = nullptr);

    /// Reads the view again, for a plot of this size.
    void prepare(QSize size);
    void redraw();
    void redrawCursors();

    /// Needs a scene.
    [[nodiscard]] Frame frame() const;
    [[nodiscard]] bool hasContent() const;
    /// Its own, or the line of notation that stands in for the notes.
    [[nodiscard]] const Chart* shownChart() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

    void paintEvent(QPaintEvent* event) override;

private:
    struct Cursor {
        QRectF band;
        QColor colour;
        bool isFrame = false;
    };
    void paintContent(QCPPainter& painter) const;
    void paintRuler(QPainter& painter) const;
    void coverMargins(QCPPainter& painter) const;
    void paintCachedHeader(QCPPainter& painter);
    void paintHeader(QPainter& painter) const;
    [[nodiscard]] std::vector<Cursor> cursors() const;

    const ViewState& view_;
    const Chart* chart_;
    QRegion cursorRegion_;
    QPixmap header_;
    /// The view's revision, and its zoom.
    std::pair<unsigned, long> headerKey_;
};

} // namespace agogic::widgets
