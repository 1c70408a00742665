#include "core/formats/audio/resampler.h"

#include <soxr.h>

#include <mutex>

namespace agogic::formats {

Resampler::Resampler(int fromRate, int toRate, int channels, Quality quality)
    : ratio_(static_cast<double>(toRate) / fromRate), channels_(static_cast<std::size_t>(channels)),
      converter_(nullptr, soxr_delete) {
    const soxr_quality_spec_t wanted = soxr_quality_spec(quality == Quality::ForAnalysis ? SOXR_MQ : SOXR_HQ, 0);
    // The library sets up shared tables as it makes a converter.
    static std::mutex making;
    const std::scoped_lock lock(making);
    converter_.reset(
        soxr_create(fromRate, toRate, static_cast<unsigned>(channels), nullptr, nullptr, &wanted, nullptr));
    if (!converter_)
        throw std::bad_alloc();
}

std::span<const float> Resampler::convert(std::span<const float> samples) {
    const std::size_t frames = samples.size() / channels_;
    const auto room =
        static_cast<std::size_t>(static_cast<double>(frames) * ratio_ + soxr_delay(converter_.get())) + 16;
    converted_.resize(room * channels_);
    std::size_t done = 0;
    soxr_process(converter_.get(), samples.empty() ? nullptr : samples.data(), frames, nullptr, converted_.data(), room,
                 &done);
    return std::span(converted_).first(done * channels_);
}

} // namespace agogic::formats
