#pragma once

#include "widgets/charts/chart.h"

#include <qcustomplot.h>

namespace agogic {

/// A chart on QCustomPlot's axes. The picture is cached, and the cursors have a buffered layer above it.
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

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void paintContent(QCPPainter& painter) const;
    void coverMargins(QCPPainter& painter) const;
    void paintHeader(QCPPainter& painter) const;
    void paintCursors(QCPPainter& painter) const;

    const ViewState& view_;
    const Chart* chart_;
};

} // namespace agogic
