#include "core/versions/sound/sound_voice.h"

#include "core/versions/sound/clicks.h"

#include <cmath>
#include <numbers>

namespace agogic::versions {

SoundVoice::SoundVoice(Plan plan, double fromSeconds)
    : plan_(std::move(plan)), sound_(plan_.path, plan_.pacing, fromSeconds),
      elapsed_(plan_.pacing.elapsedAt(fromSeconds)) {
    if (sound_.sampleRate() != plan_.sampleRate)
        resampler_.emplace(sound_.sampleRate(), plan_.sampleRate, sound_.channels(),
                           formats::Resampler::Quality::ForListening);
}

void SoundVoice::render(std::span<float> samples, std::span<const TimedMessage> clicks) {
    const auto channels = static_cast<std::size_t>(plan_.channels);
    const auto own = static_cast<std::size_t>(sound_.channels());
    const auto gain = static_cast<float>(plan_.gain);
    for (std::size_t at = 0; at < samples.size(); at += channels) {
        while (piece_.empty())
            piece_ = resampler_ ? resampler_->convert(sound_.next()) : sound_.next();
        for (std::size_t channel = 0; channel < channels; ++channel)
            samples[at + channel] = gain * piece_[channel % own];
        piece_ = piece_.subspan(own);
    }
    addClicks(samples, clicks);
    elapsed_ += static_cast<double>(samples.size()) / plan_.channels / plan_.sampleRate;
}

void SoundVoice::addClicks(std::span<float> samples, std::span<const TimedMessage> clicks) const {
    constexpr double clickSeconds = 0.04;
    constexpr double decaySeconds = 0.007;
    constexpr double timesTheMusic = 6;
    constexpr double loudest = 0.5;
    const auto channels = static_cast<std::size_t>(plan_.channels);
    const double end = elapsed_ + static_cast<double>(samples.size()) / plan_.channels / plan_.sampleRate;
    auto click =
        std::ranges::lower_bound(clicks, plan_.pacing.secondsAt(elapsed_ - clickSeconds), {}, &TimedMessage::time);
    for (; click != clicks.end() && plan_.pacing.elapsedAt(click->time) < end; ++click) {
        const MidiMessage& key = click->message;
        if (key.kind() != MidiMessage::NoteOn)
            continue;
        const double hertz = key.first == downbeatClick ? 2400 : 1700;
        const double peak = std::min(timesTheMusic * plan_.level, loudest) * key.second / 127;
        const double firstAge = elapsed_ - plan_.pacing.elapsedAt(click->time);
        for (std::size_t frame = 0; frame * channels < samples.size(); ++frame) {
            const double age = firstAge + static_cast<double>(frame) / plan_.sampleRate;
            if (age < 0 || age > clickSeconds)
                continue;
            for (float& sample : samples.subspan(frame * channels, channels))
                sample += static_cast<float>(peak * std::exp(-age / decaySeconds) *
                                             std::sin(2 * std::numbers::pi * hertz * age));
        }
    }
}

} // namespace agogic::versions
