#pragma once

#include "core/music/timeline.h"

#include <optional>

namespace agogic {
inline namespace music {

/// Bars by their printed numbers, as a user names them.
struct BarNumbers {
    int first = 0;
    int last = 0;
    /// As `Movement::number`; 0 stands for any.
    int movement = 0;

    /// The lowest and the highest that were played.
    [[nodiscard]] static BarNumbers allOf(const Timeline& timeline, int movement = 0);

    /// The indices of the bars that were played under these numbers.
    [[nodiscard]] std::vector<int> indicesIn(const Timeline& timeline) const;
    /// The first time that they were played one after another.
    [[nodiscard]] std::optional<BeatRange> beatsIn(const Timeline& timeline) const;

    bool operator==(const BarNumbers&) const = default;
};

} // namespace music
} // namespace agogic
