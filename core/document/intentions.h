#pragma once

#include "core/models/tempo/tempo_model.h"
#include "core/music/alignment.h"

namespace agogic {
inline namespace document {

/// "This was meant to be steady."
struct StateOverride {
    TimeRange seconds;
    models::TempoState state = models::TempoState::Steady;

    bool operator==(const StateOverride&) const = default;
};

/// What the user says that a player meant. Times are seconds, so that they stay with the music when its beats are
/// corrected. Each list is in order.
struct Intentions {
    std::vector<StateOverride> overrides;
    /// If set, they take the place of the sections that would be found. The first section has no start.
    std::optional<std::vector<double>> sectionStarts;
    std::vector<double> phraseStarts;

    /// Takes the place of older overrides within that time; with no state, it only removes them.
    void overrule(TimeRange seconds, std::optional<models::TempoState> state);
    [[nodiscard]] std::optional<models::TempoState> overrideAt(double seconds) const;

    bool operator==(const Intentions&) const = default;
};

} // namespace document
} // namespace agogic
