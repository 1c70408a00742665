#include "widgets/practice/practice_map.h"

#include "core/base/messages/number_text.h"
#include "core/base/messages/text.h"
#include "core/feedback/practice/practice_words.h"
#include "widgets/charts/form_bands.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace agogic::widgets {
namespace {

using feedback::HandsUsed;

constexpr double mapKeyPixels = 24;
constexpr double mapClockPixels = 20;
constexpr double mapNumberPixels = 40;
constexpr double mapMovementPixels = 78;
constexpr double mapFormPixels = 16;
constexpr double mapTimePixels = 104;
constexpr double mapLinePixels = 14;

void writeOnMap(QPainter& painter, const QRectF& box, Qt::Alignment side, const QString& text, const QColor& colour) {
    painter.setPen(colour);
    painter.drawText(box, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip,
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, box.width()));
}

/// One hand alone has a broken line, and starts with a triangle that points to its staff.
void paintAttemptStroke(QPainter& painter, const Theme& theme, const QPolygonF& stroke, HandsUsed hands, double width) {
    const bool isRight = hands == HandsUsed::Right;
    const bool isAlone = isRight || hands == HandsUsed::Left;
    const QColor colour = theme.recordingColour(!isAlone ? 0 : isRight ? 1 : 2);
    QPen pen(colour, width, Qt::SolidLine, isAlone ? Qt::FlatCap : Qt::RoundCap, Qt::RoundJoin);
    if (isAlone)
        pen.setDashPattern(isRight ? QList<double>{4, 1.5} : QList<double>{1, 1});
    painter.setPen(pen);
    painter.drawPolyline(stroke);
    if (!isAlone || stroke.isEmpty())
        return;
    const double tip = isRight ? -4 : 4;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({QPointF(0, tip), QPointF(4, -tip), QPointF(-4, -tip)}).translated(stroke.front()));
}

double distanceToStroke(QPointF point, const QPolygonF& stroke) {
    double least = HUGE_VAL;
    for (qsizetype index = 1; index < stroke.size(); ++index) {
        const QPointF step = stroke[index] - stroke[index - 1];
        const double share =
            QPointF::dotProduct(point - stroke[index - 1], step) / std::max(QPointF::dotProduct(step, step), 1e-9);
        const QPointF away = stroke[index - 1] + std::clamp(share, 0.0, 1.0) * step - point;
        least = std::min(least, std::hypot(away.x(), away.y()));
    }
    return least;
}

} // namespace

TimeRange PracticeMap::wholeTimeOf(const feedback::PracticeLog& practice) {
    const double from = practice.attempts.front().seconds.from;
    const double to = practice.attempts.back().seconds.to;
    const double margin = 0.012 * (to - from) + 0.1;
    return {from - margin, to + margin};
}

PracticeMap::PracticeMap(const feedback::PracticeLog& practice, const QRectF& box, TimeRange shown)
    : practice_(practice), box_(box), shown_(shown), edges_(practice.bars.size() + 1, 1) {
    const bool hasMovements = practice.bars.front().movement.number != 0;
    int levels = 0;
    for (const feedback::PractisedSection& each : practice.form)
        levels = std::max(levels, each.section.level + 1);
    area_ = box.adjusted(mapNumberPixels + (hasMovements ? mapMovementPixels : 0) + mapFormPixels * levels,
                         mapKeyPixels, -mapTimePixels, -mapClockPixels);
    const auto touched =
        static_cast<double>(std::ranges::count(practice.bars, true, &feedback::PractisedBar::isTouched));
    const double mostForGap =
        touched * std::min(0.07, 0.4 / std::max(1.0, static_cast<double>(practice.untouched.size())));
    for (const feedback::BarSpan& gap : practice.untouched)
        std::fill_n(&edges_[gap.first + 1], gap.size(), std::min(1.0, mostForGap / static_cast<double>(gap.size())));
    edges_.front() = 0;
    std::partial_sum(edges_.begin(), edges_.end(), edges_.begin());
    for (const double total = edges_.back(); double& edge : edges_)
        edge /= total;
}

double PracticeMap::xOf(double seconds) const {
    return area_.left() + area_.width() * (seconds - shown_.from) / (shown_.to - shown_.from);
}

double PracticeMap::secondsAt(double x) const {
    return shown_.from + (x - area_.left()) / area_.width() * (shown_.to - shown_.from);
}

double PracticeMap::yOf(std::size_t bar) const {
    return area_.bottom() - area_.height() * edges_[bar];
}

std::optional<std::size_t> PracticeMap::barAt(double y) const {
    const auto above = std::ranges::upper_bound(edges_, (area_.bottom() - y) / area_.height());
    return above == edges_.begin() || above == edges_.end()
               ? std::nullopt
               : std::optional(static_cast<std::size_t>(above - edges_.begin() - 1));
}

QRectF PracticeMap::bandOf(feedback::BarSpan bars) const {
    return {QPointF(area_.left(), yOf(bars.last + 1)), QPointF(area_.right(), yOf(bars.first))};
}

QRectF PracticeMap::timeColumn() const {
    return {QPointF(area_.right() + 10, area_.top()), QPointF(box_.right(), area_.bottom())};
}

QPolygonF PracticeMap::strokeOf(std::size_t attempt, TimeRange seconds) const {
    QPolygonF stroke;
    for (const feedback::BarVisit& visit : practice_.attempts[attempt].visits) {
        if (!seconds.contains((visit.seconds.from + visit.seconds.to) / 2))
            continue;
        if (const QPointF start(xOf(visit.seconds.from), yOf(visit.bar)); stroke.isEmpty() || stroke.back() != start)
            stroke << start;
        stroke << QPointF(xOf(visit.seconds.to), yOf(visit.bar + 1));
    }
    return stroke;
}

std::optional<std::size_t> PracticeMap::attemptAt(QPointF point) const {
    double reach = 14;
    std::optional<std::size_t> nearest;
    for (std::size_t index = 0; index < practice_.attempts.size() && area_.contains(point); ++index) {
        if (const double distance = distanceToStroke(point, strokeOf(index)); distance < reach) {
            reach = distance;
            nearest = index;
        }
    }
    return nearest;
}

void PracticeMap::paint(QPainter& painter, const Theme& theme, const Marks& marks) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(chartFont(11));
    if (marks.passage)
        painter.fillRect(bandOf(practice_.passages[*marks.passage].bars), mix(theme.paper, theme.accent, 0.1));
    paintClock(painter, theme);
    paintBarNumbers(painter, theme);
    paintUntouched(painter, theme);
    paintMovements(painter, theme);
    paintForm(painter, theme);
    paintTimeByBar(painter, theme, marks);
    paintKey(painter, theme);
    painter.setClipRect(area_.adjusted(0, -5, 0, 5));
    if (marks.attempt) {
        painter.setPen(QPen(withAlpha(theme.ink, 0.3), 8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(strokeOf(*marks.attempt, marks.seconds));
    }
    for (std::size_t index = 0; index < practice_.attempts.size(); ++index)
        paintAttemptStroke(painter, theme, strokeOf(index), practice_.attempts[index].hands, 1.8);
    if (marks.passage)
        paintFirstAndBest(painter, theme, practice_.passages[*marks.passage]);
    painter.restore();
}

void PracticeMap::paintCursor(QPainter& painter, const Theme& theme, double seconds) const {
    if (shown_.contains(seconds))
        painter.fillRect(QRectF(xOf(seconds) - 0.75, area_.top(), 1.5, area_.height()), theme.ink);
}

void PracticeMap::paintUntouched(QPainter& painter, const Theme& theme) const {
    for (const feedback::BarSpan& gap : practice_.untouched) {
        const QRectF band = bandOf(gap);
        painter.fillRect(band, theme.panel);
        if (band.height() >= mapLinePixels - 2)
            writeOnMap(painter, band, Qt::AlignHCenter,
                       Text::tr("Never played: %1").arg(feedback::spanText(practice_, gap).shown()), theme.mutedInk);
    }
}

void PracticeMap::paintMovements(QPainter& painter, const Theme& theme) const {
    const std::vector<feedback::PractisedBar>& bars = practice_.bars;
    double freeBelow = HUGE_VAL;
    for (std::size_t first = 0, end = 0; first < bars.size() && bars.front().movement.number != 0; first = end) {
        bool isTouched = false;
        for (; end < bars.size() && bars[end].movement.number == bars[first].movement.number; ++end)
            isTouched = isTouched || bars[end].isTouched;
        const QRectF band = bandOf({first, end - 1});
        if (!isTouched)
            continue;
        for (const double y : {band.top(), band.bottom()})
            painter.fillRect(QRectF(box_.left(), std::round(y), area_.right() - box_.left(), 1), theme.border);
        if (band.center().y() + mapLinePixels / 2 > freeBelow)
            continue;
        writeOnMap(painter, {box_.left(), band.top(), mapMovementPixels, band.height()}, Qt::AlignLeft,
                   QString::fromStdString(bars[first].movement.name), theme.ink);
        freeBelow = band.center().y() - mapLinePixels / 2 + 2;
    }
}

// The bars run upwards here, and so do the names.
void PracticeMap::paintForm(QPainter& painter, const Theme& theme) const {
    const bool hasMovements = practice_.bars.front().movement.number != 0;
    std::vector<PlacedSection> form(practice_.form.size());
    std::ranges::transform(practice_.form, form.begin(), &feedback::PractisedSection::section);
    painter.save();
    painter.translate(box_.left() + (hasMovements ? mapMovementPixels : 0), 0);
    painter.rotate(-90);
    for (const auto& [section, bars] : practice_.form)
        paintFormBand(painter, form, section, theme, 0, {-bandOf(bars).bottom(), -bandOf(bars).top()});
    painter.restore();
}

void PracticeMap::paintBarNumbers(QPainter& painter, const Theme& theme) const {
    const std::vector<feedback::PractisedBar>& bars = practice_.bars;
    double barPixels = 0;
    for (std::size_t index = 0; index < bars.size(); ++index)
        barPixels = std::max(barPixels, yOf(index) - yOf(index + 1));
    // Phrases tend to begin at bars 1, 5, 9 and so on.
    const auto step = static_cast<int>(std::exp2(std::clamp(std::ceil(std::log2(22 / barPixels)), 0.0, 20.0)));
    double freeBelow = HUGE_VAL;
    for (std::size_t index = 0; index < bars.size(); ++index) {
        const QRectF band = bandOf({index, index});
        if ((bars[index].number - 1) % step != 0 || band.height() < barPixels - 0.01 ||
            band.center().y() + mapLinePixels > freeBelow)
            continue;
        freeBelow = band.center().y();
        painter.fillRect(QRectF(area_.left(), std::round(band.bottom()), area_.width(), 1), withAlpha(theme.ink, 0.06));
        writeOnMap(painter, {area_.left() - mapNumberPixels, band.top(), mapNumberPixels - 6, band.height()},
                   Qt::AlignRight, QString::number(bars[index].number), theme.mutedInk);
    }
    writeOnMap(painter, {box_.left(), box_.top(), area_.left() - box_.left() - 6, mapKeyPixels - 4}, Qt::AlignRight,
               Text::tr("Bar"), theme.mutedInk);
}

void PracticeMap::paintClock(QPainter& painter, const Theme& theme) const {
    constexpr double labelPixels = 64;
    static constexpr std::array steps{1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1200, 1800};
    const double least = labelPixels * (shown_.to - shown_.from) / std::max(area_.width(), 1.0);
    const auto* const fitting = std::ranges::find_if(steps, [&](int each) { return each >= least; });
    const double step = fitting != steps.end() ? *fitting : 3600 * std::ceil(least / 3600);
    for (auto tick = std::lround(std::max(0.0, std::ceil(shown_.from / step)));
         static_cast<double>(tick) * step <= shown_.to; ++tick) {
        const double seconds = static_cast<double>(tick) * step;
        const double x = std::round(xOf(seconds));
        painter.fillRect(QRectF(x, area_.top(), 1, area_.height()), withAlpha(theme.ink, 0.06));
        writeOnMap(painter, {x - labelPixels / 2, area_.bottom() + 2, labelPixels, mapClockPixels - 2},
                   Qt::AlignHCenter, clockText(seconds), theme.mutedInk);
    }
}

void PracticeMap::paintTimeByBar(QPainter& painter, const Theme& theme, const Marks& marks) const {
    const QRectF column = timeColumn();
    const double most = std::ranges::max(practice_.bars, {}, &feedback::PractisedBar::seconds).seconds;
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (std::size_t index = 0; index < practice_.bars.size() && most > 0; ++index) {
        const QRectF band = bandOf({index, index});
        const bool isMarked = marks.passage && practice_.passages[*marks.passage].bars.contains(index);
        painter.fillRect(QRectF(column.left(), band.top(), column.width() * practice_.bars[index].seconds / most,
                                band.height() - (band.height() > 6 ? 1 : 0)),
                         isMarked ? theme.accent : theme.faintInk);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    writeOnMap(painter, {column.left(), box_.top(), column.width(), mapKeyPixels - 4}, Qt::AlignLeft,
               Text::tr("Time by bar"), theme.mutedInk);
    writeOnMap(painter, {column.left(), column.bottom() + 2, column.width(), mapClockPixels - 2}, Qt::AlignRight,
               clockText(most), theme.mutedInk);
}

void PracticeMap::paintKey(QPainter& painter, const Theme& theme) const {
    constexpr double samplePixels = 28;
    double x = area_.left() + 12;
    const double y = box_.top() + (mapKeyPixels - 4) / 2;
    for (const HandsUsed hands : {HandsUsed::Both, HandsUsed::Right, HandsUsed::Left}) {
        if (std::ranges::count(practice_.attempts, hands, &feedback::Attempt::hands) == 0)
            continue;
        paintAttemptStroke(painter, theme, QPolygonF({QPointF(x, y), QPointF(x + samplePixels, y)}), hands, 1.8);
        const QString text = feedback::handsText(hands).shown();
        x += samplePixels + 6;
        writeOnMap(painter, {x, box_.top(), area_.right() - x, mapKeyPixels - 4}, Qt::AlignLeft, text, theme.mutedInk);
        x += QFontMetricsF(painter.font()).horizontalAdvance(text) + 20;
    }
}

void PracticeMap::paintFirstAndBest(QPainter& painter, const Theme& theme,
                                    const feedback::PractisedPassage& passage) const {
    constexpr double radius = 8;
    if (!passage.progress)
        return;
    painter.setFont(chartFont(11, true));
    for (const auto& [index, letter] : {std::pair(passage.progress->first, "A"), {passage.progress->best, "B"}}) {
        const feedback::PassageTry& each = passage.tries[index];
        const QPointF centre(xOf(each.seconds.to), std::max(yOf(each.lastBar + 1) - radius, area_.top() + radius - 4));
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.ink);
        painter.drawEllipse(centre, radius, radius);
        writeOnMap(painter, {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius}, Qt::AlignHCenter,
                   letter, theme.paper);
    }
}

} // namespace agogic::widgets
