#include "core/base/messages/number_text.h"
#include "core/document/wording.h"
#include "widgets/charts/chart.h"

namespace agogic::widgets {
namespace {

/// The two baselines lie this far above and below the middle, and the joins between them.
constexpr double gap = 0.2;
/// Smaller peaks count in the distance, but would only clutter the picture.
constexpr double faintestPeak = 0.1;

/// One of the two mirrored profiles.
struct Side {
    const analysis::PlacedProfile& profile;
    double direction;

    [[nodiscard]] double level(double credence) const { return direction * (gap + credence); }

    [[nodiscard]] BeatRange beatsOf(const models::Peak& peak) const {
        return {profile.beats[peak.first > 0 ? peak.first - 1 : 0],
                profile.beats[std::min(peak.last + 1, profile.beats.size() - 1)]};
    }

    [[nodiscard]] QRectF boxOf(const Frame& frame, const models::Peak& peak) const {
        const BeatRange beats = beatsOf(peak);
        return QRectF(frame.point(beats.from, level(0)),
                      frame.point(beats.to, level(profile.credence[peak.summit])) - QPointF(0, 3 * direction))
            .normalized();
    }
};

const Matching& matchingOf(const ViewState& view) {
    return view.scene()->matching.value();
}

std::pair<Side, Side> sidesOf(const ViewState& view) {
    return {{matchingOf(view).comparison.first, 1}, {matchingOf(view).comparison.second, -1}};
}

std::pair<QColor, QColor> coloursOf(const ViewState& view) {
    const Scene& scene = *view.scene();
    const bool isOther = scene.partner.kind == Partner::Kind::Recording;
    return {view.theme().recordingColour(scene.colourNumber),
            isOther ? view.theme().recordingColour(scene.partner.colourNumber) : view.theme().mutedInk};
}

bool isFaint(const models::PeakLink& link) {
    return std::max(link.first ? link.first->area : 0, link.second ? link.second->area : 0) < faintestPeak;
}

/// Under adaptive priors nearly every fourth bar has some credence, which a sure end is cheaply matched with.
bool isPartlyShared(const ViewState& view, const models::PeakLink& link) {
    constexpr double mostDifference = 0.6;
    return view.scene()->analysis->settings.priors == Priors::Adaptive && link.first && link.second &&
           std::min(link.first->area, link.second->area) + mostDifference <
               std::min(std::max(link.first->area, link.second->area), 1.0);
}

QColor joinColour(const Theme& theme, bool isPartly) {
    return mix(theme.paper, theme.faintInk, isPartly ? 0.2 : 0.55);
}

QPen outlinePen(const Theme& theme, bool isCrowded) {
    return {isCrowded ? mix(theme.paper, theme.faintInk, 0.8) : theme.ink, 1, Qt::DotLine, Qt::FlatCap};
}

void paintLink(const Canvas& canvas, const models::PeakLink& link) {
    const auto [above, below] = sidesOf(canvas.view());
    QPainter& painter = canvas.painter();
    if (link.first && link.second) {
        const QRectF top = above.boxOf(canvas, *link.first);
        const QRectF bottom = below.boxOf(canvas, *link.second);
        painter.setPen(Qt::NoPen);
        painter.setBrush(joinColour(canvas.theme(), isPartlyShared(canvas.view(), link)));
        if (top.united(bottom).intersects(canvas.area()))
            painter.drawPolygon(QPolygonF({top.bottomLeft(), top.bottomRight(), bottom.topRight(), bottom.topLeft()}));
        return;
    }
    const QRectF box =
        link.first ? above.boxOf(canvas, *link.first) : below.boxOf(canvas, link.second.value_or(models::Peak{}));
    canvas.outline(box, outlinePen(canvas.theme(), canvas.isCrowded()));
}

void paintProfile(const Canvas& canvas, const Side& side, const QColor& colour) {
    const auto [first, end] = canvas.inSight(side.profile.beats);
    QPolygonF points;
    for (std::size_t i = first; i < end; ++i)
        points.push_back(canvas.point(side.profile.beats[i], side.level(side.profile.credence[i])));
    canvas.fillTo(points, canvas.y(side.level(0)), colour);
}

class MatchingChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Matching"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Phrase ends that both have are joined, and those that only one has are outlined; a distance "
                        "of 0 means the same phrasing, and one of 1 that no end is shared; under the published priors, "
                        "each unshared end adds about 1.");
    }

    [[nodiscard]] QString absence(const ViewState& view) const override {
        const Scene& scene = *view.scene();
        if (scene.matching && scene.matching->comparison.first.beats.empty())
            return Text::tr("The two takes have no bars in common.");
        if (!scene.analysis || scene.matching)
            return Chart::absence(view);
        return Text::tr("%1 has not been analysed.").arg(scene.partner.recording->title);
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const Matching& matching = matchingOf(view);
        const auto [above, below] = coloursOf(view);
        const auto outline = [pen = outlinePen(view.theme(), false)](QPainter& painter, const QRectF& box) {
            painter.setPen(pen);
            painter.drawRect(box);
        };
        const int decimals = view.scene()->analysis->settings.priors == Priors::Paper ? 1 : 2;
        QString text = Text::tr("distance %1").arg(decimalText(matching.comparison.matching.distance, decimals));
        if (!matching.comparison.sameLength)
            text = Text::tr("%1 over the opening only").arg(text);
        // The lanes above have named the default, and the two names need the room.
        if (matching.feature && matching.feature != Feature::Both)
            text = Text::tr("%1, from %2").arg(text, featureText(*matching.feature));
        const std::vector<models::PeakLink>& links = matching.comparison.matching.links;
        const auto countOf = [&](bool matched) {
            return std::ranges::count_if(
                links, [&](const models::PeakLink& link) { return link.isMatched() == matched && !isFaint(link); });
        };
        const auto partly =
            std::ranges::count_if(links, [&](const models::PeakLink& link) { return isPartlyShared(view, link); });
        Caption caption{
            text,
            {patchLegend(Text::tr("%1 above").arg(matching.above.label), above),
             patchLegend(Text::tr("%1 below").arg(matching.below.label), below),
             patchLegend(Text::tr("%1 shared").arg(countOf(true) - partly), joinColour(view.theme(), false))}};
        if (partly > 0)
            caption.legend.push_back(patchLegend(Text::tr("%1 partly").arg(partly), joinColour(view.theme(), true)));
        if (partly == 0 || countOf(false) > 0)
            caption.legend.push_back({Text::tr("%1 unshared").arg(countOf(false)), outline, 10});
        return caption;
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& /*view*/, double pixels) const override {
        ValueAxis axis{-1.1 - gap, 1.1 + gap, {{-1 - gap, percentText(1)}, {1 + gap, percentText(1)}}};
        if (pixels > 85)
            axis.ticks.insert(axis.ticks.end(), {{-gap, percentText(0)}, {gap, percentText(0)}});
        return axis;
    }

    void paint(const Canvas& canvas) const override {
        for (const models::PeakLink& link : matchingOf(canvas.view()).comparison.matching.links) {
            if (!isFaint(link))
                paintLink(canvas, link);
        }
        const auto [above, below] = sidesOf(canvas.view());
        const auto [aboveColour, belowColour] = coloursOf(canvas.view());
        paintProfile(canvas, above, aboveColour);
        paintProfile(canvas, below, belowColour);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const Matching& matching = matchingOf(frame.view());
        const bool isAbove = frame.valueAt(point.y()) > 0;
        const Side side = isAbove ? sidesOf(frame.view()).first : sidesOf(frame.view()).second;
        for (const models::PeakLink& link : matching.comparison.matching.links) {
            const std::optional<models::Peak>& peak = isAbove ? link.first : link.second;
            if (!peak)
                continue;
            QRectF box = side.boxOf(frame, *peak).adjusted(-1, -4, 1, 4);
            if (link.isMatched())
                box = box.united(QRectF(box.left(), frame.y(0), box.width(), 1));
            if (!box.contains(point))
                continue;
            const BarGrid& bars = frame.scene().timeline.bars();
            const double end = side.profile.beats[peak->summit];
            const double bar = bars.barAt(end).beats;
            const QString inBoth =
                isPartlyShared(frame.view(), link) ? Text::tr("in both, but only faintly in one") : Text::tr("in both");
            const QString who = link.isMatched()
                                    ? inBoth
                                    : Text::tr("only in “%1”").arg((isAbove ? matching.above : matching.below).label);
            return {Text::tr("A phrase ends about %1, %2; it costs %3 of the distance")
                        .arg(placeText(bars, end - 0.01), who, decimalText(link.cost, link.cost < 0.1 ? 3 : 2)),
                    BeatRange{std::max<double>(frame.scene().extent.from, end - 2 * bar),
                              std::min<double>(frame.scene().extent.to, end + bar)}};
        }
        return {};
    }
};

} // namespace

const Chart& matchingChart() {
    static const MatchingChart chart;
    return chart;
}

} // namespace agogic::widgets
