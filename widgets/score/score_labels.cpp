#include "widgets/score/score_labels.h"

#include "core/analysis/timing/finding.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/review_items.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::widgets {
namespace {

constexpr double badgeRoom = 19;
constexpr double labelGap = 6;
constexpr double arrowRoom = 13;

QFont labelFont(ScoreLabel::Kind kind) {
    return chartFont(kind == ScoreLabel::Kind::Time ? 10 : 11);
}

bool isAboutBreak(const ReviewItem& item, BeatRange place, const Break& gap) {
    using enum FindingKind;
    return item.finding &&
           (item.finding->kind == Restart || item.finding->kind == Skip || item.finding->kind == Hesitation) &&
           place.from <= gap.beats.from + beatInset && place.to >= gap.beats.from - beatInset;
}

/// Whether two measures were played in the same runs, so that one choice of a time serves both.
bool haveSameTimes(const analysis::PlayedScore& score, std::size_t first, std::size_t second) {
    const auto runOf = [&](std::size_t index) { return score.occurrences()[index].run; };
    return std::ranges::equal(score.timesThrough(first), score.timesThrough(second), {}, runOf, runOf);
}

void paintArrows(QPainter& painter, const QRectF& box, const Theme& theme) {
    painter.setPen(QPen(theme.border, 1));
    painter.setBrush(theme.panel);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(QPen(theme.accent, 1.4));
    for (const double way : {-1, 1}) {
        const QPointF tip(box.center().x() + way * (box.width() / 2 - 5), box.center().y());
        painter.drawPolyline(QPolygonF({tip + QPointF(-3.5 * way, -3.5), tip, tip + QPointF(-3.5 * way, 3.5)}));
    }
}

} // namespace

ScoreLabels::ScoreLabels(const ShownSystem& shown, const ScoreOptions& options, Medium medium, double left,
                         double right)
    : medium_(medium), left_(left), right_(right) {
    if (medium != Medium::Line)
        addTimes(shown);
    if (!options.showsFindings || !shown.scene().analysis)
        return;
    std::vector<Break> breaks = shown.scene().timeline.breaks();
    std::erase_if(breaks, [&](const Break& gap) { return shown.scene().timeline.partsMovements(gap); });
    for (const ReviewItem& item : reviewItemsOf(shown.scene()))
        addItem(shown, item, breaks);
    addBreaks(shown, breaks);
}

QString ScoreLabels::timeText(std::size_t time, std::size_t count) const {
    return (areTimesCrowded_ ? QStringLiteral("%1/%2") : Text::tr("time %1 of %2")).arg(time).arg(count);
}

void ScoreLabels::addTimes(const ShownSystem& shown) {
    const analysis::PlayedScore& score = shown.score();
    std::vector<const ShownMeasure*> starts;
    for (const ShownMeasure* before = nullptr; const ShownMeasure& measure : shown.measures()) {
        if (score.timesThrough(measure.measure).size() > 1 &&
            (before == nullptr || !haveSameTimes(score, before->measure, measure.measure)))
            starts.push_back(&measure);
        before = &measure;
    }
    areTimesCrowded_ = starts.size() > 2;
    for (const ShownMeasure* start : starts) {
        const ShownMeasure* last = start;
        while (last != &shown.measures().back() && haveSameTimes(score, last->measure, last[1].measure))
            ++last;
        const std::size_t count = score.timesThrough(start->measure).size();
        place({.kind = ScoreLabel::Kind::Time,
               .text = timeText(count, count),
               .colour = shown.theme().mutedInk,
               .hit = {Text::tr("These bars were played %1 times. Click an arrow to see another time, or press , or . "
                                "at the playhead.")
                           .arg(count)},
               .left = shown.leftOf(*start),
               .bracketRight = shown.rightOf(*last) - labelGap,
               .measure = start->measure});
    }
}

void ScoreLabels::addItem(const ShownSystem& shown, const ReviewItem& item, std::vector<Break>& breaks) {
    // A bracket over more says only that it is about the whole.
    constexpr int mostBracketedBars = 12;
    // A longer finding is named by its kind.
    constexpr qsizetype longestText = 52;
    const Scene& scene = shown.scene();
    const BarGrid& bars = scene.timeline.bars();
    const bool hasOwnWords = !item.finding || !item.finding->wording.isEmpty();
    QString words = item.text.simplified();
    if (!hasOwnWords && words.size() > (medium_ == Medium::Line ? longestText / 2 : longestText))
        words = analysis::titleOf(item.finding->kind).shown();

    std::vector<BeatRange> places;
    for (const BeatRange place : item.places()) {
        if (places.empty() || bars.indexAt(place.from) != bars.indexAt(places.back().to - beatInset))
            places.push_back(place);
        places.back().to = std::max(places.back().to, place.to);
    }
    // The words stand once in a system, and the number in each bar.
    bool isWorded = false;
    for (const BeatRange whole : places) {
        QString text = words;
        BeatRange beats{whole.from, std::max<double>(whole.to, whole.from + 2 * beatInset)};
        const auto gap =
            std::ranges::find_if(breaks, [&](const Break& each) { return isAboutBreak(item, whole, each); });
        if (gap != breaks.end()) {
            text = hasOwnWords ? text : breakText(*scene.recording, *gap).shown();
            beats = {gap->beats.from, gap->beats.from + 2 * beatInset};
            breaks.erase(gap);
        }
        if (bars.indexAt(beats.to) - bars.indexAt(beats.from) > mostBracketedBars) {
            const Beats start = std::max(beats.from, scene.timeline.span().from);
            text = Text::tr("%1: %2").arg(analysis::placesText(*scene.recording, {.beats = whole}).shown(), text);
            beats = {start, start + 2 * beatInset};
        }
        const Hit hit{Text::tr("%1: %2").arg(item.bars, item.text),
                      item.finding ? analysis::passageAround(scene.timeline, whole) : whole};
        for (const Span& span : shown.spansOf(beats, times())) {
            const double left = span.left - badgeRoom / 2;
            const auto isThere = [&](const ScoreLabel& other) {
                return other.number == item.number && std::abs(other.anchor - left) < badgeRoom;
            };
            if (std::ranges::none_of(labels_, isThere))
                place({.number = item.number,
                       .text = span.opens && !std::exchange(isWorded, true) ? text : QString(),
                       .colour = item.colourIn(shown.theme()),
                       .hit = hit,
                       .anchor = left,
                       .left = left,
                       .bracketRight = span.rightEdge - 2,
                       .closes = span.closes});
        }
    }
}

void ScoreLabels::addBreaks(const ShownSystem& shown, std::span<const Break> breaks) {
    std::map<std::size_t, std::vector<std::pair<const Break*, double>>> byMeasure;
    for (const Break& gap : breaks) {
        for (const Span& span : shown.spansOf({gap.beats.from, gap.beats.from + 2 * beatInset}, times()))
            byMeasure[span.first].emplace_back(&gap, span.left);
    }
    for (const auto& [measure, here] : byMeasure) {
        const auto [gap, x] = here.front();
        const QString text = here.size() == 1 ? breakText(*shown.scene().recording, *gap).shown()
                                              : Text::tr("Breaks off %1×").arg(here.size());
        place({.kind = ScoreLabel::Kind::Break,
               .text = text,
               .colour = shown.theme().warning,
               .hit = {text, analysis::passageAround(shown.scene().timeline, gap->beats)},
               .left = x});
    }
}

void ScoreLabels::place(ScoreLabel label) {
    constexpr int mostRows = 4;
    const QFontMetricsF font(labelFont(label.kind));
    label.text = font.elidedText(label.text, Qt::ElideRight, 0.6 * (right_ - left_));
    double width = font.horizontalAdvance(label.text) + (label.number > 0 ? badgeRoom : 0);
    if (label.kind == ScoreLabel::Kind::Time)
        width += medium_ == Medium::Screen ? 2 * arrowRoom + 4 : 4;
    if (label.bracketRight < left_ && label.left + width < left_)
        return;
    // A number stays over its notes, so at the end of a system its words stand before it.
    if (label.number > 0 && medium_ != Medium::Line && label.left + width > right_ &&
        label.left + badgeRoom - width >= left_) {
        label.isNumberLast = true;
        label.left += badgeRoom - 4 - width;
    }
    label.left = std::max(left_, medium_ == Medium::Line ? label.left : std::min(label.left, right_ - width));
    label.textRight = label.left + width;

    const auto collides = [&](const ScoreLabel& other) {
        return other.row == label.row && other.left < std::max(label.textRight + labelGap, label.bracketRight) &&
               label.left < std::max(other.textRight + labelGap, other.bracketRight);
    };
    while (label.row + 1 < (medium_ == Medium::Line ? 1 : mostRows) && std::ranges::any_of(labels_, collides))
        ++label.row;
    // With no row left, only an item's number is kept, at the next free place.
    if (std::ranges::any_of(labels_, collides)) {
        if (label.number == 0)
            return;
        label.text.clear();
        label.bracketRight = 0;
        const auto covers = [&](const ScoreLabel& other) {
            return other.row == label.row && other.left < label.left + badgeRoom && label.left < other.textRight;
        };
        for (auto other = std::ranges::find_if(labels_, covers); other != labels_.end();
             other = std::ranges::find_if(labels_, covers))
            label.left = other->textRight + 1;
        label.textRight = label.left + badgeRoom;
    }
    rows_ = std::max(rows_, label.row + 1);
    labels_.push_back(std::move(label));
}

void ScoreLabels::paint(QPainter& painter, const ShownSystem& shown, double bottom) const {
    const Theme& theme = shown.theme();
    const auto middleOf = [&](const ScoreLabel& label) { return bottom - (label.row + 0.5) * rowHeight; };
    for (const ScoreLabel& label : labels_) {
        const double y = middleOf(label);
        const bool isTime = label.kind == ScoreLabel::Kind::Time;
        painter.setPen(isTime ? QPen(theme.faintInk, 0.8, Qt::DotLine) : QPen(label.colour, 1.3));
        if (label.bracketRight > label.textRight + labelGap)
            painter.drawPolyline(QPolygonF(
                {{label.textRight + 3, y}, {label.bracketRight, y}, {label.bracketRight, y + (label.closes ? 5 : 0)}}));
    }
    for (const ScoreLabel& label : labels_) {
        QRectF box(label.left, middleOf(label) - 7.5, label.textRight - label.left, 15);
        QString text = label.text;
        if (label.kind == ScoreLabel::Kind::Time) {
            const std::vector<std::size_t>& times = shown.score().timesThrough(label.measure);
            const std::size_t occurrence =
                *std::ranges::find(shown.measures(), label.measure, &ShownMeasure::measure)->occurrence;
            text = timeText(static_cast<std::size_t>(std::ranges::find(times, occurrence) - times.begin()) + 1,
                            times.size());
            if (medium_ == Medium::Screen)
                paintArrows(painter, box, theme);
        } else if (label.number > 0) {
            paintBadge(painter, {label.isNumberLast ? box.right() - 7.5 : box.left() + 7.5, box.center().y()},
                       label.number, label.colour);
            box.adjust(label.isNumberLast ? 0 : badgeRoom, 0, label.isNumberLast ? -badgeRoom : 0, 0);
        }
        painter.setFont(labelFont(label.kind));
        painter.setPen(label.number > 0 ? theme.ink : label.colour);
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    }
    painter.setBrush(Qt::NoBrush);
}

const ScoreLabel* ScoreLabels::at(QPointF point) const {
    const auto found = std::ranges::find_if(labels_, [&](const ScoreLabel& label) {
        return QRectF(label.left, -(label.row + 1) * rowHeight, label.textRight - label.left, rowHeight)
            .contains(point);
    });
    return found == labels_.end() ? nullptr : &*found;
}

} // namespace agogic::widgets
