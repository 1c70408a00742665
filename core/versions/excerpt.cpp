#include "core/versions/excerpt.h"

#include "core/music/velocity.h"
#include "core/versions/sound/piano.h"
#include "core/versions/sound/sound_file.h"

#include <cmath>
#include <set>

namespace agogic::versions {
namespace {

constexpr double silentPower = 1e-12;

bool onsets(MidiMessage message) {
    return message.kind() == MidiMessage::NoteOn && message.second > 0;
}

double meanSquareOfSound(const PlaybackSequence& sequence, TimeRange seconds) {
    const SoundVoice::Plan plan = sequence.planOf(Version::Smoothed, 1);
    SoundVoice voice(plan, seconds.from);
    std::vector<float> samples(1024);
    double sum = 0;
    double count = 1;
    while (voice.seconds() < std::min<double>(seconds.to, plan.totalSeconds)) {
        voice.render(samples, {});
        for (const float sample : samples)
            sum += sample * sample;
        count += static_cast<double>(samples.size());
    }
    return sum / count;
}

double energyOfNotes(const PlaybackSequence& sequence, TimeRange seconds) {
    double sum = 0;
    for (std::size_t index = 0; index < sequence.messages.size(); ++index) {
        const MidiMessage message = sequence.messageAt(index, Version::Smoothed);
        if (onsets(message) && seconds.contains(sequence.messages[index].time + earlySeconds))
            sum += powerOfVelocity(message.second);
    }
    return sum;
}

/// From 0, with the pedals as they stood, and with everything let go at the end.
std::vector<TimedMessage> messagesOf(const PlaybackSequence& sequence, TimeRange seconds) {
    const auto elapsedAt = [&](double time) {
        return std::max(0.0, sequence.smoothing.apply(time) - sequence.smoothing.apply(seconds.from - earlySeconds));
    };
    std::vector<TimedMessage> messages;
    std::set<std::pair<int, int>> keys;
    for (std::size_t index = 0; index < sequence.messages.size(); ++index) {
        const double time = sequence.messages[index].time;
        const MidiMessage message = sequence.messageAt(index, Version::Smoothed);
        if (onsets(message) ? seconds.contains(time + earlySeconds) : time < seconds.to) {
            messages.push_back({elapsedAt(time), message});
            if (onsets(message))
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

double levelOf(const PlaybackSequence& sequence, TimeRange seconds) {
    return 10 * std::log10(silentPower +
                           (sequence.sound ? meanSquareOfSound(sequence, seconds) : energyOfNotes(sequence, seconds)));
}

double soundingLevelOf(const PlaybackSequence& sequence, TimeRange seconds) {
    constexpr int sampleRate = 44100;
    constexpr std::size_t blockFrames = 256;
    if (sequence.sound)
        return levelOf(sequence, seconds);
    Piano piano(sampleRate);
    std::vector<float> samples(2 * blockFrames);
    double sum = 0;
    double frames = 1;
    for (const auto& [time, message] : messagesOf(sequence, seconds)) {
        while (frames < time * sampleRate) {
            piano.render(samples);
            for (const float sample : samples)
                sum += sample * sample;
            frames += blockFrames;
        }
        piano.send(message);
    }
    return 10 * std::log10(silentPower + sum / (2 * frames));
}

double pianoLevelOf(const Performance& performance) {
    constexpr double loudestNoteEnergy = 0.005;
    constexpr double fadingSeconds = 0.4;
    constexpr double dampingSeconds = 0.1;
    constexpr double ringingSeconds = 1;
    double energy = 0;
    double seconds = 0;
    double counted = -HUGE_VAL;
    for (const Note& note : performance.notes) {
        energy += loudestNoteEnergy * powerOfVelocity(note.velocity) *
                  -std::expm1(-(note.end - note.start + dampingSeconds) / fadingSeconds);
        seconds += note.start + ringingSeconds - std::max<double>(counted, note.start);
        counted = note.start + ringingSeconds;
    }
    return seconds > 0 ? std::sqrt(energy / seconds) : 0;
}

PlaybackSequence matchedInLevel(PlaybackSequence sequence, const PlaybackSequence& model, TimeRange seconds) {
    const double lacking = levelOf(model, seconds) - levelOf(sequence, seconds);
    return louderBy(std::move(sequence), lacking);
}

PlaybackSequence louderBy(PlaybackSequence sequence, double decibels) {
    if (sequence.sound) {
        sequence.gain *= std::pow(10, decibels / 20);
        return sequence;
    }
    std::vector<std::uint8_t> velocities;
    for (std::size_t index = 0; index < sequence.messages.size(); ++index) {
        const MidiMessage message = sequence.messageAt(index, Version::Smoothed);
        velocities.push_back(onsets(message) ? nearestVelocity(louderVelocity(message.second, decibels))
                                             : message.second);
    }
    sequence.derivedVelocities = std::move(velocities);
    return sequence;
}

double secondsIntoExcerpt(const PlaybackSequence& sequence, TimeRange excerpt, double seconds) {
    const double start = excerpt.from - earlySeconds;
    return sequence.smoothing.apply(seconds) - sequence.smoothing.apply(sequence.sound ? std::max(0.0, start) : start);
}

std::vector<float> renderExcerpt(const PlaybackSequence& sequence, TimeRange seconds, int sampleRate) {
    constexpr double ringingSeconds = 0.5;
    constexpr double fadeInSeconds = 0.01;
    constexpr double fadeOutSeconds = 0.25;
    const auto framesIn = [&](double length) { return static_cast<std::size_t>(std::max(0.0, length) * sampleRate); };
    const std::size_t frames =
        framesIn(secondsIntoExcerpt(sequence, seconds, seconds.to) + (sequence.sound ? 0 : ringingSeconds));
    std::vector<float> stereo(2 * frames);
    if (sequence.sound) {
        SoundVoice::Plan plan = sequence.planOf(Version::Smoothed, 1);
        plan.sampleRate = sampleRate;
        plan.channels = 2;
        SoundVoice(plan, std::max(0.0, seconds.from - earlySeconds)).render(stereo, {});
    } else {
        Piano piano(sampleRate);
        std::size_t done = 0;
        const auto playUntil = [&](std::size_t frame) {
            if (frame > done)
                piano.render(std::span(stereo).subspan(2 * done, 2 * (frame - done)));
            done = std::max(done, frame);
        };
        for (const auto& [time, message] : messagesOf(sequence, seconds)) {
            playUntil(std::min(frames, framesIn(time)));
            piano.send(message);
        }
        playUntil(frames);
    }
    std::vector<float> mono(frames);
    for (std::size_t frame = 0; frame < frames; ++frame) {
        const double fade = std::min({1.0, static_cast<double>(frame) / sampleRate / fadeInSeconds,
                                      static_cast<double>(frames - frame) / sampleRate / fadeOutSeconds});
        mono[frame] = static_cast<float>(fade / 2) * (stereo[2 * frame] + stereo[2 * frame + 1]);
    }
    return mono;
}

void saveExcerpt(const QString& path, const PlaybackSequence& sequence, TimeRange seconds) {
    if (sequence.sound) {
        writeSoundExcerpt(path, sequence.planOf(Version::Smoothed, 1), std::max(0.0, seconds.from - earlySeconds),
                          seconds.to);
        return;
    }
    const std::vector<TimedMessage> messages = messagesOf(sequence, seconds);
    writeSoundFile(path, false, messages, messages.empty() ? 0 : messages.back().time);
}

} // namespace agogic::versions
