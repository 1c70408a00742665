#pragma once

#include "core/align/live/live_cursor.h"
#include "core/music/timeline.h"

#include <map>

namespace agogic::align {

struct TempoPoint {
    /// In quarter notes from the start of its measure.
    double offset = 0;
    /// In beats a minute.
    double tempo = 0;
};

/// By measure, and in order within each.
using MeasureTempi = std::map<std::size_t, std::vector<TempoPoint>>;

/// Of a take that is aligned to the notation, measured as a `LiveFollower` does, the last time through each measure.
[[nodiscard]] MeasureTempi measureTempiOf(const Notation& notation, const Timeline& timeline);

/// What the playing so far has left on the page. A measure shows only the last time through it.
class LiveTrace {
public:
    void push(const FollowedNote& note);

    [[nodiscard]] const MeasureTempi& tempi() const { return tempi_; }
    /// In order of time. Each has a place.
    [[nodiscard]] const std::vector<FollowedNote>& wrongNotes() const { return wrongNotes_; }
    /// None after a jump, until there is one again.
    [[nodiscard]] std::optional<double> tempo() const { return tempo_; }

private:
    MeasureTempi tempi_;
    std::vector<FollowedNote> wrongNotes_;
    std::optional<double> tempo_;
    std::optional<std::size_t> measure_;
    /// The times of the last few notes.
    std::deque<double> recent_;
};

/// Of a few rising times, the one after the longest gap: where a jump that has just been noticed was made.
[[nodiscard]] double afterLongestGap(const std::deque<double>& seconds);

/// A jump is noticed within this many notes.
constexpr std::size_t notesToNoticeJump = 12;

} // namespace agogic::align
