#include "app/playback/sound_mixer.h"

#include <cmath>
#include <numbers>

namespace agogic::app {
namespace {

/// It ends before the first note of a cue begins.
constexpr double fadeSeconds = 0.025;

/// Peaks above the knee are rounded off, so that a quiet recording that is raised to the common level does not clip.
float limited(float sample) {
    constexpr float knee = 0.8F;
    const float size = std::abs(sample);
    return size <= knee ? sample : std::copysign(knee + (1 - knee) * std::tanh((size - knee) / (1 - knee)), sample);
}

} // namespace

versions::SoundVoice::Plan SoundMixer::wantedPlan() const {
    versions::SoundVoice::Plan plan = controls_.sequence->planOf(controls_.version, controls_.speed);
    plan.sampleRate = sampleRate_;
    plan.channels = 2;
    plan.gain *= versions::commonLevel / std::exchange(plan.level, versions::commonLevel);
    return plan;
}

Progress SoundMixer::progress() const {
    return {controls_.cue, voice_ ? std::max(voice_->seconds(), seconds_) : seconds_, finished_};
}

void SoundMixer::fadeOut() {
    seconds_ = progress().seconds;
    if (voice_)
        fading_.push_back({std::move(voice_), strength_});
}

void SoundMixer::startAt(double seconds) {
    voice_ = std::make_unique<versions::SoundVoice>(wantedPlan(), seconds);
    strength_ = 0;
}

void SoundMixer::takeUp(const Controls& controls) {
    const bool isCued = std::exchange(controls_, controls).cue != controls.cue;
    const bool plays = controls.playing && controls.sequence && controls.sequence->sound;
    if (!isCued && plays && (finished_ || (voice_ && voice_->plan() == wantedPlan())))
        return;
    const std::optional<double> reached = voice_ ? std::optional(voice_->seconds()) : std::nullopt;
    fadeOut();
    finished_ = false;
    const bool carriesOn = reached && (!isCued || controls.handover);
    if (isCued)
        seconds_ = carriesOn ? controls.handover->apply(*reached) : controls.cueSeconds;
    if (plays)
        startAt(carriesOn && !isCued ? *reached : seconds_ - (carriesOn ? 0 : versions::earlySeconds));
}

void SoundMixer::mixIn(versions::SoundVoice& voice, double& strength, bool isRising, std::span<float> stereo) {
    scratch_.resize(stereo.size());
    voice.render(scratch_, isRising ? std::span(controls_.sequence->messages) : std::span<const TimedMessage>());
    const double step = (isRising ? 1 : -1) / (fadeSeconds * sampleRate_);
    for (std::size_t at = 0; at < stereo.size(); at += 2) {
        strength = std::clamp(strength + step, 0.0, 1.0);
        // The two sounds are not in phase, so it is their powers that must add up to one.
        const auto gain = static_cast<float>(strength < 1 ? std::sin(strength * std::numbers::pi / 2) : 1);
        stereo[at] += gain * scratch_[at];
        stereo[at + 1] += gain * scratch_[at + 1];
    }
}

void SoundMixer::render(std::span<float> stereo) {
    if (voice_ && voice_->seconds() >= controls_.endSeconds - versions::earlySeconds) {
        // The end is seen a little late, which must not add up from round to round.
        const double overshoot = voice_->seconds() - (controls_.endSeconds - versions::earlySeconds);
        fadeOut();
        finished_ = !controls_.loopSeconds;
        seconds_ = controls_.loopSeconds.value_or(seconds_);
        if (controls_.loopSeconds)
            startAt(seconds_ - versions::earlySeconds + (overshoot < versions::earlySeconds ? overshoot : 0));
    }
    std::ranges::fill(stereo, 0);
    if (voice_)
        mixIn(*voice_, strength_, true, stereo);
    for (Fading& fading : fading_)
        mixIn(*fading.voice, fading.strength, false, stereo);
    std::erase_if(fading_, [](const Fading& fading) { return fading.strength <= 0; });
    std::ranges::transform(stereo, stereo.begin(), limited);
}

} // namespace agogic::app
