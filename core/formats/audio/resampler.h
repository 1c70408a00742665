#pragma once

#include <memory>
#include <span>
#include <vector>

struct soxr;

namespace agogic::formats {

/// Changes the sample rate of a stream of interleaved frames, with no delay.
class Resampler {
public:
    enum class Quality { ForAnalysis, ForListening };

    Resampler(int fromRate, int toRate, int channels, Quality quality);

    /// Gives what is ready, which lasts until the next call. With no samples the stream ends, and it gives the rest.
    std::span<const float> convert(std::span<const float> samples);

private:
    double ratio_;
    std::size_t channels_;
    std::unique_ptr<soxr, void (*)(soxr*)> converter_;
    std::vector<float> converted_;
};

} // namespace agogic::formats
