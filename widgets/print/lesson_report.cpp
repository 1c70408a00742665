#include "widgets/print/lesson_report.h"

#include "core/document/wording.h"
#include "core/formats/text/cell_values.h"
#include "widgets/print/bar_lines.h"
#include "widgets/print/progress_figure.h"
#include "widgets/print/progress_report.h"

#include <QFileInfo>

namespace agogic::widgets {
namespace {

void writeItems(PageFlow& flow, const Scene& scene, const std::vector<ReviewItem>& items) {
    constexpr double indent = 24;
    constexpr double leastHeight = 54;
    const Theme theme = Theme::light();
    flow.writeHeading(Text::tr("Where to listen"), leastHeight);
    if (items.empty())
        flow.write(nothingFoundText(scene), chartFont(12), theme.ink);
    for (const ReviewItem& item : items) {
        flow.makeRoom(leastHeight);
        paintBadge(flow.painter(), {8, 8}, item.number, item.colourIn(theme));
        flow.write(item.bars, chartFont(12, true), theme.ink, indent);
        flow.write(item.text, chartFont(12), theme.ink, indent);
        if (!item.advice.isEmpty())
            flow.write(Text::tr("Try this: %1").arg(item.advice), chartFont(12), theme.mutedInk, indent);
        flow.advance(7);
    }
}

void writeLines(PageFlow& flow, BarLines& lines, const Monitor& monitor) {
    constexpr double gap = 12;
    flow.writeHeading(Text::tr("Bar by bar"), lines.legendHeight() + gap + lines.heightOf(lines.lines().front()));
    lines.paintLegend(flow.painter());
    flow.advance(lines.legendHeight());
    for (double done = 0; const BeatRange& line : lines.lines()) {
        monitor.report(done++ / static_cast<double>(lines.lines().size()));
        flow.advance(gap);
        flow.makeRoom(lines.heightOf(line));
        lines.paint(flow.painter(), line);
        flow.advance(lines.heightOf(line));
    }
}

/// `wantsMore` is asked before each page of the score, which are the dear ones.
void paintReport(const PageTurner& turnPage, const ScenePtr& scene, const ScorePrinting& printing,
                 const Monitor& monitor, const std::function<bool()>& wantsMore) {
    const Theme theme = Theme::light();
    const Recording& recording = *scene->recording;
    const std::vector<ReviewItem> items = reviewItemsOf(*scene);
    PageFlow flow(turnPage, printing.paper, recording.title);
    flow.write(recording.title, chartFont(22, true), theme.ink);
    for (const QString& line : reportFacts(*scene))
        flow.write(line, chartFont(12), theme.mutedInk);
    if (!scene->assignments.empty())
        writeAssignments(flow, scene->assignments);
    writeItems(flow, *scene, items);
    if (const std::optional<feedback::TakeHistory> history = historyUpTo(*scene)) {
        flow.writeHeading(Text::tr("Progress over the weeks"), progressFigureHeight);
        writeProgress(flow, *history);
    }
    try {
        if (scene->playedScore && printing.engraver) {
            const ScorePages pages(scene, printing, monitor);
            for (std::size_t page = 0; page < pages.count() && wantsMore(); ++page) {
                monitor.throwIfCancelled();
                pages.paint(turnPage(), page);
            }
            return;
        }
    } catch (const engraving::EngravingError& error) {
        flow.advance(14);
        flow.write(Text::tr("The score could not be drawn. %1").arg(error.message()), chartFont(12), theme.mutedInk);
    }
    BarLines lines(scene, items, flow.width());
    writeLines(flow, lines, monitor);
}

} // namespace

QStringList reportFacts(const Scene& scene) {
    const Recording& recording = *scene.recording;
    const Timeline& timeline = scene.timeline;
    // The score's file may be called no more than "score".
    const QString piece = QFileInfo(recording.referencePath).completeBaseName();
    const QString day = dateText(recording.date);
    QStringList facts{piece.compare(u"score", Qt::CaseInsensitive) == 0 ? QString() : piece,
                      recording.title.contains(day) ? QString() : day, formats::meterText(timeline.openingBar().meter),
                      clockText(timeline.seconds().back() - timeline.seconds().front()),
                      Text::tr("usually %1 beats a minute").arg(std::lround(timeline.usualTempo()))};
    facts.removeAll(QString());
    QStringList lines{facts.join(u"  ·  "),
                      recording.areBarsUnsure ? unsureBarsText(recording) : assumedMeterText(recording).shown()};
    lines.removeAll(QString());
    return lines;
}

void saveLessonReport(const QString& path, const ScenePtr& scene, const ScorePrinting& printing,
                      const Monitor& monitor) {
    savePdf(path, scene->recording->title, printing.paper,
            [&](const PageTurner& turnPage) { paintReport(turnPage, scene, printing, monitor, [] { return true; }); });
}

ReportPreview previewLessonReport(const ScenePtr& scene, const ScorePrinting& printing, double pixelRatio,
                                  const Monitor& monitor) {
    constexpr std::size_t mostPages = 10;
    ReportPreview preview;
    QImage unseen(1, 1, QImage::Format_RGB32);
    QPainter painter;
    const auto wantsMore = [&] {
        preview.isWhole = preview.pages.size() < mostPages;
        return preview.isWhole;
    };
    const auto turnPage = [&]() -> QPainter& {
        if (painter.isActive())
            painter.end();
        QImage& page =
            wantsMore()
                ? preview.pages.emplace_back(pageSizeOf(printing.paper).sizePixels(PageFlow::resolution) * pixelRatio,
                                             QImage::Format_RGB32)
                : unseen;
        page.setDevicePixelRatio(pixelRatio);
        page.fill(Qt::white);
        painter.begin(&page);
        return painter;
    };
    paintReport(turnPage, scene, printing, monitor, wantsMore);
    painter.end();
    return preview;
}

} // namespace agogic::widgets
