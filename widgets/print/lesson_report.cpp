#include "widgets/print/lesson_report.h"

#include "core/document/wording.h"
#include "core/formats/files/file_access.h"
#include "core/formats/text/cell_values.h"
#include "widgets/print/bar_lines.h"

#include <QFileInfo>
#include <QPdfWriter>
#include <QTextLayout>

namespace agogic::widgets {
namespace {

constexpr int resolution = 96;
constexpr double margin = 56;

/// Fills pages from the top down. The painter's origin is always at the start of the room that is left.
class PageFlow {
public:
    /// `turnPage` gives the painter of a new, empty page.
    PageFlow(std::function<QPainter&()> turnPage, QSize paper, QString footer)
        : turnPage_(std::move(turnPage)), size_(QSizeF(paper).shrunkBy({margin, margin, margin, margin})),
          footer_(std::move(footer)) {
        beginPage();
    }

    [[nodiscard]] QPainter& painter() { return *painter_; }
    [[nodiscard]] double width() const { return size_.width(); }

    void makeRoom(double height) {
        if (used_ > 0 && used_ + height > size_.height())
            beginPage();
    }

    void advance(double height) {
        used_ += height;
        painter_->translate(0, height);
    }

    /// Plain text, which wraps, and goes on over the page.
    void write(QString text, QFont font, const QColor& colour, double indent = 0) {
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

private:
    void beginPage() {
        used_ = 0;
        painter_ = &turnPage_();
        painter_->setRenderHint(QPainter::Antialiasing);
        painter_->translate(margin, margin);
        painter_->setFont(chartFont(10));
        painter_->setPen(Theme::light().mutedInk);
        const QRectF foot(0, size_.height() + 10, width(), 16);
        painter_->drawText(
            foot, Qt::AlignLeft,
            painter_->fontMetrics().elidedText(footer_, Qt::ElideMiddle, static_cast<int>(width()) - 60));
        painter_->drawText(foot, Qt::AlignRight, QString::number(++page_));
    }

    std::function<QPainter&()> turnPage_;
    QPainter* painter_ = nullptr;
    QSizeF size_;
    QString footer_;
    double used_ = 0;
    int page_ = 0;
};

QString factsOf(const Scene& scene) {
    const Recording& recording = *scene.recording;
    const Timeline& timeline = scene.timeline;
    QStringList facts{dateText(recording.date), formats::meterText(timeline.openingBar().meter),
                      clockText(timeline.seconds().back() - timeline.seconds().front()),
                      Text::tr("usually %1 beats a minute").arg(std::lround(timeline.usualTempo()))};
    if (!recording.referencePath.isEmpty())
        facts << Text::tr("score: %1").arg(QFileInfo(recording.referencePath).fileName());
    facts.removeAll(QString());
    return facts.join(u"  ·  ");
}

void writeHeading(PageFlow& flow, const QString& text, double following) {
    flow.advance(14);
    flow.makeRoom(28 + following);
    flow.write(text, chartFont(15, true), Theme::light().ink);
    flow.advance(6);
}

void writeItems(PageFlow& flow, const Scene& scene, const std::vector<ReviewItem>& items) {
    constexpr double indent = 24;
    constexpr double leastHeight = 54;
    const Theme theme = Theme::light();
    writeHeading(flow, Text::tr("Where to listen"), leastHeight);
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
    writeHeading(flow, Text::tr("Bar by bar"), lines.legendHeight() + gap + lines.heightOf(lines.lines().front()));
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
void paintReport(const std::function<QPainter&()>& turnPage, const ScenePtr& scene, const ScorePrinting& printing,
                 const Monitor& monitor, const std::function<bool()>& wantsMore) {
    const Theme theme = Theme::light();
    const Recording& recording = *scene->recording;
    const std::vector<ReviewItem> items = reviewItemsOf(*scene);
    PageFlow flow(turnPage, pageSizeOf(printing.paper).sizePixels(resolution), recording.title + "  ·  Agogic");
    flow.write(recording.title, chartFont(22, true), theme.ink);
    flow.write(factsOf(*scene), chartFont(12), theme.mutedInk);
    if (recording.areBarsUnsure)
        flow.write(unsureBarsText(recording), chartFont(12), theme.mutedInk);
    else if (const Message assumed = assumedMeterText(recording); !assumed.isEmpty())
        flow.write(assumed.shown(), chartFont(12), theme.mutedInk);
    writeItems(flow, *scene, items);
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

void saveLessonReport(const QString& path, const ScenePtr& scene, const ScorePrinting& printing,
                      const Monitor& monitor) {
    formats::writeFile(path, [&](QIODevice& file) {
        QPdfWriter pdf(&file);
        pdf.setTitle(scene->recording->title);
        pdf.setCreator("Agogic " AGOGIC_VERSION);
        pdf.setResolution(resolution);
        pdf.setPageSize(pageSizeOf(printing.paper));
        pdf.setPageMargins({});
        QPainter painter;
        const auto turnPage = [&]() -> QPainter& {
            std::ignore = painter.isActive() ? pdf.newPage() : painter.begin(&pdf);
            painter.resetTransform();
            return painter;
        };
        paintReport(turnPage, scene, printing, monitor, [] { return true; });
    });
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
        QImage& page = wantsMore()
                           ? preview.pages.emplace_back(pageSizeOf(printing.paper).sizePixels(resolution) * pixelRatio,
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
