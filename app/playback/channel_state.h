#pragma once

#include "core/music/performance.h"

#include <array>
#include <span>

namespace agogic::app {

/// Where messages go. On the audio thread, `send` must not lock or allocate.
class MidiSink {
public:
    virtual ~MidiSink() = default;
    virtual void send(MidiMessage message) = 0;
};

/// Passes messages to an instrument and remembers what they left down, so that it can all be undone or set right.
/// It takes no lock and allocates nothing.
class ChannelState {
public:
    explicit ChannelState(MidiSink& sink);

    /// The release of a key that is not down is dropped.
    void send(MidiMessage message);
    /// Lets go of every key and pedal.
    void release();
    /// Sets the pedals and other controls to where these messages would have left them.
    void restore(std::span<const TimedMessage> history);

private:
    static constexpr std::size_t channelCount = 16;
    static constexpr std::size_t keyCount = 128;
    /// The controllers, then the program and the pitch bend. A status of 0 means never set.
    using Settings = std::array<std::array<MidiMessage, keyCount + 2>, channelCount>;

    static void record(Settings& settings, MidiMessage message);

    MidiSink& sink_;
    std::array<std::array<std::uint16_t, keyCount>, channelCount> keysDown_{};
    Settings settings_{};
};

} // namespace agogic::app
