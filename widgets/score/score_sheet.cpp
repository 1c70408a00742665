#include "widgets/score/score_sheet.h"

#include "widgets/charts/form_bands.h"
#include "widgets/charts/shading.h"
#include "widgets/score/notation_painter.h"
#include "widgets/score/note_text.h"
#include "widgets/score/score_marks.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace agogic::widgets {

namespace {

/// A table may count its bars through the repeats, or from another first number, and its findings go by its own count.
std::optional<Bar> ownBarOf(const analysis::PlayedScore& score, const analysis::Occurrence& occurrence) {
    const Bar bar = score.recording().timeline->bars().barAt(occurrence.beatAt(0.5));
    const bool differs =
        !score.recording().lentMeasures.empty() && bar.number != score.notation()[occurrence.measure].number;
    return differs ? std::optional(bar) : std::nullopt;
}

void paintOwnBars(QPainter& painter, const ShownSystem& shown, double baseline) {
    painter.setFont(chartFont(9));
    painter.setPen(shown.theme().mutedInk);
    for (const ShownMeasure& measure : shown.measures()) {
        if (const std::optional<Bar> bar =
                measure.occurrence ? ownBarOf(shown.score(), shown.score().occurrences()[*measure.occurrence])
                                   : std::nullopt)
            painter.drawText(QPointF(shown.leftOf(measure) + 2, baseline), u'[' + QString::number(bar->number) + u']');
    }
}

} // namespace

ScoreSheet::ScoreSheet(const ViewState& view, ScoreGeometryPtr geometry, double width, ScoreLabels::Medium medium)
    : view_(view), geometry_(std::move(geometry)), width_(width), colours_(view) {
    // The brace stands to the left of the staves. The scale must not depend on systems that are still to come.
    constexpr double braceSpaces = 2;
    constexpr double spareSpaces = 0.5;
    scale_ = width / (geometry_->engraving().systemWidth.value_or(1) + braceSpaces + spareSpaces);
    left_ = braceSpaces * scale_;
    if (view.scene()->readings && view.options().score.showsCurves)
        curves_.emplace(view, colours_.colouring());
    const analysis::PlayedScore& score = *view.scene()->playedScore;
    hasOwnBars_ = std::ranges::any_of(
        score.occurrences(), [&](const analysis::Occurrence& each) { return ownBarOf(score, each).has_value(); });
    for (std::size_t system = 0; system < geometry_->systemCount(); ++system)
        rows_.push_back(layOut(system, medium));
}

ShownSystem ScoreSheet::shownAt(std::size_t system, double origin) const {
    return ShownSystem::ofPage(view_, *geometry_, system, {{left_, origin}, scale_, scale_});
}

ShownSystem ScoreSheet::shown(std::size_t system) const {
    return shownAt(system, rows_[system].origin);
}

ScoreSheet::Rows ScoreSheet::layOut(std::size_t system, ScoreLabels::Medium medium) const {
    const Scene& scene = *view_.scene();
    const ScoreOptions& options = view_.options().score;
    const ShownSystem shown = shownAt(system, 0);
    Rows rows{ScoreLabels(shown, options, medium, 0, width_)};
    rows.wasPlayed = scene.readings && std::ranges::any_of(shown.measures(), [](const ShownMeasure& each) {
                         return each.occurrence.has_value();
                     });

    const QRectF ink = shown.system().box;
    const auto room = [&](bool isShown, double height) { return rows.wasPlayed && isShown ? height : 0; };
    rows.formBottom = rows.labels.height() + formHeightOf(scene);
    rows.phrasesBottom = rows.formBottom + room(options.showsPhrases, phraseRowHeight);
    rows.origin = rows.phrasesBottom + 2 - scale_ * ink.top();
    constexpr double ownBarsHeight = 10;
    rows.pedal = rows.origin + scale_ * ink.bottom() + 3 + room(hasOwnBars_, ownBarsHeight);
    rows.band = rows.pedal + room(options.showsPedal && !scene.pedal.empty(), pedalRowHeight);
    const bool isColourByPlace =
        colours_.colouring() == Colouring::TempoState || colours_.colouring() >= Colouring::TempoDifference;
    rows.curves = rows.band + room(curves_ || isColourByPlace, bandRowHeight);
    rows.height = rows.curves + room(true, curves_ ? curves_->height() : 0);
    return rows;
}

std::pair<double, double> ScoreSheet::cursorExtent(std::size_t system) const {
    return {std::max(rows_[system].phrasesBottom, rows_[system].origin - 3 * scale_), rows_[system].height};
}

const comparison::Agreement* ScoreSheet::agreement() const {
    return colours_.colouring() == Colouring::Agreement ? view_.agreement() : nullptr;
}

void ScoreSheet::paint(QPainter& painter, std::size_t system) const {
    const Rows& rows = rows_[system];
    const ShownSystem shown = this->shown(system);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintNotation(painter, shown, colours_, 0, width_);
    rows.labels.paint(painter, shown, rows.labels.height());
    for (const PlacedSection& section : view_.scene()->form) {
        for (const Span& span : shown.spansOf(section.beats))
            paintFormBand(painter, view_.scene()->form, section, view_.theme(), rows.labels.height(),
                          {span.leftEdge, span.rightEdge});
    }
    if (rows.phrasesBottom > rows.formBottom)
        paintPhrases(painter, shown, agreement(), rows.phrasesBottom);
    if (rows.wasPlayed && view_.options().score.showsFindings)
        paintBreaks(painter, shown);
    if (rows.wasPlayed && hasOwnBars_)
        paintOwnBars(painter, shown, rows.pedal - 2);
    if (rows.band > rows.pedal)
        paintPedal(painter, shown, rows.pedal);
    if (rows.curves > rows.band)
        paintBand(painter, shown, colours_, rows.band);
    if (rows.height > rows.curves)
        curves_->paint(painter, shown, rows.curves);
    painter.restore();
}

const ScoreLabel* ScoreSheet::labelAt(std::size_t system, QPointF point) const {
    return rows_[system].labels.at(point - QPointF(0, rows_[system].labels.height()));
}

Hit ScoreSheet::hitAt(std::size_t system, QPointF point) const {
    const Rows& rows = rows_[system];
    if (const ScoreLabel* label = labelAt(system, point))
        return label->hit;
    const ShownSystem shown = this->shown(system);
    const std::optional<double> beat = shown.beatAt(point.x());
    if (const PlacedSection* section =
            beat ? formBandAt(*view_.scene(), *beat, point.y() - rows.labels.height()) : nullptr)
        return {sectionText(*view_.scene(), *section), section->beats};
    if (point.y() >= rows.formBottom && point.y() < rows.phrasesBottom)
        return phraseHitAt(shown, agreement(), point.x(), rows.phrasesBottom - point.y());
    if (Hit hit = noteHitAt(shown, point); !hit.text.isEmpty())
        return hit;
    return beat && point.y() > rows.phrasesBottom ? Hit{shadingText(*view_.scene(), *beat)} : Hit{};
}

std::vector<Caption> ScoreSheet::keys() const {
    Caption marks{{}, view_.scene()->readings ? marksLegend(view_, colours_) : std::vector<LegendEntry>()};
    if (curves_)
        std::ranges::move(curves_->legend(), std::back_inserter(marks.legend));
    if (hasOwnBars_)
        marks.legend.push_back(
            {Text::tr("[1] the table's bar numbers, which the findings use"), [](QPainter&, const QRectF&) {}, 0});
    return {colours_.key(), marks};
}

double paintScoreTitle(QPainter* painter, const Engraving& engraving, double width, const Theme& theme) {
    double top = 0;
    const auto write = [&](const QString& text, const QFont& font, Qt::Alignment alignment) {
        const double height = text.isEmpty() ? 0 : 1.4 * font.pixelSize();
        if (painter != nullptr) {
            painter->setFont(font);
            painter->setPen(theme.ink);
            painter->drawText(QRectF(0, top, width, height), static_cast<int>(alignment | Qt::AlignVCenter),
                              QFontMetricsF(font).elidedText(text.simplified(), Qt::ElideRight, width));
        }
        top += height;
    };
    write(engraving.title, chartFont(18, true), Qt::AlignHCenter);
    write(engraving.composer, chartFont(12), Qt::AlignRight);
    return top;
}

} // namespace agogic::widgets
