#include "core/formats/audio/sound_converter.h"

#include <algorithm>

namespace agogic::formats {

void SoundConverter::convert(std::span<const float> samples, int sampleRate, int channels, std::vector<float>& ready) {
    if (samples.empty())
        return;
    if (sampleRate != resampledRate_)
        finish(ready);
    if (channels != channels_)
        samples = remixed(samples, channels);
    if (sampleRate != sampleRate_) {
        if (!resampler_)
            resampler_.emplace(sampleRate, sampleRate_, channels_, Resampler::Quality::ForListening);
        resampledRate_ = sampleRate;
        samples = resampler_->convert(samples);
    }
    ready.insert(ready.end(), samples.begin(), samples.end());
}

void SoundConverter::finish(std::vector<float>& ready) {
    if (!resampler_)
        return;
    const std::span<const float> rest = resampler_->convert({});
    ready.insert(ready.end(), rest.begin(), rest.end());
    resampler_.reset();
}

/// Too few channels are repeated. Those that are too many, such as the centre of surround sound, go to all the others.
std::span<const float> SoundConverter::remixed(std::span<const float> samples, int channels) {
    const auto given = static_cast<std::size_t>(channels);
    const auto wanted = static_cast<std::size_t>(channels_);
    const auto shares = static_cast<float>(1 + given - std::min(given, wanted));
    remixed_.clear();
    for (std::size_t at = 0; at + given <= samples.size(); at += given) {
        float surplus = 0;
        for (std::size_t channel = wanted; channel < given; ++channel)
            surplus += samples[at + channel];
        for (std::size_t channel = 0; channel < wanted; ++channel)
            remixed_.push_back((samples[at + channel % given] + surplus) / shares);
    }
    return remixed_;
}

} // namespace agogic::formats
