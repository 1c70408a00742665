#include "widgets/lanes/figure.h"

#include "core/document/wording.h"
#include "core/formats/text/cell_values.h"
#include "widgets/charts/form_bands.h"
#include "widgets/charts/keys.h"
#include "widgets/lanes/plot.h"
#include "widgets/metrics.h"

namespace agogic::widgets {
namespace {

constexpr int footHeight = 8;

QString subtitleOf(const Scene& scene) {
    if (!scene.analysis)
        return {};
    const QString meter = formats::meterText(scene.timeline.openingBar().meter);
    const QString stated =
        scene.recording->meterOrigin == MeterOrigin::Assumed ? Text::tr("%1 assumed").arg(meter) : meter;
    const bool isEstimated = scene.recording->beatOrigin == BeatOrigin::Estimated;
    return (isEstimated ? Text::tr("%1, beats estimated").arg(meter) : stated) + " · " +
           settingsText(scene.analysis->settings);
}

/// Gives its height.
int paintFormKey(QPainter* painter, const ViewState& view, int width, int top) {
    const QRectF area(metrics::leftMargin, top, width - metrics::leftMargin - metrics::rightMargin, 1);
    return qRound(
        paintParagraph(painter, area.topLeft(), area.width(), formKeyOf({view, area, 0, 1}), view.theme().mutedInk));
}

int heightOf(const FigureLane& lane, const ViewState& view, const FigureOptions& options) {
    int total = 0;
    for (const FigureLane& each : options.lanes)
        total += each.height;
    const int room = options.size.height() - Page::titleHeight - 2 * metrics::rulerHeight - footHeight -
                     qRound(formHeightOf(*view.scene())) - paintFormKey(nullptr, view, options.size.width(), 0);
    return room * lane.height / std::max(total, 1);
}

void paintLanes(QCPPainter& painter, const ViewState& view, const FigureOptions& options) {
    const int width = options.size.width();
    int top = Page::titleHeight;
    const auto paintPlot = [&](const Chart* chart, int height) {
        Plot plot(view, chart);
        plot.prepare({width, height});
        painter.save();
        painter.translate(0, std::exchange(top, top + height));
        plot.toPainter(&painter, width, height);
        painter.restore();
    };

    paintPlot(nullptr, metrics::rulerHeight + qRound(formHeightOf(*view.scene())));
    for (const FigureLane& lane : options.lanes)
        paintPlot(lane.chart, heightOf(lane, view, options));
    top -= metrics::bottomMargin;
    paintPlot(nullptr, metrics::rulerHeight);
    paintFormKey(&painter, view, width, top);
}

} // namespace

std::vector<FigureLane> standardLanes() {
    return {{&notesChart(), 185},    {&tempoChart(), 240},    {&phraseChart(), 185}, {&boundaryChart(), 120},
            {&matchingChart(), 160}, {&dynamicsChart(), 170}, {&pitchChart(), 220}};
}

std::vector<FigureLane> allLanes() {
    std::vector<FigureLane> lanes = standardLanes();
    lanes.push_back({&touchChart(), 150});
    return lanes;
}

void saveFigure(const QString& path, const ViewState& view, FigureOptions options) {
    ViewState printed;
    printed.setScene(view.scene());
    printed.setOptions(view.options());
    printed.setVisible(view.visible());
    std::erase_if(options.lanes, [&](const FigureLane& lane) { return !lane.chart->absence(printed).isEmpty(); });
    if (view.showsNotation() && !options.lanes.empty() && options.lanes.front().chart == &notesChart()) {
        printed.setComparison(view.comparison());
        printed.setLine(view.line()->sharedGeometry());
        printed.setLineRoom(QSize(options.size.width(), heightOf(options.lanes.front(), printed, options))
                                .shrunkBy(metrics::laneMargins));
        printed.setVisible(view.visible());
    }
    const auto paint = [&](QCPPainter& painter, bool) { paintLanes(painter, printed, options); };
    savePages(path, {{options.size, view.scene()->recording->title, subtitleOf(*view.scene()), paint}}, options.scale,
              options.provenance);
}

} // namespace agogic::widgets
