#include "core/base/messages/number_text.h"
#include "core/comparison/history.h"
#include "core/reports/comparison_report.h"
#include "widgets/compare/curve_parts.h"
#include "widgets/compare/plane.h"

namespace agogic::widgets {
namespace {

/// A trend, with what is needed to draw it.
struct YearPlot {
    YearPlot(const CompareState& state, comparison::YearTrend found, const comparison::PerformanceSet& performances)
        : years(std::move(found)), isOfRatios(years.isRelative && years.descriptor.goesByRatio()),
          factor(isOfRatios ? 100 : years.descriptor.shownFactor(performances)) {
        const QString own = years.descriptor.unit(performances);
        unit = isOfRatios ? Text::tr("% from the piece's mean") : own;
        std::vector<RecordingPtr> recordings;
        for (const comparison::YearTrend::Point& point : years.points) {
            xs.push_back(*point.recording->credit.year);
            ys.push_back(factor * point.value);
            recordings.push_back(point.recording);
        }
        groups = years.isRelative ? Groups(state.options().groupColumn, recordings) : state.groups();
    }

    [[nodiscard]] Plane planeIn(const Viewport& viewport) const {
        std::vector<double> all = ys;
        for (const double year : {std::ranges::min(xs), std::ranges::max(xs)}) {
            for (const double side : years.trend ? std::vector{-1.0, 1.0} : std::vector<double>())
                all.push_back(factor * (years.trend->at(year) + side * years.trend->marginAt(year)));
        }
        const std::array reach{std::ranges::min(xs) - 0.5, std::ranges::max(xs) + 0.5};
        return {Plane::withinAxes(viewport.box), reach, all};
    }

    comparison::YearTrend years;
    /// The values are then logs.
    bool isOfRatios;
    double factor;
    QString unit;
    std::vector<double> xs;
    std::vector<double> ys;
    Groups groups;
};

void paintYearAxes(const Viewport& viewport, QPainter& painter, const YearPlot& plot, const Plane& plane) {
    Plane::Axis across{Text::tr("year of the recording"),
                       roundTicks(plane.xRange().first, plane.xRange().second, plane.area().width() / 1.5)};
    std::erase_if(across.ticks, [](const Tick& tick) { return tick.value != std::round(tick.value); });
    Plane::Axis up{plot.unit};
    if (plot.isOfRatios) {
        up.ticks = roundTicks(100 * std::expm1(plane.yRange().first / 100),
                              100 * std::expm1(plane.yRange().second / 100), plane.area().height() / 1.1);
        for (Tick& tick : up.ticks)
            tick.value = 100 * std::log1p(tick.value / 100);
    }
    plane.paintAxes(painter, viewport.theme(), across, up);
}

/// The trend itself at 0, and the edges of its band at 1 and -1. Empty if there is none.
QPolygonF trendLineOf(const YearPlot& plot, const Plane& plane, double side) {
    constexpr int steps = 40;
    const auto [first, last] = std::ranges::minmax(plot.xs);
    QPolygonF line;
    for (int step = 0; step <= steps && plot.years.trend; ++step) {
        const double year = std::lerp(first, last, static_cast<double>(step) / steps);
        line << plane.point(year, plot.factor * (plot.years.trend->at(year) + side * plot.years.trend->marginAt(year)));
    }
    return line;
}

class TrendBoard : public Board {
public:
    [[nodiscard]] QString help() const override {
        return Text::tr("Each point is a recording, and the line is their trend; its band allows for one performer "
                        "having many recordings. Click a point to see that recording.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme& theme = state.axis().theme();
        const YearPlot plot = plotOf(state);
        const QString title = state.options().descriptor.title();
        Caption caption{plot.years.isRelative ? Text::tr("%1, against the mean of each piece").arg(title)
                                              : withScope(state, title),
                        plot.groups.markerKey(theme)};
        if (plot.years.trend)
            caption.legend.push_back(
                {Text::tr("trend, with its 95% band"), [theme](QPainter& painter, const QRectF& box) {
                     painter.fillRect(box, spreadColour(theme));
                     lineLegend({}, QPen(theme.ink, 1.5, Qt::SolidLine, Qt::FlatCap)).draw(painter, box);
                 }});
        return caption;
    }

    [[nodiscard]] QString note(const CompareState& state) const override {
        const YearPlot plot = plotOf(state);
        return reports::trendText(plot.years, plot.factor);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const YearPlot plot = plotOf(viewport.state);
        const Plane plane = plot.planeIn(viewport);
        const Canvas canvas({viewport.state.axis(), plane.area(), 0, 1}, painter, isVector);
        paintYearAxes(viewport, painter, plot, plane);
        canvas.fillBetween(trendLineOf(plot, plane, 1), trendLineOf(plot, plane, -1), spreadColour(viewport.theme()));
        const std::vector<QPointF> points = plane.points(plot.xs, plot.ys);
        const double radius = std::clamp(40 / std::sqrt(static_cast<double>(points.size())), 1.4, 3.2);
        std::vector<std::size_t> rows;
        for (const comparison::YearTrend::Point& point : plot.years.points) {
            plot.groups.paintMarker(painter, points[rows.size()], *point.recording, viewport.theme(), radius);
            rows.push_back(point.row);
        }
        const QPolygonF trend = trendLineOf(plot, plane, 0);
        canvas.line(trend, QPen(viewport.theme().ink, 1.5));
        if (!plot.years.isRelative)
            paintPointNames(viewport, painter, plane.area(), points, rows, false, {trend.begin(), trend.end()});
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const YearPlot plot = plotOf(viewport.state);
        const std::optional<std::size_t> index = pointNear(plot.planeIn(viewport).points(plot.xs, plot.ys), point);
        if (!index)
            return {};
        const comparison::YearTrend::Point& nearest = plot.years.points[*index];
        const double value = plot.isOfRatios ? 100 * std::expm1(nearest.value) : plot.ys[*index];
        const QString piece =
            plot.years.isRelative
                ? QString(viewport.state.across()->titles[static_cast<qsizetype>(nearest.piece)] + u'\n')
                : QString();
        return {piece + Text::tr("%1: %2 (%3)")
                            .arg(nearest.recording->title, decimalText(value, std::abs(value) < 2 ? 2 : 1), plot.unit),
                nearest.recording};
    }

protected:
    [[nodiscard]] virtual YearPlot plotOf(const CompareState& state) const = 0;

    static QString yearsAbsence() {
        return Text::tr("This needs the years of the recordings, from their names or a manifest.");
    }
};

class YearsBoard : public TrendBoard {
public:
    [[nodiscard]] QString title() const override { return Text::tr("In this piece"); }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (state.curves() == nullptr)
            return dimensionAbsence(state);
        if (!plotOf(state).xs.empty())
            return {};
        return state.comparison()->hasAllFeatures() ? yearsAbsence() : Text::tr("Analysing…");
    }

protected:
    [[nodiscard]] YearPlot plotOf(const CompareState& state) const override {
        return {state, comparison::trendWithin(*state.comparison(), state.options().descriptor),
                *state.comparison()->performances};
    }
};

class YearsAcrossBoard : public TrendBoard {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Across pieces"); }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.across())
            return Text::tr("Analysing…");
        if (state.across()->pieces.size() < 2)
            return Text::tr("This needs the recordings of a second piece.");
        if (!plotOf(state).xs.empty())
            return {};
        return state.curves() == nullptr ? dimensionAbsence(state) : yearsAbsence();
    }

protected:
    [[nodiscard]] YearPlot plotOf(const CompareState& state) const override {
        return {state, state.trendAcross(), *state.comparison()->performances};
    }
};

} // namespace

const Board& yearsBoard() {
    static const YearsBoard board;
    return board;
}

const Board& yearsAcrossBoard() {
    static const YearsAcrossBoard board;
    return board;
}

} // namespace agogic::widgets
