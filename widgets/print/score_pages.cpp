#include "widgets/print/score_pages.h"

#include "core/document/wording.h"
#include "widgets/page_file.h"

#include <QFileInfo>
#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <set>

namespace agogic::widgets {
namespace {

constexpr QMarginsF pageMargins(46, 44, 46, 56);
constexpr double leastSystemGap = 12;
constexpr double footnoteGap = 12;
/// On A4 this gives staves 6.3 mm high, as in a study edition.
constexpr int printedSystemWidth = 114;

} // namespace

ScorePages::ScorePages(const ScenePtr& scene, const ScorePrinting& printing, const Monitor& monitor)
    : paper_(pageSizeOf(printing.paper).sizePixels(96)), room_(QSizeF(paper_).shrunkBy(pageMargins)) {
    const std::shared_ptr<const formats::ScoreFile>& score = scene->recording->writtenScore;
    const auto geometry = std::make_shared<const ScoreGeometry>(
        engrave(*printing.engraver, *score, printedSystemWidth, printing.cache, monitor), score);
    view_.setScene(scene);
    view_.setOptions({.score = printing.options});
    view_.setComparison(printing.comparison);
    if (printing.times)
        view_.setShownTimes(*printing.times);
    sheet_.emplace(view_, geometry, room_.width(), ScoreLabels::Medium::Paper);
    if (scene->analysis && printing.options.showsFindings)
        items_ = reviewItemsOf(*scene);
    paginate();
}

// A take of one movement does not need the pages of all the others.
std::pair<std::size_t, std::size_t> ScorePages::printedSystems() const {
    constexpr std::size_t mostUnplayed = 5;
    std::vector<std::size_t> played;
    for (std::size_t system = 0; system < sheet_->systemCount(); ++system) {
        const auto isPlayed = [&](std::size_t measure) { return view_.shownTimes().of(measure).has_value(); };
        if (std::ranges::any_of(sheet_->geometry().measuresIn(system), isPlayed))
            played.push_back(system);
    }
    if (played.empty())
        return {0, sheet_->systemCount()};
    return {played.front() > mostUnplayed ? played.front() : 0,
            sheet_->systemCount() - played.back() - 1 > mostUnplayed ? played.back() + 1 : sheet_->systemCount()};
}

double ScorePages::shrinkageOf(std::size_t system) const {
    constexpr double mostShareOfPage = 0.8;
    return std::min(1.0, mostShareOfPage * room_.height() / sheet_->heightOf(system));
}

void ScorePages::paginate() {
    const auto [first, end] = printedSystems();
    pages_.push_back({first, first, {}, paintHeading(nullptr)});
    std::set<std::size_t> written;
    for (std::size_t system = first; system < end; ++system) {
        std::vector<std::size_t> footnotes;
        double height = leastSystemGap + shrinkageOf(system) * sheet_->heightOf(system);
        for (const ScoreLabel& label : sheet_->labelsOf(system).all()) {
            if (label.number > 0 && written.insert(label.number - 1).second) {
                footnotes.push_back(label.number - 1);
                height += paintFootnote(nullptr, label.number - 1);
            }
        }
        if (pages_.back().endSystem > pages_.back().firstSystem &&
            pages_.back().height + height + footnoteGap > room_.height())
            pages_.push_back({system, system});
        Leaf& page = pages_.back();
        page.endSystem = system + 1;
        page.height += height;
        page.footnotes.insert(page.footnotes.end(), footnotes.begin(), footnotes.end());
        std::ranges::sort(page.footnotes);
    }
}

double ScorePages::paintHeading(QPainter* painter) const {
    constexpr double lineHeight = 22;
    const Recording& recording = *view_.scene()->recording;
    const auto advance = [&](double height) {
        if (painter != nullptr)
            painter->translate(0, height);
        return height;
    };
    double height = advance(paintScoreTitle(painter, sheet_->geometry().engraving(), room_.width(), view_.theme()));
    if (painter != nullptr) {
        QStringList facts{recording.title, dateText(recording.lesson.date)};
        if (printedSystems() != std::pair<std::size_t, std::size_t>(0, sheet_->systemCount()))
            facts << Text::tr("only the part that was played");
        facts.removeAll(QString());
        painter->setFont(chartFont(13, true));
        painter->setPen(view_.theme().ink);
        painter->drawText(
            QPointF(0, 15),
            QFontMetricsF(painter->font()).elidedText(facts.join(u"  ·  "), Qt::ElideMiddle, room_.width()));
    }
    height += advance(lineHeight);
    return height + advance(paintKeys(painter, sheet_->keys(), room_.width(), view_.theme()));
}

double ScorePages::paintFootnote(QPainter* painter, std::size_t item) const {
    constexpr double indent = 21;
    constexpr qsizetype longest = 480;
    QString text = Text::tr("%1: %2").arg(items_[item].bars, items_[item].text.simplified());
    if (text.size() > longest)
        text = text.left(longest) + u'…';
    const QFont font = chartFont(11);
    const QRectF box(indent, 1, room_.width() - indent, room_.height());
    if (painter != nullptr) {
        paintBadge(*painter, {7.5, 8}, item + 1, items_[item].colourIn(view_.theme()));
        painter->setFont(font);
        painter->setPen(view_.theme().ink);
        painter->drawText(box, Qt::TextWordWrap, text);
    }
    return QFontMetricsF(font).boundingRect(box, Qt::TextWordWrap, text).height() + 4;
}

void ScorePages::paint(QPainter& painter, std::size_t page) const {
    constexpr double mostExtraGap = 22;
    const Leaf& leaf = pages_[page];
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(pageMargins.left(), pageMargins.top());
    painter.setFont(chartFont(10));
    painter.setPen(view_.theme().mutedInk);
    const QRectF foot(0, room_.height() + 10, room_.width(), 16);
    painter.drawText(
        foot, Qt::AlignLeft,
        QFontMetricsF(painter.font())
            .elidedText(view_.scene()->recording->title + "  ·  Agogic", Qt::ElideMiddle, foot.width() - 90));
    painter.drawText(foot, Qt::AlignRight, Text::tr("%1 of %2", "pages").arg(page + 1).arg(count()));

    if (page == 0)
        paintHeading(&painter);
    const double spare =
        (room_.height() - leaf.height - footnoteGap) / static_cast<double>(leaf.endSystem - leaf.firstSystem);
    for (std::size_t system = leaf.firstSystem; system < leaf.endSystem; ++system) {
        if (page == 0 || system > leaf.firstSystem)
            painter.translate(0, leastSystemGap + std::clamp(spare, 0.0, mostExtraGap));
        const double shrinkage = shrinkageOf(system);
        painter.scale(shrinkage, shrinkage);
        sheet_->paint(painter, system);
        painter.translate(0, sheet_->heightOf(system));
        painter.scale(1 / shrinkage, 1 / shrinkage);
    }
    painter.translate(0, footnoteGap);
    for (const std::size_t item : leaf.footnotes)
        painter.translate(0, paintFootnote(&painter, item));
    painter.restore();
}

std::pair<std::size_t, std::size_t> ScorePages::noteCounts() const {
    std::pair<std::size_t, std::size_t> counts;
    for (std::size_t system = pages_.front().firstSystem; system < pages_.back().endSystem; ++system) {
        for (const EngravedNote& note : sheet_->geometry().system(system).notes) {
            ++counts.first;
            counts.second +=
                note.written && view_.scene()->playedScore->isLinked(note.written->measure, note.written->note) ? 1U
                                                                                                                : 0U;
        }
    }
    return counts;
}

QStringList ScorePages::save(const QString& path) const {
    return saveLeaves(path, view_.scene()->recording->title, paper_, count(),
                      [this](QPainter& painter, std::size_t page) { paint(painter, page); });
}

} // namespace agogic::widgets
