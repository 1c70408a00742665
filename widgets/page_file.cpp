#include "widgets/page_file.h"

#include "core/base/messages/file_error.h"
#include "core/formats/files/file_access.h"
#include "widgets/metrics.h"

#include <QBuffer>
#include <QJsonDocument>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <qcustomplot.h>

namespace agogic::widgets {
namespace {

constexpr int screenResolution = 96;

void paintPageTitle(QPainter& painter, const Page& page, const Theme& theme) {
    const QRectF box(metrics::titleIndent, 6, page.size.width() - metrics::titleIndent - metrics::rightMargin,
                     Page::titleHeight - 6);
    painter.setFont(chartFont(12));
    painter.setPen(theme.mutedInk);
    painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter, page.subtitle);
    const double room = box.width() - QFontMetricsF(painter.font()).horizontalAdvance(page.subtitle) - 20;
    painter.setFont(chartFont(18, true));
    painter.setPen(theme.ink);
    painter.drawText(box, Qt::AlignVCenter,
                     QFontMetricsF(painter.font()).elidedText(page.title, Qt::ElideMiddle, room));
}

void paintPage(QCPPainter& painter, const Page& page, bool isVector) {
    const Theme theme = Theme::light();
    painter.setMode(QCPPainter::pmVectorized, isVector);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.fillRect(QRectF({}, page.size), theme.paper);
    if (page.showsTitle)
        paintPageTitle(painter, page, theme);
    page.paint(painter, isVector);
}

void writePng(QIODevice& file, const Page& page, double scale, const QByteArray& provenance) {
    QImage image((page.size * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        QCPPainter painter(&image);
        painter.scale(scale, scale);
        paintPage(painter, page, false);
    }
    const auto dotsPerMetre = qRound(1000 * scale * page.unitsInInch / millimetresInInch);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.setText("Software", "Agogic " AGOGIC_VERSION);
    if (!provenance.isEmpty())
        image.setText("Comment", QString::fromUtf8(provenance));
    image.save(&file, "PNG");
}

void writePdf(QIODevice& file, const std::vector<Page>& pages, const QByteArray& provenance) {
    QPdfWriter pdf(&file);
    pdf.setTitle(pages.front().title);
    pdf.setCreator("Agogic " AGOGIC_VERSION);
    pdf.setResolution(screenResolution);
    if (!provenance.isEmpty())
        pdf.addFileAttachment("agogic.json", provenance);
    QCPPainter painter;
    for (const Page& page : pages) {
        pdf.setPageSize(QPageSize(page.size / page.unitsInInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        std::ignore = painter.isActive() ? pdf.newPage() : painter.begin(&pdf);
        painter.setWorldTransform(
            QTransform::fromScale(screenResolution / page.unitsInInch, screenResolution / page.unitsInInch));
        paintPage(painter, page, true);
    }
}

/// Qt 6.4 writes an SVG's title and description as they are, and Qt 6.8 escapes them.
QString escapedForSvg(const QString& text) {
    static const bool doesQtEscape = [] {
        QBuffer trial;
        QSvgGenerator svg;
        svg.setOutputDevice(&trial);
        svg.setTitle("&");
        QPainter(&svg).end();
        return trial.data().contains("&amp;");
    }();
    return doesQtEscape ? text : text.toHtmlEscaped();
}

void writeSvg(QIODevice& file, const Page& page, const QByteArray& provenance) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setTitle(escapedForSvg(page.title));
    svg.setDescription(provenance.isEmpty() ? Text::tr("Tempo and phrasing, drawn by Agogic")
                                            : escapedForSvg(QString::fromUtf8(provenance)));
    svg.setResolution(screenResolution);
    svg.setSize((page.size * screenResolution / page.unitsInInch).toSize());
    svg.setViewBox(QRectF({}, page.size));
    QCPPainter painter(&svg);
    paintPage(painter, page, true);
}

QString suffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

} // namespace

bool isFigurePath(const QString& path) {
    return QStringList{"png", "pdf", "svg"}.contains(suffixOf(path));
}

void savePages(const QString& path, const std::vector<Page>& pages, double scale, const QJsonObject& provenance) {
    if (!isFigurePath(path))
        throw FileError(path, Text::tr("a figure's name must end in .png, .pdf or .svg."));
    const QByteArray json = provenance.isEmpty() ? QByteArray() : QJsonDocument(provenance).toJson();
    formats::writeFile(path, [&](QIODevice& file) {
        if (suffixOf(path) == u"png")
            writePng(file, pages.front(), scale, json);
        else if (suffixOf(path) == u"pdf")
            writePdf(file, pages, json);
        else
            writeSvg(file, pages.front(), json);
    });
}

QStringList saveLeaves(const QString& path, const QString& title, QSize size, std::size_t count,
                       const std::function<void(QPainter&, std::size_t page)>& paint) {
    constexpr int printScale = 3;
    std::vector<Page> pages;
    for (std::size_t index = 0; index < count; ++index)
        pages.push_back(
            {size, title, {}, [&paint, index](QCPPainter& painter, bool) { paint(painter, index); }, false});
    if (suffixOf(path) == u"pdf") {
        savePages(path, pages);
        return {path};
    }
    QStringList paths;
    for (const Page& page : pages) {
        const qsizetype dot = path.lastIndexOf(u'.');
        paths << (paths.isEmpty() ? path
                                  : QString(path.left(dot) + u'-' + QString::number(paths.size() + 1) + path.mid(dot)));
        savePages(paths.back(), {page}, printScale);
    }
    return paths;
}

} // namespace agogic::widgets
