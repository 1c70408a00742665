#include "core/base/messages/number_text.h"
#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "widgets/charts/markers.h"
#include "widgets/compare/curve_parts.h"
#include "widgets/compare/plane.h"

#include <numbers>

namespace agogic::widgets {
namespace {

constexpr double summaryPixels = 17;
constexpr double indentPixels = 10;

/// The values of some recordings in one part of the piece.
struct Summary {
    QString label;
    int indent = 0;
    std::optional<BeatRange> beats;
    bool isOfGroup = false;
    /// For each recording, as people read them; NaN for one that is not in it.
    std::vector<double> values;
};

/// The scope and the sections in it, still without their values.
std::vector<Summary> partsOf(const CompareState& state) {
    const comparison::Comparison& comparison = *state.comparison();
    const comparison::PerformanceSet& performances = *comparison.performances;
    std::vector<Summary> parts{{comparison.scope.isWhole() ? Text::tr("Whole piece") : comparison.scope.text()}};
    // The tempo model is fitted to the scope alone.
    if (state.options().descriptor.kind == comparison::Descriptor::Kind::Parameter)
        return parts;
    for (const PlacedSection& section : performances.form.empty() ? performances.sections : performances.form) {
        const auto holdsIt = [&](BeatRange range) {
            // The last section runs on past the last onset.
            const double end = std::min<double>(section.beats.to, performances.table.edges().back());
            return range.from < section.beats.from + 1 && range.to > end - 1 &&
                   range.length() > end - section.beats.from + 1;
        };
        if (std::ranges::any_of(comparison.ranges, holdsIt))
            parts.push_back({section.name.empty() ? barsText(performances.table.bars(), section.beats)
                                                  : comparison::labelOf(section, performances.form),
                             section.level, section.beats});
    }
    return parts;
}

std::vector<Summary> summariesOf(const CompareState& state) {
    const comparison::Comparison& comparison = *state.comparison();
    const comparison::PerformanceSet& performances = *comparison.performances;
    const comparison::Descriptor& descriptor = state.options().descriptor;
    std::vector<Summary> all;
    for (Summary part : partsOf(state)) {
        part.values = part.beats ? comparison::describe(descriptor, performances,
                                                        comparison::cellsIn(performances.table, {&*part.beats, 1}), {})
                                 : comparison.describe(descriptor);
        for (double& value : part.values)
            value *= descriptor.shownFactor(performances);
        all.push_back(part);
        for (int number = 0; number < state.groups().names().size(); ++number) {
            Summary& ofGroup = all.emplace_back(
                Summary{state.groups().labelOf(number), part.indent + 1, part.beats, true, part.values});
            for (std::size_t row = 0; row < performances.size(); ++row)
                ofGroup.values[row] =
                    state.groups().numberOf(performances.recording(row)) == number ? part.values[row] : NAN;
        }
    }
    return all;
}

std::size_t summaryCountOf(const CompareState& state) {
    return partsOf(state).size() * static_cast<std::size_t>(1 + state.groups().names().size());
}

RowLayout summaryLayoutOf(const Viewport& viewport) {
    return {viewport, viewport.box.top() + rulerPixels, summaryCountOf(viewport.state), summaryPixels,
            2.4 * summaryPixels};
}

Plane summaryPlaneOf(const Viewport& viewport, std::span<const Summary> summaries) {
    std::vector<double> all;
    for (const Summary& summary : summaries)
        std::ranges::copy(comparison::withoutNan(summary.values), std::back_inserter(all));
    all.resize(std::max<std::size_t>(all.size(), 1));
    return {viewport.box.adjusted(viewport.nameColumn, 0, 0, 0), all, all};
}

/// The recordings are spread over the height of the line, always in the same way.
QPointF summaryPointOf(const Plane& plane, const QRectF& rect, const Summary& summary, std::size_t row) {
    const double share = std::fmod(0.5 + (std::numbers::phi - 1) * static_cast<double>(row), 1.0);
    return {plane.point(summary.values[row], 0).x(), rect.center().y() + (share - 0.5) * (rect.height() - 10)};
}

void paintSummary(const Viewport& viewport, QPainter& painter, const Plane& plane, const QRectF& rect,
                  const Summary& summary) {
    const Theme& theme = viewport.theme();
    const double indent = indentPixels * summary.indent;
    writeIn(painter, {rect.left() + indent, rect.top(), viewport.nameColumn - indent, rect.height()}, Qt::AlignLeft,
            summary.label, summary.isOfGroup ? theme.mutedInk : theme.ink,
            chartFont(11, !summary.isOfGroup && !summary.beats));
    const std::vector<double> known = comparison::withoutNan(summary.values);
    if (known.empty())
        return;
    const auto xOf = [&](double share) { return plane.point(quantile(known, share), 0).x(); };
    painter.fillRect(QRectF(QPointF(xOf(0.25), rect.top() + 3), QPointF(xOf(0.75), rect.bottom() - 3)),
                     spreadColour(theme));
    for (std::size_t row = 0; row < summary.values.size(); ++row) {
        if (!std::isnan(summary.values[row]))
            drawMarker(painter, summaryPointOf(plane, rect, summary, row), 0, mix(theme.mutedInk, theme.paper, 0.25),
                       theme, 1.3);
    }
    painter.fillRect(QRectF(xOf(0.5) - 0.8, rect.top() + 2, 1.6, rect.height() - 4), theme.ink);
    for (const std::size_t row : viewport.state.highlightedRows()) {
        if (!std::isnan(summary.values[row]))
            drawMarker(painter, summaryPointOf(plane, rect, summary, row), *viewport.state.numberOf(row),
                       *viewport.state.colourOf(row), theme);
    }
}

class SummariesBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("By section"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each dot is one recording in one section, over the median and the middle half of them all; "
                        "click one to hear it there.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override { return dimensionAbsence(state); }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme& theme = state.axis().theme();
        const comparison::PerformanceSet& performances = *state.comparison()->performances;
        Caption caption{
            Text::tr("%1 (%2)").arg(state.options().descriptor.title(), state.options().descriptor.unit(performances)),
            {}};
        for (const std::size_t row : state.highlightedRows())
            caption.legend.push_back(
                markerLegend(performances.recording(row).title, *state.numberOf(row), *state.colourOf(row), theme));
        caption.legend.push_back(patchLegend(Text::tr("median"), theme.ink));
        caption.legend.back().width = 1.6;
        caption.legend.push_back(patchLegend(Text::tr("middle half"), spreadColour(theme)));
        return caption;
    }

    [[nodiscard]] double columnPixels(const CompareState& state) const override {
        double ofGroups = 0;
        for (int number = 0; number < state.groups().names().size(); ++number)
            ofGroups = std::max(ofGroups, indentPixels + textWidth(state.groups().labelOf(number)));
        double widest = 0;
        for (const Summary& part : partsOf(state))
            widest = std::max(widest, indentPixels * part.indent + std::max(ofGroups, textWidth(part.label, true)));
        return widest + 4;
    }

    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return rulerPixels + summaryPixels * static_cast<double>(summaryCountOf(viewport.state));
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        return rulerPixels + roomyHeightOf(summaryCountOf(viewport.state), summaryPixels, 2 * summaryPixels);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        const std::vector<Summary> summaries = summariesOf(viewport.state);
        const RowLayout layout = summaryLayoutOf(viewport);
        const Plane plane = summaryPlaneOf(viewport, summaries);
        const double bottom = std::min(layout.rectOf(summaries.size()).top(), viewport.box.bottom());
        for (const Tick& tick : roundTicks(plane.xRange().first, plane.xRange().second, plane.area().width() / 1.6)) {
            const double x = std::round(plane.point(tick.value, 0).x());
            painter.fillRect(QRectF(QPointF(x, layout.body().top()), QPointF(x + 1, bottom)), viewport.theme().grid);
            if (x + textWidth(tick.label) / 2 < viewport.box.right() + 4)
                writeIn(painter, {x - 40, viewport.box.top(), 80, rulerPixels}, Qt::AlignHCenter, tick.label,
                        viewport.theme().mutedInk);
        }
        painter.setClipRect(layout.body());
        for (auto [place, end] = layout.inSight(); place < end; ++place)
            paintSummary(viewport, painter, plane, layout.rectOf(place), summaries[place]);
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const RowLayout layout = summaryLayoutOf(viewport);
        const std::optional<std::size_t> place = layout.placeAt(point);
        if (!place)
            return {};
        const std::vector<Summary> summaries = summariesOf(viewport.state);
        const Summary& summary = summaries[*place];
        const std::vector<double> known = comparison::withoutNan(summary.values);
        const auto textOf = [](double value) { return decimalText(value, std::abs(value) < 2 ? 2 : 1); };
        BoardHit hit{known.empty()
                         ? summary.label
                         : Text::tr("%1: median %2, of %3").arg(summary.label, textOf(median(known))).arg(known.size()),
                     nullptr, summary.beats};
        const Plane plane = summaryPlaneOf(viewport, summaries);
        QString nearest;
        double nearestPixels = 6;
        for (std::size_t row = 0; row < summary.values.size(); ++row) {
            if (const double pixels =
                    QLineF(point, summaryPointOf(plane, layout.rectOf(*place), summary, row)).length();
                pixels < nearestPixels) {
                nearestPixels = pixels;
                hit.recording = viewport.recording(row);
                nearest = Text::tr("\n%1: %2").arg(hit.recording->title, textOf(summary.values[row]));
            }
        }
        hit.text += nearest;
        return hit;
    }
};

} // namespace

const Board& summariesBoard() {
    static const SummariesBoard board;
    return board;
}

} // namespace agogic::widgets
