#pragma once

#include "core/analysis/score/played_score.h"

namespace agogic::widgets {

/// A page has each measure once. This says which of the times that it was played is shown there.
class ShownTimes {
public:
    ShownTimes() = default;
    /// The first time that each measure was played whole.
    explicit ShownTimes(const analysis::PlayedScore& score);
    /// That time through each measure, from 1, or the last if it has fewer.
    ShownTimes(const analysis::PlayedScore& score, std::size_t time);

    /// An index of an occurrence, or none for a measure that was never played.
    [[nodiscard]] std::optional<std::size_t> of(std::size_t measure) const { return shown_[measure]; }
    /// Shows that occurrence, and the rest of its run. Gives whether anything has changed.
    bool follow(const analysis::PlayedScore& score, std::size_t occurrence);

private:
    std::vector<std::optional<std::size_t>> shown_;
};

/// The same place as a beat, so many times through later or earlier, and round again. None if it was played only once.
[[nodiscard]] std::optional<double> beatAtAnotherTime(const analysis::PlayedScore& score, double beat, int steps);

} // namespace agogic::widgets
