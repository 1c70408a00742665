#include "widgets/figures/panel_figure.h"

#include "core/document/wording.h"
#include "widgets/charts/form_bands.h"
#include "widgets/charts/keys.h"
#include "widgets/figures/printed_lane.h"
#include "widgets/page_file.h"

#include <QJsonArray>
#include <qcustomplot.h>

namespace agogic::widgets {
namespace {

constexpr double figureMargin = 2;
/// The last label of an axis stands out a little.
constexpr double figureRightMargin = 6;
constexpr double figureBottomMargin = 4;
/// Nothing could be made out in less.
constexpr double leastBodyHeight = 80;

/// The first time that the bars are played, with the times that follow at once.
BeatRange firstStretchOf(std::span<const BeatRange> ranges) {
    BeatRange beats = ranges.front();
    for (const BeatRange& range : ranges.subspan(1))
        beats.to = range.from < beats.to + 1 ? range.to : beats.to;
    return beats;
}

} // namespace

PanelFigure::PanelFigure(FigurePanel panel, const FigureSource& source, FigureLook look)
    : panel_(std::move(panel)), look_(std::move(look)), size_(look_.width / millimetresInUnit(), 0) {
    for (ViewState* each : {&view_, &compare_.axis()})
        each->setTheme(look_.isGrey ? Theme::grey() : Theme::light());
    if (panel_.board != nullptr)
        adoptBoard(source);
    else
        adoptLane(source);
    if (fault_.isEmpty())
        layOut();
    if (!fault_.isEmpty())
        return;
    const Lettering texts = lettering();
    if (const QStringList cut = texts.cut(); !cut.isEmpty())
        fault_ = Text::tr("“%1” would be cut. Make the figure larger, or its type smaller.").arg(cut.front());
    if (const QStringList pair = texts.colliding(); !pair.isEmpty())
        warning_ =
            Text::tr("“%1” runs into “%2”. A larger figure would have room for both.").arg(pair.front(), pair.back());
}

double PanelFigure::millimetresInUnit() const {
    constexpr double unitsInType = 11;
    constexpr double pointsInInch = 72;
    return look_.points / unitsInType * millimetresInInch / pointsInInch;
}

void PanelFigure::adoptLane(const FigureSource& source) {
    ViewOptions options = source.view->options();
    options.dynamics = panel_.dynamics.value_or(options.dynamics);
    view_.setScene(source.view->scene());
    view_.setOptions(options);
    const std::vector<BeatRange> ranges = source.scope.rangesIn(*view_.scene()->recording);
    fault_ = ranges.empty() ? Text::tr("The recording in view has no values in “%1”.").arg(source.scope.text())
                            : panel_.chart->absence(view_);
    if (!source.scope.isWhole() && !ranges.empty())
        view_.setVisible(firstStretchOf(ranges));
}

void PanelFigure::adoptBoard(const FigureSource& source) {
    constexpr double leastCellUnits = 3;
    compare_.copyFrom(*source.compare, Medium::Panel);
    compare_.setMostCells(size_.width() / leastCellUnits);
    CompareOptions options = compare_.options();
    options.content = panel_.content;
    compare_.setOptions(options);
    // In print nobody stands out only for having been in view.
    compare_.setHighlights(
        panel_.subject == FigurePanel::Subject::Recording ? compare_.shown() : CompareState::Highlight(), {});
    const comparison::Comparison& comparison = *compare_.comparison();
    if (comparison.scope.isWhole() || comparison.ranges.empty())
        compare_.axis().fitAll();
    else
        compare_.axis().setVisible(firstStretchOf(comparison.ranges));
    fault_ = panel_.board->absence(compare_);
}

void PanelFigure::layOut() {
    body_ = {figureMargin, 0, size_.width() - figureMargin - figureRightMargin, leastBodyHeight};
    body_.moveTop(paintHead(nullptr));
    const double around = body_.top() + std::max(paintFoot(nullptr), figureBottomMargin) + figureMargin;
    double least = leastBodyHeight;
    double fitting = 0;
    if (panel_.board != nullptr) {
        const Viewport viewport = panel_.board->viewportOfBox(compare_, body_);
        fitting = std::ceil(panel_.board->fittingHeight(viewport));
        least = std::min(fitting, std::max(least, panel_.board->leastHeight(viewport)));
    } else {
        fitting = printedAreaOf(view_, body_).top() - body_.top() + std::clamp(0.36 * body_.width(), least, 190.0);
    }
    size_.setHeight(look_.height ? *look_.height / millimetresInUnit() : around + fitting);
    body_.setHeight(size_.height() - around);
    if (body_.height() < least - 0.01)
        fault_ = Text::tr("It needs a height of %1 mm or more, or fewer recordings.")
                     .arg(std::ceil((around + least) * millimetresInUnit()));
    else if (millimetres().height() > 2 * FigureLook::mostLength)
        fault_ = Text::tr("It would be %1 mm high. Choose fewer recordings.").arg(std::ceil(millimetres().height()));
}

QString PanelFigure::usualTitle() const {
    if (panel_.board == nullptr)
        return Text::tr("%1: %2").arg(view_.scene()->recording->title, panel_.title);
    return panel_.subject == FigurePanel::Subject::Corpus ? panel_.title : compare_.comparison()->performances->title;
}

double PanelFigure::paintHead(QPainter* painter) const {
    const Theme& theme = axis().theme();
    const double top =
        figureMargin + paintParagraph(painter, {body_.left(), 0}, body_.width(), look_.title.value_or(usualTitle()),
                                      theme.ink, chartFont(12, true));
    Caption key = panel_.board != nullptr ? panel_.board->caption(compare_) : panel_.chart->caption(view_);
    // Its text stays, since that names the scale.
    if (!look_.showsLegend)
        key.legend.clear();
    if (painter != nullptr)
        painter->translate(body_.left(), top);
    const double height = paintKeys(painter, {&key, 1}, body_.width(), theme);
    if (painter != nullptr)
        painter->translate(-body_.left(), -top);
    return std::ceil(top + height + 2);
}

double PanelFigure::paintFoot(QPainter* painter) const {
    if (!look_.showsLegend)
        return 0;
    const QString text = panel_.board != nullptr ? panel_.board->footOf(panel_.board->viewportOfBox(compare_, body_))
                                                 : formKeyOf({view_, printedAreaOf(view_, body_), 0, 1});
    return text.isEmpty() ? 0
                          : 4 + paintParagraph(painter, body_.bottomLeft() + QPointF(0, 4), body_.width(), text,
                                               axis().theme().mutedInk);
}

void PanelFigure::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // Even a PNG is made of shapes, since it is finer than the units are.
    if (panel_.board != nullptr)
        panel_.board->paintBody(panel_.board->viewportOfBox(compare_, body_), painter, true);
    else
        paintPrintedLane(painter, *panel_.chart, view_, body_, size_);
    paintHead(&painter);
    paintFoot(&painter);
    painter.restore();
}

Lettering PanelFigure::lettering() const {
    return {size_, [this](QPainter& painter) { paint(painter); }};
}

QJsonObject PanelFigure::choices() const {
    const BarGrid& bars = axis().scene()->timeline.bars();
    QJsonObject json{{"panel", panel_.name},
                     {"width_mm", millimetres().width()},
                     {"height_mm", millimetres().height()},
                     {"type_size", look_.points},
                     {"grey", look_.isGrey},
                     {"shown_bars", barsText(bars, axis().visible())}};
    if (panel_.board == nullptr) {
        json.insert(u"recordings", QJsonArray{view_.scene()->recording->name});
        return json;
    }
    const comparison::Comparison& comparison = *compare_.comparison();
    QJsonArray recordings;
    for (const comparison::TimingRow& row : comparison.performances->table.rows())
        recordings.push_back(row.recording->name);
    QJsonArray shown;
    for (const std::size_t row : compare_.highlightedRows())
        shown.push_back(recordings[static_cast<qsizetype>(row)]);
    json.insert(u"piece", comparison.performances->title);
    json.insert(u"recordings", recordings);
    json.insert(u"shown", shown);
    json.insert(u"measure", compare_.options().descriptor.name());
    json.insert(u"scope", comparison.scope.text());
    json.insert(u"group_by", compare_.options().groupColumn);
    if (comparison.clustering)
        json.insert(u"by", comparison::metricNames()[static_cast<int>(comparison.clustering->by)]);
    return json;
}

void PanelFigure::save(const QString& path, QJsonObject provenance) const {
    constexpr double dotsInInch = 600;
    // A PNG of a poster would not fit in memory at that.
    constexpr double mostDots = 60e6;
    if (!fault_.isEmpty())
        throw FileError(path, Text::tr("the figure was not written. %1").arg(fault_));
    const double unitsInInch = millimetresInInch / millimetresInUnit();
    provenance.insert(u"figure", choices());
    savePages(path,
              {{size_,
                look_.title.value_or(usualTitle()),
                {},
                [this](QCPPainter& painter, bool) { paint(painter); },
                false,
                unitsInInch}},
              std::min(dotsInInch / unitsInInch, std::sqrt(mostDots / (size_.width() * size_.height()))), provenance);
}

} // namespace agogic::widgets
