#include "app/window/export/figure_preview.h"

#include "widgets/page_file.h"

#include <QPainter>

namespace agogic::app {
namespace {

constexpr int previewMargin = 10;

} // namespace

FigurePreview::FigurePreview(QWidget* parent) : QWidget(parent) {
    setObjectName("figurePreview");
    setAccessibleName(Text::tr("Preview"));
}

void FigurePreview::present(const widgets::PanelFigure* figure, bool isTrueToSize, int roomWidth) {
    figure_ = figure != nullptr && figure->fault().isEmpty() ? figure : nullptr;
    if (figure_ == nullptr) {
        setFixedSize(0, 0);
        return;
    }
    const double width = isTrueToSize ? figure->millimetres().width() / widgets::millimetresInInch * physicalDpiX()
                                      : roomWidth - 2 * previewMargin;
    scale_ = width / figure->size().width();
    setFixedSize((scale_ * figure->size()).toSize() + 2 * QSize(previewMargin, previewMargin));
    update();
}

void FigurePreview::paintEvent(QPaintEvent* /*event*/) {
    if (figure_ == nullptr)
        return;
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    painter.translate(previewMargin, previewMargin);
    painter.scale(scale_, scale_);
    figure_->paint(painter);
}

} // namespace agogic::app
