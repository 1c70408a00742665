#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace agogic::hearing {

constexpr int sampleRate = 16000;
constexpr std::size_t hopSamples = 320;
constexpr double frameSeconds = static_cast<double>(hopSamples) / sampleRate;

/// The semitones of the spectrum: the piano's keys, and a few more above them for their partials.
constexpr int lowestPitch = 21;
constexpr std::size_t keyCount = 88;
constexpr std::size_t semitoneCount = 96;

/// Values by frame, channel and semitone. Frames wrap round, so a few can serve a stream of any length.
/// Each row has zeros on both sides, so it may be read shifted by up to `margin` semitones.
class Planes {
public:
    static constexpr std::size_t margin = 48;
    static constexpr std::size_t rowStride = semitoneCount + margin;

    /// `frames` is a power of two.
    Planes(std::size_t frames, std::size_t channels)
        : frames_(frames), channels_(channels), values_(margin + frames * channels * rowStride) {}

    [[nodiscard]] std::size_t channels() const { return channels_; }
    [[nodiscard]] const float* row(std::ptrdiff_t frame, std::size_t channel = 0) const {
        return values_.data() + offsetOf(frame, channel);
    }
    [[nodiscard]] float* row(std::ptrdiff_t frame, std::size_t channel = 0) {
        return values_.data() + offsetOf(frame, channel);
    }

    /// From one row after another, with no margins.
    void fill(std::ptrdiff_t frame, std::span<const float> rows) {
        for (std::size_t channel = 0; channel < channels_; ++channel)
            std::ranges::copy(rows.subspan(channel * semitoneCount, semitoneCount), row(frame, channel));
    }

private:
    [[nodiscard]] std::size_t offsetOf(std::ptrdiff_t frame, std::size_t channel) const {
        return margin + ((static_cast<std::size_t>(frame) & (frames_ - 1)) * channels_ + channel) * rowStride;
    }

    std::size_t frames_;
    std::size_t channels_;
    std::vector<float> values_;
};

} // namespace agogic::hearing
