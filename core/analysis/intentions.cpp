#include "core/analysis/intentions.h"

namespace agogic {

void Intentions::overrule(TimeRange seconds, std::optional<TempoState> state) {
    constexpr double leastSeconds = 1e-3;
    std::vector<Ruling> kept;
    for (const Ruling& old : rulings) {
        kept.push_back({{old.seconds.from, std::min(old.seconds.to, seconds.from)}, old.state});
        kept.push_back({{std::max(old.seconds.from, seconds.to), old.seconds.to}, old.state});
    }
    if (state)
        kept.push_back({seconds, *state});
    std::erase_if(kept, [](const Ruling& ruling) { return ruling.seconds.to < ruling.seconds.from + leastSeconds; });
    std::ranges::sort(kept, {}, [](const Ruling& ruling) { return ruling.seconds.from; });
    rulings.clear();
    for (const Ruling& ruling : kept) {
        if (!rulings.empty() && rulings.back().state == ruling.state &&
            rulings.back().seconds.to > ruling.seconds.from - leastSeconds)
            rulings.back().seconds.to = ruling.seconds.to;
        else
            rulings.push_back(ruling);
    }
}

std::optional<TempoState> Intentions::rulingAt(double seconds) const {
    const auto found =
        std::ranges::partition_point(rulings, [&](const Ruling& ruling) { return ruling.seconds.to <= seconds; });
    return found != rulings.end() && found->seconds.from <= seconds ? std::optional(found->state) : std::nullopt;
}

} // namespace agogic
