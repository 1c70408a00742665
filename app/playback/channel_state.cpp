#include "app/playback/channel_state.h"

namespace agogic::app {
namespace {

constexpr std::uint8_t volume = 7;
constexpr std::uint8_t pan = 10;
constexpr std::uint8_t expression = 11;
constexpr std::uint8_t sostenutoPedal = 66;
constexpr std::uint8_t softPedal = 67;

/// The General MIDI default of a setting that would be heard if it stayed as it is.
MidiMessage defaultFor(MidiMessage setting) {
    if (setting.kind() == MidiMessage::PitchBend)
        return {setting.status, 0, 64};
    if (setting.kind() != MidiMessage::Controller)
        return setting;
    switch (setting.first) {
    case volume:
        return {setting.status, volume, 100};
    case pan:
        return {setting.status, pan, 64};
    case expression:
        return {setting.status, expression, 127};
    default:
        return setting.first >= MidiMessage::sustainPedal && setting.first <= softPedal
                   ? MidiMessage{setting.status, setting.first, 0}
                   : setting;
    }
}

} // namespace

ChannelState::ChannelState(MidiSink& sink) : sink_(sink) {}

void ChannelState::record(Settings& settings, MidiMessage message) {
    // The higher controllers are commands, and would do harm if repeated.
    constexpr std::uint8_t firstCommand = 96;
    auto& channel = settings[message.channel()];
    if (message.kind() == MidiMessage::Controller && message.first < firstCommand)
        channel[message.first] = message;
    else if (message.kind() == MidiMessage::Program)
        channel[keyCount] = message;
    else if (message.kind() == MidiMessage::PitchBend)
        channel[keyCount + 1] = message;
}

void ChannelState::send(MidiMessage message) {
    std::uint16_t& down = keysDown_[message.channel()][message.first];
    if (message.kind() == MidiMessage::NoteOff && down == 0)
        return;
    if (message.kind() == MidiMessage::NoteOff)
        --down;
    else if (message.kind() == MidiMessage::NoteOn)
        ++down;
    record(settings_, message);
    sink_.send(message);
}

void ChannelState::release() {
    for (std::size_t channel = 0; channel < channelCount; ++channel) {
        for (std::size_t key = 0; key < keyCount; ++key) {
            while (keysDown_[channel][key] > 0)
                send(MidiMessage::make(MidiMessage::NoteOff, static_cast<int>(channel), static_cast<int>(key)));
        }
        for (const std::uint8_t pedal : {MidiMessage::sustainPedal, sostenutoPedal, softPedal}) {
            if (const MidiMessage setting = settings_[channel][pedal]; setting.second > 0)
                send(defaultFor(setting));
        }
    }
}

void ChannelState::restore(std::span<const TimedMessage> history) {
    Settings wanted{};
    for (const TimedMessage& each : history)
        record(wanted, each.message);
    for (std::size_t channel = 0; channel < channelCount; ++channel) {
        for (std::size_t slot = 0; slot < wanted[channel].size(); ++slot) {
            const MidiMessage now = settings_[channel][slot];
            const MidiMessage target = wanted[channel][slot].status != 0 ? wanted[channel][slot] : defaultFor(now);
            if (target != now)
                send(target);
        }
    }
}

} // namespace agogic::app
