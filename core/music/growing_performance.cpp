#include "core/music/growing_performance.h"

namespace agogic {
inline namespace music {

bool releasesAllKeys(MidiMessage message) {
    constexpr std::uint8_t allSoundOff = 120;
    constexpr std::uint8_t allNotesOff = 123;
    return message.kind() == MidiMessage::Controller && (message.first == allSoundOff || message.first >= allNotesOff);
}

void GrowingPerformance::push(const TimedMessage& timed) {
    const auto& [seconds, message] = timed;
    if (releasesAllKeys(message)) {
        const auto first = held_.lower_bound({message.channel(), 0});
        const auto end = held_.lower_bound({message.channel() + 1, 0});
        for (auto key = first; key != end; ++key) {
            for (const std::size_t note : key->second)
                performance_.notes[note].end = seconds;
        }
        held_.erase(first, end);
    }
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
