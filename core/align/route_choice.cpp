#include "core/align/route_choice.h"

#include "core/align/pairing.h"

#include <cmath>

namespace agogic::align {

RouteChoice::RouteChoice(const Notation& notation) {
    for (const Route& route : likelyRoutes(notation))
        scores_.push_back(soundingScore(notation, route));
    const auto first = std::ranges::find_if(notation, [](const Measure& measure) { return !measure.notes.empty(); });
    if (first != notation.end())
        pickupQuarters_ = first->length - std::ranges::min(first->notes, {}, &WrittenNote::position).position;
    // A pickup may be written in a metre of its own.
    if (!notation.empty())
        meter_ = notation[std::min<std::size_t>(1, notation.size() - 1)].meter;
}

std::optional<RouteChoice::Played> RouteChoice::play(const Timeline& timeline, bool knowsBars) const {
    const Bar bar = timeline.openingBar();
    const double scale =
        (knowsBars ? meter_.quartersPerBar() / bar.beats : meter_.quartersPerBeat()) / bar.quartersPerBeat;
    // The bar lines of the two must meet, or at least their beats.
    const Overlay overlay{scale, std::remainder(pickupQuarters_ - scale * timeline.pickupBeats() * bar.quartersPerBeat,
                                                knowsBars ? meter_.quartersPerBar() : meter_.quartersPerBeat())};
    std::vector<double> fits;
    fits.reserve(scores_.size());
    for (const Score& score : scores_)
        fits.push_back(scoreFit(score, timeline, overlay));
    const auto best = std::ranges::max_element(fits);
    if (*best == 0)
        return std::nullopt;
    const auto index = static_cast<std::size_t>(best - fits.begin());
    return Played{playAlong(scores_[index], timeline, overlay), std::ranges::count(fits, *best) > 1};
}

} // namespace agogic::align
