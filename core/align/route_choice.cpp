#include "core/align/route_choice.h"

#include "core/align/pairing.h"
#include "core/base/interpolation.h"
#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>

namespace agogic::align {
namespace {

using PositionMap = std::function<double(double)>;

/// What stretches each bar of the score onto the timeline's bar of the same rank, or nothing if their numbers of
/// bars differ. One scale does not do for a whole piece whose metre changes, or in which a table counts a cadenza or
/// an overfull bar in its own way. `scale` is the score's quarters for each of the timeline's in an ordinary bar.
PositionMap barForBar(const Score& score, const RouteLayout& layout, const Timeline& timeline, double scale) {
    const BarGrid& written = layout.bars();
    const BarGrid& counted = timeline.bars();
    const int shift =
        counted.indexAt(timeline.originBeat() + timeline.pickupBeats()) - (layout.beatAt(0) > beatTolerance ? 1 : 0);
    const auto count = static_cast<int>(written.givenBars().size());
    if (score.notes.empty() || std::abs(counted.indexAt(timeline.span().to) - (count - 1 + shift)) > 1)
        return {};
    std::vector<double> quarters;
    std::vector<double> positions;
    for (int index = 0; index <= count; ++index) {
        const double start = written.quartersAt(written.startOf(index));
        const double length = written.quartersAt(written.startOf(index + 1)) - start;
        const Bar bar = counted.bar(index + shift);
        const double firstBeat = counted.startOf(index + shift);
        quarters.push_back(start);
        positions.push_back(timeline.positionAt(firstBeat));
        // If the last onset is on the written bar's last beat, the beats are the usual ones, and only the end differs.
        const auto next = std::ranges::lower_bound(timeline.beats(), firstBeat + bar.beats - beatTolerance);
        const double last = next == timeline.beats().begin() ? 0 : (next[-1] - firstBeat) * bar.quartersPerBeat;
        if (const double rest = length - scale * last; last > beatTolerance && rest > positionTolerance &&
                                                       rest < scale * bar.quartersPerBeat + positionTolerance) {
            quarters.push_back(start + scale * last);
            positions.push_back(positions.back() + last);
        }
    }
    return [&layout, quarters, positions](double position) {
        return readPolyline(quarters, positions, layout.bars().quartersAt(layout.beatAt(position)));
    };
}

} // namespace

RouteChoice::RouteChoice(const Notation& notation) {
    for (const Route& route : likelyRoutes(notation)) {
        if (route.empty())
            continue;
        scores_.push_back(soundingScore(notation, route));
        routes_.push_back(route);
        layouts_.emplace_back(notation, route);
    }
    const auto first = std::ranges::find_if(notation, [](const Measure& measure) { return !measure.notes.empty(); });
    if (first != notation.end())
        pickupQuarters_ = first->length - std::ranges::min(first->notes, {}, &WrittenNote::position).position;
    // A pickup may be written in a metre of its own.
    if (!notation.empty())
        meter_ = notation[std::min<std::size_t>(1, notation.size() - 1)].meter;
}

std::vector<MeasureBeats> RouteChoice::measuresAlong(std::size_t route, const Timeline& timeline,
                                                     const PositionMap& positionOf) const {
    const auto beatOf = [&](std::size_t step) {
        return timeline.beatAtPosition(positionOf(layouts_[route].startOf(step)));
    };
    std::vector<MeasureBeats> measures;
    for (std::size_t step = 0; step < routes_[route].size(); ++step)
        measures.push_back({routes_[route][step], {beatOf(step), beatOf(step + 1)}});
    return measures;
}

std::optional<RouteChoice::Played> RouteChoice::play(const Timeline& timeline, bool knowsBars) const {
    const Bar bar = timeline.openingBar();
    const double scale =
        (knowsBars ? meter_.quartersPerBar() / bar.beats : meter_.quartersPerBeat()) / bar.quartersPerBeat;
    // The bar lines of the two must meet, or at least their beats.
    const Overlay overlay{scale, std::remainder(pickupQuarters_ - scale * timeline.pickupBeats() * bar.quartersPerBeat,
                                                knowsBars ? meter_.quartersPerBar() : meter_.quartersPerBeat())};
    double best = 0;
    std::optional<Played> played;
    for (std::size_t index = 0; index < scores_.size(); ++index) {
        const PositionMap stretch =
            knowsBars ? barForBar(scores_[index], layouts_[index], timeline, scale) : PositionMap();
        const std::optional<Score> stretched =
            stretch ? std::optional(scores_[index].retimed<InQuarters>(stretch)) : std::nullopt;
        // Its positions are the timeline's already.
        const Overlay asItLies{1, stretched ? -stretched->onsets().front() : 0};
        const double evenFit = scoreFit(scores_[index], timeline, overlay);
        const double fit = std::max(evenFit, stretched ? scoreFit(*stretched, timeline, asItLies) : 0);
        if (played && fit == best)
            played->isAmbiguous = true;
        if (fit <= best)
            continue;
        best = fit;
        const bool isStretched = stretched && fit > evenFit;
        const double first = scores_[index].onsets().front() + overlay.leadQuarters;
        const PositionMap even = [&](double position) { return (position - first) / scale; };
        played = Played{isStretched ? playAlong(*stretched, timeline, asItLies)
                                    : playAlong(scores_[index], timeline, overlay),
                        false, measuresAlong(index, timeline, isStretched ? stretch : even)};
    }
    return played;
}

} // namespace agogic::align
