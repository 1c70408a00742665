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
    PageFlow(QPdfWriter& pdf, QString footer)
        : pdf_(pdf), painter_(&pdf),
          size_(QSizeF(pdf.width(), pdf.height()).shrunkBy({margin, margin, margin, margin})),
          footer_(std::move(footer)) {
        painter_.setRenderHint(QPainter::Antialiasing);
        beginPage();
    }

    [[nodiscard]] QPainter& painter() { return painter_; }
    [[nodiscard]] double width() const { return size_.width(); }

    void makeRoom(double height) {
        if (used_ > 0 && used_ + height > size_.height()) {
            pdf_.newPage();
            beginPage();
        }
    }

    /// For a page with a layout of its own. Nothing flows after it.
    [[nodiscard]] QPainter& blankPage() {
        pdf_.newPage();
        painter_.resetTransform();
        return painter_;
    }

    void advance(double height) {
        used_ += height;
        painter_.translate(0, height);
    }

    /// Plain text, which wraps, and goes on over the page.
    void write(QString text, QFont font, const QColor& colour, double indent = 0) {
        // The font's own variants of signs such as ":" could not be copied out of the PDF.
        font.setStyleStrategy(QFont::PreferNoShaping);
        QTextLayout layout(text.replace(u'\n', QChar::LineSeparator), font, &pdf_);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine())
            line.setLineWidth(width() - indent);
        layout.endLayout();
        for (int line = 0; line < layout.lineCount(); ++line) {
            const double height = 1.4 * font.pixelSize();
            makeRoom(height);
            painter_.setPen(colour);
            layout.lineAt(line).draw(&painter_, {indent, font.pixelSize() - layout.lineAt(line).ascent()});
            advance(height);
        }
    }

private:
    void beginPage() {
        used_ = 0;
        painter_.resetTransform();
        painter_.translate(margin, margin);
        painter_.setFont(chartFont(10));
        painter_.setPen(Theme::light().mutedInk);
        const QRectF foot(0, size_.height() + 10, width(), 16);
        painter_.drawText(foot, Qt::AlignLeft,
                          painter_.fontMetrics().elidedText(footer_, Qt::ElideMiddle, static_cast<int>(width()) - 60));
        painter_.drawText(foot, Qt::AlignRight, QString::number(++page_));
    }

    QPdfWriter& pdf_;
    QPainter painter_;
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

void writeItems(PageFlow& flow, const Recording& recording, const std::vector<ReviewItem>& items) {
    constexpr double indent = 24;
    constexpr double leastHeight = 36;
    const Theme theme = Theme::light();
    writeHeading(flow, Text::tr("Where to listen"), leastHeight);
    if (items.empty() || !items.front().finding)
        flow.write(nothingFoundText(recording), chartFont(12), theme.ink);
    for (std::size_t number = 1; const ReviewItem& item : items) {
        if (!item.finding && item.comment == 0)
            writeHeading(flow, Text::tr("Comments"), leastHeight);
        flow.makeRoom(leastHeight);
        paintBadge(flow.painter(), {8, 8}, number++, item.colourIn(theme));
        flow.write(item.bars, chartFont(12, true), theme.ink, indent);
        flow.write(item.text, chartFont(12), theme.ink, indent);
        flow.advance(5);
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

} // namespace

void saveLessonReport(const QString& path, const ScenePtr& scene, const ScorePrinting& printing,
                      const Monitor& monitor) {
    const Theme theme = Theme::light();
    const Recording& recording = *scene->recording;
    const std::vector<ReviewItem> items = reviewItemsOf(*scene);
    std::optional<ScorePages> pages;
    QString fault;
    try {
        if (scene->playedScore && printing.engraver)
            pages.emplace(scene, printing, monitor);
    } catch (const engraving::EngravingError& error) {
        fault = error.message();
    }
    formats::writeFile(path, [&](QIODevice& file) {
        QPdfWriter pdf(&file);
        pdf.setTitle(recording.title);
        pdf.setCreator("Agogic " AGOGIC_VERSION);
        pdf.setResolution(resolution);
        pdf.setPageSize(pageSizeOf(printing.paper));
        pdf.setPageMargins({});
        PageFlow flow(pdf, recording.title + "  ·  Agogic");
        flow.write(recording.title, chartFont(22, true), theme.ink);
        flow.write(factsOf(*scene), chartFont(12), theme.mutedInk);
        if (recording.areBarsUnsure)
            flow.write(unsureBarsText(recording), chartFont(12), theme.mutedInk);
        else if (const Message assumed = assumedMeterText(recording); !assumed.isEmpty())
            flow.write(assumed.shown(), chartFont(12), theme.mutedInk);
        writeItems(flow, recording, items);
        if (pages) {
            for (std::size_t page = 0; page < pages->count(); ++page)
                pages->paint(flow.blankPage(), page);
            return;
        }
        if (!fault.isEmpty()) {
            flow.advance(14);
            flow.write(Text::tr("The score could not be drawn. %1").arg(fault), chartFont(12), theme.mutedInk);
        }
        BarLines lines(scene, items, flow.width());
        writeLines(flow, lines, monitor);
    });
}

} // namespace agogic::widgets
