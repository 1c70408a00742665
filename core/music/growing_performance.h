#pragma once

#include "core/music/performance.h"
#include <deque>
#include <map>

namespace agogic {
inline namespace music {

/// All Notes Off, All Sound Off and the changes of mode: each releases every key of its channel.
[[nodiscard]] bool releasesAllKeys(MidiMessage message);

/// Pairs MIDI messages into notes as they come.
class GrowingPerformance {
public:
    /// Times must not fall.
    void push(const TimedMessage& timed);

    /// A key that is still down lasts until `seconds`.
    [[nodiscard]] Performance until(double seconds) const;

private:
    Performance performance_;
    /// By channel and pitch: the notes that have not ended, oldest first.
    std::map<std::pair<int, int>, std::deque<std::size_t>> held_;
};

} // namespace music
} // namespace agogic
