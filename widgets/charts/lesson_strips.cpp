#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/charts/chart.h"
#include "widgets/charts/played_tempo.h"
#include "widgets/charts/shading.h"
#include "widgets/review_items.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {
namespace {

constexpr double badgeRowPixels = 19;

struct PlacedBadge {
    const ReviewItem* item;
    BeatRange beats;
    QPointF centre;
};

/// Those that would cover each other stand side by side.
std::vector<PlacedBadge> badgesOf(const Frame& frame, const std::vector<ReviewItem>& items) {
    constexpr double badgePixels = 17;
    std::vector<PlacedBadge> badges;
    for (const ReviewItem& item : items) {
        for (const BeatRange place : item.places()) {
            if (frame.shows(place))
                badges.push_back({&item, place, {frame.x(place.from), frame.area().top() + badgePixels / 2}});
        }
    }
    std::ranges::stable_sort(badges, {}, [](const PlacedBadge& badge) { return badge.centre.x(); });
    for (double free = frame.area().left() + badgePixels / 2; PlacedBadge & badge : badges) {
        badge.centre.setX(std::max(badge.centre.x(), free));
        free = badge.centre.x() + badgePixels;
    }
    return badges;
}

class TempoStrip : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Tempo"); }
    [[nodiscard]] QString help() const override {
        return Text::tr(
            "The higher the line, the faster the playing. The numbers are those of the findings and comments.");
    }
    [[nodiscard]] Caption caption(const ViewState& view) const override {
        return {Text::tr("beats a minute"),
                {lineLegend(Text::tr("as played"), playedPen(view.theme())),
                 lineLegend(Text::tr("smoothed"), smoothedPen(view.theme()))}};
    }
    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        constexpr double rareShare = 0.015;
        std::vector<double> tempi;
        std::ranges::transform(view.tempo().steps, std::back_inserter(tempi), &analysis::TempoEvent::tempo);
        // A steady take must look steady.
        const double low = std::min(0.95 * quantile(tempi, rareShare), 0.75 * median(tempi));
        const double high = std::max(1.05 * quantile(tempi, 1 - rareShare), 1.25 * median(tempi));
        const double room = std::max(pixels - badgeRowPixels, 8.0);
        return {low, high + (high - low) * badgeRowPixels / room, roundTicks(low, high, room)};
    }

    void paint(const Canvas& canvas) const override {
        shadeUnsure(canvas);
        shadeBreaks(canvas);
        QPolygonF played;
        QPolygonF smoothed;
        for (const PlayedTempo& point : playedTempi(canvas.view().tempo(), tempoGrainOf(canvas.view())))
            played << canvas.point((point.beats.from + point.beats.to) / 2, point.tempo);
        for (const analysis::TempoEvent& step : canvas.view().tempo().steps)
            smoothed << canvas.point(step.middle(), step.smoothed);
        canvas.line(played, playedPen(canvas.theme()));
        canvas.line(smoothed, smoothedPen(canvas.theme()));
        const std::vector<ReviewItem> items = reviewItemsOf(canvas.scene());
        for (const PlacedBadge& badge : badgesOf(canvas, items))
            paintBadge(canvas.painter(), badge.centre, badge.item->number, badge.item->colourIn(canvas.theme()));
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const std::vector<ReviewItem> items = reviewItemsOf(frame.scene());
        for (const PlacedBadge& badge : badgesOf(frame, items)) {
            if (QLineF(point, badge.centre).length() < badgeRowPixels / 2)
                return {Text::tr("%1: %2").arg(badge.item->bars, badge.item->text),
                        analysis::passageAround(frame.scene().timeline, badge.beats)};
        }
        const double beat = frame.beatAt(point.x());
        const analysis::TempoEvent& step = frame.view().tempo().stepAt(beat);
        const QString shading = shadingText(frame.scene(), beat);
        return {
            shading.isEmpty()
                ? Text::tr("%1 beats a minute, %2").arg(QString::number(std::lround(step.tempo)), stateText(step.state))
                : shading};
    }

private:
    static QPen playedPen(const Theme& theme) { return {theme.faintInk, 1}; }
    static QPen smoothedPen(const Theme& theme) { return {theme.accent, 1.8}; }
};

class LoudnessStrip : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Loudness"); }
    [[nodiscard]] QString help() const override { return Text::tr("The higher the shape, the louder the playing."); }
    [[nodiscard]] QString absence(const ViewState& view) const override {
        const Scene& scene = *view.scene();
        return scene.analysis && !scene.analysis->loudnessPhrases ? Text::tr("This recording has no loudness.")
                                                                  : Chart::absence(view);
    }
    [[nodiscard]] Caption caption(const ViewState& /*view*/) const override { return {}; }
    [[nodiscard]] ValueAxis valueAxis(const ViewState& /*view*/, double /*pixels*/) const override {
        return {-reach, reach, {{-0.6 * reach, Text::tr("soft")}, {0.6 * reach, Text::tr("loud")}}};
    }
    void paint(const Canvas& canvas) const override {
        const analysis::LoudnessProfile loudness(*canvas.scene().analysis);
        QPolygonF curve;
        for (std::size_t index = 0; index < loudness.levels().size(); ++index)
            curve << canvas.point((loudness.edges()[index] + loudness.edges()[index + 1]) / 2,
                                  std::clamp(loudness.standardised(loudness.levels()[index]), -reach, reach));
        canvas.fillTo(curve, canvas.area().bottom(), mix(canvas.theme().paper, canvas.theme().mutedInk, 0.22));
        canvas.line(curve, QPen(canvas.theme().faintInk, 1));
    }
    [[nodiscard]] Hit hitAt(const Frame& /*frame*/, QPointF /*point*/) const override { return {}; }

private:
    /// In standard deviations, each way.
    static constexpr double reach = 2.4;
};

} // namespace

const Chart& tempoStrip() {
    static const TempoStrip chart;
    return chart;
}

const Chart& loudnessStrip() {
    static const LoudnessStrip chart;
    return chart;
}

} // namespace agogic::widgets
