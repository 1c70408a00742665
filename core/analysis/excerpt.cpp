#include "core/analysis/excerpt.h"

#include "core/render/sound_file.h"

#include <set>

namespace agogic {
namespace {

/// A sound font's amplitude goes with the square of the velocity.
constexpr double decibelsForTenfoldVelocity = 40;

bool strikes(MidiMessage message) {
    return message.kind() == MidiMessage::NoteOn && message.second > 0;
}

double meanSquareOfSound(const Programme& programme, TimeRange seconds) {
    const SoundVoice::Plan plan = programme.planOf(Version::Smoothed, 1);
    SoundVoice voice(plan, seconds.from);
    std::vector<float> samples(1024);
    double sum = 0;
    double count = 1;
    while (voice.seconds() < std::min(seconds.to, plan.totalSeconds)) {
        voice.render(samples, {});
        for (const float sample : samples)
            sum += sample * sample;
        count += static_cast<double>(samples.size());
    }
    return sum / count;
}

double energyOfNotes(const Programme& programme, TimeRange seconds) {
    double sum = 0;
    for (std::size_t index = 0; index < programme.messages.size(); ++index) {
        const MidiMessage message = programme.messageAt(index, Version::Smoothed);
        if (strikes(message) && seconds.contains(programme.messages[index].time + earlySeconds))
            sum += std::pow(message.second, decibelsForTenfoldVelocity / 10);
    }
    return sum;
}

/// From 0, with the pedals as they stood, and with everything let go at the end.
std::vector<TimedMessage> messagesOf(const Programme& programme, TimeRange seconds) {
    const auto elapsedAt = [&](double time) {
        return std::max(0.0, programme.smoothing.apply(time) - programme.smoothing.apply(seconds.from - earlySeconds));
    };
    std::vector<TimedMessage> messages;
    std::set<std::pair<int, int>> keys;
    for (std::size_t index = 0; index < programme.messages.size(); ++index) {
        const double time = programme.messages[index].time;
        const MidiMessage message = programme.messageAt(index, Version::Smoothed);
        if (strikes(message) ? seconds.contains(time + earlySeconds) : time < seconds.to) {
            messages.push_back({elapsedAt(time), message});
            if (strikes(message))
                keys.emplace(message.channel(), message.first);
        }
    }
    for (const auto& [channel, pitch] : keys) {
        messages.push_back({elapsedAt(seconds.to), MidiMessage::make(MidiMessage::NoteOff, channel, pitch)});
        messages.push_back(
            {elapsedAt(seconds.to), MidiMessage::make(MidiMessage::Controller, channel, MidiMessage::sustainPedal)});
    }
    return messages;
}

} // namespace

double levelOf(const Programme& programme, TimeRange seconds) {
    constexpr double silence = 1e-12;
    return 10 * std::log10(silence + (programme.sound ? meanSquareOfSound(programme, seconds)
                                                      : energyOfNotes(programme, seconds)));
}

Programme matchedInLevel(Programme programme, const Programme& model, TimeRange seconds) {
    const double lacking = levelOf(model, seconds) - levelOf(programme, seconds);
    if (programme.sound) {
        programme.gain *= std::pow(10, lacking / 20);
        return programme;
    }
    std::vector<std::uint8_t> velocities;
    for (std::size_t index = 0; index < programme.messages.size(); ++index) {
        const MidiMessage message = programme.messageAt(index, Version::Smoothed);
        velocities.push_back(strikes(message)
                                 ? nearestVelocity(message.second * std::pow(10, lacking / decibelsForTenfoldVelocity))
                                 : message.second);
    }
    programme.remadeVelocities = std::move(velocities);
    return programme;
}

void saveExcerpt(const QString& path, const Programme& programme, TimeRange seconds) {
    if (programme.sound) {
        writeSoundExcerpt(path, programme.planOf(Version::Smoothed, 1), std::max(0.0, seconds.from - earlySeconds),
                          seconds.to);
        return;
    }
    const std::vector<TimedMessage> messages = messagesOf(programme, seconds);
    writeSoundFile(path, false, messages, messages.empty() ? 0 : messages.back().time);
}

} // namespace agogic
