#include "core/music/message_order.h"

namespace agogic {
inline namespace music {

std::vector<TimedMessage> messagesInOrder(const Performance& performance) {
    const auto release = [](const Note& note) {
        return TimedMessage{note.end,
                            MidiMessage::make(MidiMessage::NoteOff, note.channel, note.pitch, note.releaseVelocity)};
    };
    std::vector<TimedMessage> messages;
    for (const Note& note : performance.notes) {
        if (note.end > note.start)
            messages.push_back(release(note));
    }
    messages.insert(messages.end(), performance.controls.begin(), performance.controls.end());
    for (const Note& note : performance.notes) {
        messages.push_back(
            {note.start, MidiMessage::make(MidiMessage::NoteOn, note.channel, note.pitch, note.velocity)});
        if (note.end <= note.start)
            messages.push_back(release(note));
    }
    std::ranges::stable_sort(messages, {}, &TimedMessage::time);
    return messages;
}

} // namespace music
} // namespace agogic
