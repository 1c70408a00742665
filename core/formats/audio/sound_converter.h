#pragma once

#include "core/formats/audio/resampler.h"

#include <optional>

namespace agogic::formats {

/// Brings sound whose rate and channels may change to one rate and one number of channels.
class SoundConverter {
public:
    SoundConverter(int sampleRate, int channels) : sampleRate_(sampleRate), channels_(channels) {}

    /// Appends what is ready. Both are of interleaved frames.
    void convert(std::span<const float> samples, int sampleRate, int channels, std::vector<float>& ready);
    /// Appends the rest, and is then as new.
    void finish(std::vector<float>& ready);

private:
    std::span<const float> remixed(std::span<const float> samples, int channels);

    int sampleRate_;
    int channels_;
    int resampledRate_ = 0;
    std::optional<Resampler> resampler_;
    std::vector<float> remixed_;
};

} // namespace agogic::formats
