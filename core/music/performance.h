#pragma once

#include "core/music/units.h"
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace agogic {
inline namespace music {

/// A MIDI channel message.
struct MidiMessage {
    enum Kind : std::uint8_t {
        NoteOff = 0x80,
        NoteOn = 0x90,
        KeyPressure = 0xA0,
        Controller = 0xB0,
        Program = 0xC0,
        ChannelPressure = 0xD0,
        PitchBend = 0xE0
    };
    static constexpr std::uint8_t sustainPedal = 64;
    static constexpr std::uint8_t softPedal = 67;
    static constexpr std::uint8_t drumChannel = 9;

    std::uint8_t status = 0;
    std::uint8_t first = 0;
    std::uint8_t second = 0;

    [[nodiscard]] static MidiMessage make(Kind kind, int channel, int first, int second = 0) {
        return {static_cast<std::uint8_t>(kind | channel), static_cast<std::uint8_t>(first),
                static_cast<std::uint8_t>(second)};
    }
    [[nodiscard]] Kind kind() const { return static_cast<Kind>(status & 0xF0); }
    [[nodiscard]] std::uint8_t channel() const { return status & 0x0F; }
    [[nodiscard]] std::size_t byteCount() const { return kind() == Program || kind() == ChannelPressure ? 2 : 3; }
    bool operator==(const MidiMessage&) const = default;
};

/// In a `Performance` the times are seconds; in a `Score` they are quarter notes.
struct Note {
    double start = 0;
    double end = 0;
    std::uint8_t pitch = 60;
    std::uint8_t velocity = 64;
    std::uint8_t channel = 0;
    std::uint8_t releaseVelocity = 0;

    [[nodiscard]] bool isDrum() const { return channel == MidiMessage::drumChannel; }
    bool operator==(const Note&) const = default;
};

/// Never 0, which would be no note.
[[nodiscard]] inline std::uint8_t nearestVelocity(double level) {
    return static_cast<std::uint8_t>(std::lround(std::clamp(level, 1.0, 127.0)));
}

struct TimedMessage {
    double time = 0;
    MidiMessage message;

    bool operator==(const TimedMessage&) const = default;
};

/// Notes in order of start, then pitch, with the pedals and other controls in order of time.
/// The clock is part of the type, so that seconds and quarter notes cannot be mixed up.
template <class Clock>
struct NoteList {
    std::vector<Note> notes;
    std::vector<TimedMessage> controls;

    /// Passes every time through a rising function.
    template <class NewClock, class Map>
    [[nodiscard]] NoteList<NewClock> retimed(const Map& map) const {
        NoteList<NewClock> moved{notes, controls};
        for (Note& note : moved.notes) {
            note.start = map(note.start);
            note.end = map(note.end);
        }
        for (TimedMessage& control : moved.controls)
            control.time = map(control.time);
        return moved;
    }

    /// When the last key is let go.
    [[nodiscard]] double end() const {
        return notes.empty() ? 0 : std::ranges::max_element(notes, {}, &Note::end)->end;
    }

    /// The distinct starts, without those of a drum or click track unless there is nothing else.
    [[nodiscard]] std::vector<double> onsets() const {
        const bool onlyDrums = std::ranges::all_of(notes, &Note::isDrum);
        std::vector<double> starts;
        for (const Note& note : notes) {
            if ((onlyDrums || !note.isDrum()) && (starts.empty() || note.start > starts.back()))
                starts.push_back(note.start);
        }
        return starts;
    }

    bool operator==(const NoteList&) const = default;
};

using Performance = NoteList<InSeconds>;
using Score = NoteList<InQuarters>;

} // namespace music
} // namespace agogic
