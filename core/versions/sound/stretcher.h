#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace RubberBand {
class RubberBandStretcher;
}

namespace agogic::versions {

/// Retimes a stream of interleaved frames at the same pitch, with Rubber Band.
///
/// Rubber Band 3.1 follows a key-frame map only by the ratio between one key and the next, so its roundings add up: by
/// a fifth of a second over a long movement. This steers it instead, hop by hop, from where it has really got to.
class Stretcher {
public:
    /// Fills all of the buffer, with silence past the end.
    using Source = std::function<void(std::span<float> samples)>;
    /// From seconds of the source to seconds of the result, both from 0. It must rise.
    using Map = std::function<double(double seconds)>;

    Stretcher(int sampleRate, int channels, Source source, Map map);
    ~Stretcher();

    /// Some more frames, which last until the next call. It never ends.
    std::span<const float> next();

private:
    void feed(std::span<const float> samples);
    void steer();

    double sampleRate_;
    std::size_t channels_;
    Source source_;
    Map map_;
    std::unique_ptr<RubberBand::RubberBandStretcher> engine_;
    std::vector<float> samples_;
    std::vector<std::vector<float>> planes_;
    std::size_t framesRead_ = 0;
    std::size_t framesMade_ = 0;
};

} // namespace agogic::versions
