#pragma once

#include "widgets/figures/panel_figure.h"

#include <QWidget>

namespace agogic::app {

/// A figure on its white page: as large as fits, or at the size that it will have on paper.
class FigurePreview : public QWidget {
public:
    explicit FigurePreview(QWidget* parent = nullptr);

    /// With no figure, or one that has a fault, the page is empty. It must outlive its showing.
    void present(const widgets::PanelFigure* figure, bool isTrueToSize, int roomWidth);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const widgets::PanelFigure* figure_ = nullptr;
    double scale_ = 1;
};

} // namespace agogic::app
