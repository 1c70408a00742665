#include "core/music/bar_numbers.h"

#include <limits>

namespace agogic {
inline namespace music {

BarNumbers BarNumbers::allOf(const Timeline& timeline, int movement) {
    const BarNumbers any{std::numeric_limits<int>::min(), std::numeric_limits<int>::max(), movement};
    BarNumbers played{any.last, any.first, movement};
    for (const int index : any.indicesIn(timeline))
        played = {std::min(played.first, timeline.bars().bar(index).number),
                  std::max(played.last, timeline.bars().bar(index).number), movement};
    return played;
}

std::vector<int> BarNumbers::indicesIn(const Timeline& timeline) const {
    const BarGrid& bars = timeline.bars();
    std::vector<int> found;
    for (int index = bars.indexAt(timeline.span().from); index <= bars.indexAt(timeline.span().to); ++index) {
        const Bar bar = bars.bar(index);
        if (bar.number >= first && bar.number <= last && (movement == 0 || bar.movement.number == movement))
            found.push_back(index);
    }
    return found;
}

std::optional<BeatRange> BarNumbers::beatsIn(const Timeline& timeline) const {
    const BarGrid& bars = timeline.bars();
    const std::vector<int> indices = indicesIn(timeline);
    if (indices.empty())
        return std::nullopt;
    const auto turn = std::ranges::adjacent_find(indices, [&](int index, int next) {
        return next != index + 1 || bars.bar(next).number < bars.bar(index).number ||
               bars.bar(next).movement != bars.bar(index).movement;
    });
    return BeatRange{bars.startOf(indices.front()), bars.startOf((turn == indices.end() ? indices.back() : *turn) + 1)};
}

} // namespace music
} // namespace agogic
