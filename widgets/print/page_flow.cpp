#include "widgets/print/page_flow.h"

#include "core/formats/files/file_access.h"
#include "widgets/theme.h"

#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

namespace agogic::widgets {
namespace {

constexpr double margin = 56;

} // namespace

PageFlow::PageFlow(PageTurner turnPage, Paper paper, const QString& title)
    : turnPage_(std::move(turnPage)),
      size_(QSizeF(pageSizeOf(paper).sizePixels(resolution)).shrunkBy({margin, margin, margin, margin})),
      footer_(title + "  ·  Agogic") {
    beginPage();
}

void PageFlow::makeRoom(double height) {
    if (used_ > 0 && used_ + height > size_.height())
        beginPage();
}

void PageFlow::advance(double height) {
    used_ += height;
    painter_->translate(0, height);
}

void PageFlow::write(QString text, QFont font, const QColor& colour, double indent) {
    // The font's own variants of signs such as ":" could not be copied out of the PDF.
    font.setStyleStrategy(QFont::PreferNoShaping);
    QTextLayout layout(text.replace(u'\n', QChar::LineSeparator), font);
    QTextOption option;
    // So that the lines break alike on the screen and on paper.
    option.setUseDesignMetrics(true);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine())
        line.setLineWidth(width() - indent);
    layout.endLayout();
    for (int line = 0; line < layout.lineCount(); ++line) {
        const double height = 1.4 * font.pixelSize();
        makeRoom(height);
        painter_->setPen(colour);
        layout.lineAt(line).draw(painter_, {indent, font.pixelSize() - layout.lineAt(line).ascent()});
        advance(height);
    }
}

void PageFlow::writeHeading(const QString& text, double following) {
    advance(14);
    makeRoom(28 + following);
    write(text, chartFont(15, true), Theme::light().ink);
    advance(6);
}

void PageFlow::beginPage() {
    used_ = 0;
    painter_ = &turnPage_();
    painter_->setRenderHint(QPainter::Antialiasing);
    painter_->translate(margin, margin);
    painter_->setFont(chartFont(10));
    painter_->setPen(Theme::light().mutedInk);
    const QRectF foot(0, size_.height() + 10, width(), 16);
    painter_->drawText(foot, Qt::AlignLeft,
                       painter_->fontMetrics().elidedText(footer_, Qt::ElideMiddle, static_cast<int>(width()) - 60));
    painter_->drawText(foot, Qt::AlignRight, QString::number(++page_));
}

void savePdf(const QString& path, const QString& title, Paper paper,
             const std::function<void(const PageTurner&)>& paint) {
    formats::writeFile(path, [&](QIODevice& file) {
        QPdfWriter pdf(&file);
        pdf.setTitle(title);
        pdf.setCreator("Agogic " AGOGIC_VERSION);
        pdf.setResolution(PageFlow::resolution);
        pdf.setPageSize(pageSizeOf(paper));
        pdf.setPageMargins({});
        QPainter painter;
        paint([&]() -> QPainter& {
            std::ignore = painter.isActive() ? pdf.newPage() : painter.begin(&pdf);
            painter.resetTransform();
            return painter;
        });
    });
}

} // namespace agogic::widgets
