#include "core/music/growing_performance.h"

namespace agogic {
inline namespace music {

void GrowingPerformance::push(const TimedMessage& timed) {
    const auto& [seconds, message] = timed;
    if (message.kind() != MidiMessage::NoteOn && message.kind() != MidiMessage::NoteOff) {
        performance_.controls.push_back(timed);
        return;
    }
    std::deque<std::size_t>& held = held_[{message.channel(), message.first}];
    if (message.kind() == MidiMessage::NoteOn && message.second > 0) {
        held.push_back(performance_.notes.size());
        performance_.notes.push_back({seconds, seconds, message.first, message.second, message.channel()});
    } else if (!held.empty()) {
        performance_.notes[held.front()].end = seconds;
        held.pop_front();
    }
}

Performance GrowingPerformance::until(double seconds) const {
    Performance performance = performance_;
    for (const auto& [key, held] : held_) {
        for (const std::size_t note : held)
            performance.notes[note].end = std::max(seconds, performance.notes[note].start);
    }
    return performance;
}

} // namespace music
} // namespace agogic
