#include "core/document/intentions.h"

namespace agogic {
inline namespace document {

void Intentions::overrule(TimeRange seconds, std::optional<models::TempoState> state) {
    constexpr double leastSeconds = 1e-3;
    std::vector<StateOverride> kept;
    for (const StateOverride& old : overrides) {
        kept.push_back({{old.seconds.from, std::min(old.seconds.to, seconds.from)}, old.state});
        kept.push_back({{std::max(old.seconds.from, seconds.to), old.seconds.to}, old.state});
    }
    if (state)
        kept.push_back({seconds, *state});
    std::erase_if(kept, [](const StateOverride& each) { return each.seconds.to < each.seconds.from + leastSeconds; });
    std::ranges::sort(kept, {}, [](const StateOverride& each) { return each.seconds.from; });
    overrides.clear();
    for (const StateOverride& each : kept) {
        if (!overrides.empty() && overrides.back().state == each.state &&
            overrides.back().seconds.to > each.seconds.from - leastSeconds)
            overrides.back().seconds.to = each.seconds.to;
        else
            overrides.push_back(each);
    }
}

std::optional<models::TempoState> Intentions::overrideAt(double seconds) const {
    const auto found =
        std::ranges::partition_point(overrides, [&](const StateOverride& each) { return each.seconds.to <= seconds; });
    return found != overrides.end() && found->seconds.from <= seconds ? std::optional(found->state) : std::nullopt;
}

} // namespace document
} // namespace agogic
