#include "widgets/figure.h"

#include "core/analysis/wording.h"
#include "core/io/cell_values.h"
#include "core/io/file_access.h"
#include "widgets/metrics.h"
#include "widgets/plot.h"

#include <QPdfWriter>
#include <QSvgGenerator>

namespace agogic {
namespace {

constexpr int titleHeight = 40;
constexpr int footHeight = 8;
constexpr int screenResolution = 96;

QString subtitleOf(const Scene& scene) {
    if (!scene.analysis)
        return {};
    const QString meter = meterText(scene.timeline.openingBar().meter);
    const ModelSettings& settings = scene.analysis->settings;
    const QString priors =
        settings.priors == Priors::Paper ? Text::tr("published priors") : Text::tr("adaptive priors");
    const QString stated =
        scene.recording->meterOrigin == MeterOrigin::Assumed ? Text::tr("%1 assumed").arg(meter) : meter;
    const bool isEstimated = scene.recording->beatOrigin == BeatOrigin::Estimated;
    return QStringList{isEstimated ? Text::tr("%1, beats estimated").arg(meter) : stated,
                       Text::tr("%1 model").arg(modelText(settings.tempoModel())),
                       settings.tempo.edits == PriorEdits{} ? priors : Text::tr("%1, edited").arg(priors)}
        .join(u" · ");
}

void paintTitle(QPainter& painter, const ViewState& view, int width) {
    QRectF box(metrics::titleIndent, 6, width - metrics::titleIndent - metrics::rightMargin, titleHeight - 6);
    const QString subtitle = subtitleOf(*view.scene());
    painter.setFont(chartFont(12));
    painter.setPen(view.theme().mutedInk);
    painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter, subtitle);
    const double room = box.width() - QFontMetricsF(painter.font()).horizontalAdvance(subtitle) - 20;
    painter.setFont(chartFont(18, true));
    painter.setPen(view.theme().ink);
    painter.drawText(box, Qt::AlignVCenter,
                     QFontMetricsF(painter.font()).elidedText(view.scene()->recording->title, Qt::ElideMiddle, room));
}

void paintFigure(QPaintDevice& device, const ViewState& view, const FigureOptions& options, bool isVector) {
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, isVector);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.scale(isVector ? 1 : options.scale, isVector ? 1 : options.scale);
    const int width = options.size.width();
    painter.fillRect(QRect({}, options.size), view.theme().paper);
    paintTitle(painter, view, width);

    int top = titleHeight;
    const auto paintPlot = [&](const Chart* chart, int height) {
        Plot plot(view, chart);
        plot.prepare({width, height});
        painter.save();
        painter.translate(0, std::exchange(top, top + height));
        plot.toPainter(&painter, width, height);
        painter.restore();
    };
    int total = 0;
    for (const FigureLane& lane : options.lanes)
        total += lane.height;
    const int room = options.size.height() - titleHeight - 2 * metrics::rulerHeight - footHeight;
    paintPlot(nullptr, metrics::rulerHeight);
    for (const FigureLane& lane : options.lanes)
        paintPlot(lane.chart, room * lane.height / std::max(total, 1));
    top -= metrics::bottomMargin;
    paintPlot(nullptr, metrics::rulerHeight);
}

void writePng(QIODevice& file, const ViewState& view, const FigureOptions& options) {
    QImage image(options.size * options.scale, QImage::Format_RGB32);
    paintFigure(image, view, options, false);
    const auto dotsPerMetre = static_cast<int>(options.scale * screenResolution / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.save(&file, "PNG");
}

void writePdf(QIODevice& file, const ViewState& view, const FigureOptions& options) {
    QPdfWriter pdf(&file);
    pdf.setTitle(view.scene()->recording->title);
    pdf.setCreator("Agogic");
    pdf.setResolution(screenResolution);
    pdf.setPageSize(QPageSize(QSizeF(options.size) / screenResolution, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintFigure(pdf, view, options, true);
}

void writeSvg(QIODevice& file, const ViewState& view, const FigureOptions& options) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setTitle(view.scene()->recording->title.toHtmlEscaped());
    svg.setDescription(Text::tr("Tempo and phrasing, drawn by Agogic"));
    svg.setResolution(screenResolution);
    svg.setSize(options.size);
    svg.setViewBox(QRect({}, options.size));
    paintFigure(svg, view, options, true);
}

QString suffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

} // namespace

std::vector<FigureLane> standardLanes() {
    return {{&notesChart(), 185},    {&tempoChart(), 240},    {&phraseChart(), 185},
            {&boundaryChart(), 120}, {&matchingChart(), 160}, {&dynamicsChart(), 170}};
}

bool isFigurePath(const QString& path) {
    return QStringList{"png", "pdf", "svg"}.contains(suffixOf(path));
}

void saveFigure(const QString& path, const ViewState& view, FigureOptions options) {
    if (!isFigurePath(path))
        throw FileError(path, Text::tr("a figure's name must end in .png, .pdf or .svg."));

    ViewState printed;
    printed.setScene(view.scene());
    printed.setOptions(view.options());
    printed.setVisible(view.visible());
    std::erase_if(options.lanes, [&](const FigureLane& lane) { return !lane.chart->absence(printed).isEmpty(); });
    const QString suffix = suffixOf(path);
    const auto writeVector = suffix == u"pdf" ? writePdf : writeSvg;
    writeFile(path, [&](QIODevice& file) { (suffix == u"png" ? writePng : writeVector)(file, printed, options); });
}

} // namespace agogic
