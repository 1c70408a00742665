#include "core/base/messages/number_text.h"
#include "core/base/statistics.h"
#include "core/comparison/returns.h"
#include "core/document/wording.h"
#include "widgets/charts/markers.h"
#include "widgets/compare/curve_parts.h"
#include "widgets/compare/plane.h"

namespace agogic::widgets {
namespace {

/// None if the median is drawn.
std::optional<std::size_t> overlaidRowOf(const CompareState& state) {
    return state.options().returnsOfMedian ? std::nullopt : state.shownRow();
}

comparison::Returns returnsOf(const CompareState& state) {
    return comparison::findReturns(*state.comparison()->performances, *state.curves(), state.returningTheme());
}

/// One statement, against the bars from its start.
struct Overlay {
    QString label;
    MarkedLine line;
    std::vector<double> beats;
    std::vector<double> bars;
    /// As people read them, or NaN.
    std::vector<double> values;
};

/// Only those that were played.
std::vector<Overlay> overlaysOf(const CompareState& state) {
    const Theme& theme = state.axis().theme();
    const comparison::TimingTable& table = state.comparison()->performances->table;
    const auto barAt = [&](double beat) {
        const int bar = table.bars().indexAt(beat);
        return bar + (beat - table.bars().startOf(bar)) / table.bars().bar(bar).beats;
    };
    const comparison::Returns returns = returnsOf(state);
    const BeatRange first = returns.statements.front().section.beats;
    const bool isByBar = static_cast<double>(table.cellAt(first.to) - table.cellAt(first.from)) >
                         state.mostCells() / (bridgedCellsOf(state) > 0 ? 3 : 1.5);
    const comparison::Curves& curves = isByBar ? state.curves()->bars : state.curves()->cells;
    const std::optional<std::size_t> row = overlaidRowOf(state);
    std::vector<Overlay> overlays;
    for (const comparison::Returns::Statement& statement : returns.statements) {
        const auto number = static_cast<int>(overlays.size());
        Overlay overlay{statement.label, {theme, theme.groupColour(number), number, 1.5}};
        for (std::size_t cell = 0; cell < curves.spread.counts.size(); ++cell) {
            const double middle = (curves.edges[cell] + curves.edges[cell + 1]) / 2;
            if (!statement.section.beats.contains(middle))
                continue;
            const double usual = curves.spread.counts[cell] > 0 ? curves.spread.median[cell] : NAN;
            overlay.beats.push_back(curves.edges[cell]);
            overlay.bars.push_back(1 + barAt(middle) - barAt(statement.section.beats.from));
            overlay.values.push_back(state.curves()->shownFactor() * (row ? curves.values[*row][cell] : usual));
        }
        if (4 * comparison::withoutNan(overlay.values).size() > overlay.values.size())
            overlays.push_back(std::move(overlay));
    }
    return overlays;
}

Plane overlayPlaneOf(const Viewport& viewport, std::span<const Overlay> overlays) {
    std::vector<double> bars;
    std::vector<double> values;
    for (const Overlay& overlay : overlays) {
        bars.insert(bars.end(), overlay.bars.begin(), overlay.bars.end());
        std::ranges::copy(comparison::withoutNan(overlay.values), std::back_inserter(values));
    }
    return {Plane::withinAxes(viewport.box), bars, values};
}

class ReturnsBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Returns"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each line is one statement of a theme, or one time through a repeated section, from its own "
                        "start; click one to hear it from there.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (state.returningTheme().isEmpty())
            return Text::tr(
                "This needs a form in which a section is repeated, or in which two have one name, as A and A′ do.");
        if (state.curves() == nullptr)
            return dimensionAbsence(state);
        return overlaysOf(state).empty()
                   ? Text::tr("The recording in view has no values in “%1”.").arg(state.returningTheme())
                   : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const comparison::PerformanceSet& performances = *state.comparison()->performances;
        const std::optional<std::size_t> row = overlaidRowOf(state);
        Caption caption{Text::tr("%1: %2").arg(analysis::dimensionTitle(state.curves()->dimension),
                                               row ? performances.recording(*row).title : Text::tr("median")),
                        {}};
        for (const Overlay& overlay : overlaysOf(state))
            caption.legend.push_back(overlay.line.legend(overlay.label));
        return caption;
    }

    [[nodiscard]] QString note(const CompareState& state) const override {
        const comparison::Returns returns = returnsOf(state);
        const std::optional<std::size_t> row = overlaidRowOf(state);
        QStringList parts;
        for (const comparison::Returns::Statement& statement : std::span(returns.statements).subspan(1)) {
            const std::vector<double> correlations =
                comparison::withoutNan(row ? std::vector{statement.correlations[*row]} : statement.correlations);
            const std::vector<double> changes =
                comparison::withoutNan(row ? std::vector{statement.changes[*row]} : statement.changes);
            if (correlations.empty() || changes.empty())
                continue;
            const QString change = analysis::goesByRatio(state.curves()->dimension)
                                       ? Text::tr("%1%").arg(signedText(100 * (median(changes) - 1), 0))
                                       : signedText(state.curves()->shownFactor() * median(changes), 0);
            parts << Text::tr("%1: %2, r = %3")
                         .arg(statement.label, change, decimalText(median(correlations), 2))
                         .replace(u' ', QChar::Nbsp);
        }
        if (parts.isEmpty())
            return {};
        return (row ? Text::tr("Against %1. %2.") : Text::tr("Against %1, as medians over the recordings. %2."))
            .arg(returns.statements.front().label, parts.join(u"; "));
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const std::vector<Overlay> overlays = overlaysOf(viewport.state);
        const Plane plane = overlayPlaneOf(viewport, overlays);
        Plane::Axis across{Text::tr("bar of the section")};
        int step = 1;
        while (step * plane.area().width() < 30 * (plane.xRange().second - plane.xRange().first))
            step *= 2;
        for (int bar = 1; bar < plane.xRange().second; bar += step) {
            if (bar >= plane.xRange().first)
                across.ticks.push_back({static_cast<double>(bar), QString::number(bar)});
        }
        plane.paintAxes(painter, viewport.theme(), across, {viewport.state.curves()->unit()});
        const Canvas canvas({viewport.state.axis(), plane.area(), 0, 1}, painter, isVector);
        for (const Overlay& overlay : overlays) {
            QPolygonF points;
            for (std::size_t index = 0, gap = 0; index < overlay.values.size(); ++index) {
                gap = std::isnan(overlay.values[index]) ? gap + 1 : 0;
                if (gap == 0)
                    points << plane.point(overlay.bars[index], overlay.values[index]);
                else if (gap > bridgedCellsOf(viewport.state))
                    overlay.line.paint(canvas, std::exchange(points, {}));
            }
            overlay.line.paint(canvas, points);
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const std::vector<Overlay> overlays = overlaysOf(viewport.state);
        const Plane plane = overlayPlaneOf(viewport, overlays);
        BoardHit hit;
        double nearestPixels = 12;
        for (const Overlay& overlay : overlays) {
            for (std::size_t index = 0; index < overlay.values.size(); ++index) {
                if (const double pixels =
                        QLineF(point, plane.point(overlay.bars[index], overlay.values[index])).length();
                    pixels < nearestPixels) {
                    nearestPixels = pixels;
                    hit = {Text::tr("%1, %2\n%3")
                               .arg(overlay.label, placeText(viewport.table().bars(), overlay.beats[index]))
                               .arg(std::lround(overlay.values[index])),
                           nullptr, fromBarAt(viewport.table(), overlay.beats[index])};
                }
            }
        }
        return hit;
    }
};

} // namespace

const Board& returnsBoard() {
    static const ReturnsBoard board;
    return board;
}

} // namespace agogic::widgets
