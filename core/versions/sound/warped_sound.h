#pragma once

#include "core/formats/audio/sound_reader.h"
#include "core/music/time_warp.h"
#include "core/versions/sound/stretcher.h"

#include <optional>

namespace agogic::versions {

/// How a recording is to be timed.
struct Pacing {
    /// From the recording's clock to the version's. With no knots it is the original.
    TimeWarp warp;
    /// Below 1 it is slower.
    double speed = 1;

    /// Seconds of listening, from the start.
    [[nodiscard]] double elapsedAt(double seconds) const { return warp.apply(seconds) / speed; }
    [[nodiscard]] double secondsAt(double elapsed) const { return warp.invert(elapsed * speed); }
    bool operator==(const Pacing&) const = default;
};

/// A file's sound in another timing at the same pitch, in mono or stereo at its own rate. The original timing is not
/// processed at all. It reads the file as it goes: not for the audio thread.
class WarpedSound {
public:
    /// Throws `FileError`.
    WarpedSound(const QString& path, const Pacing& pacing, double fromSeconds);
    WarpedSound(const WarpedSound&) = delete;
    WarpedSound& operator=(const WarpedSound&) = delete;

    [[nodiscard]] int sampleRate() const { return reader_->file().sampleRate; }
    [[nodiscard]] int channels() const { return std::min(reader_->file().channels, 2); }
    /// Some more interleaved frames, which last until the next call. Past the end they are silent.
    std::span<const float> next();

private:
    void fillFromFile(std::span<float> samples);

    std::unique_ptr<formats::SoundReader> reader_;
    std::optional<Stretcher> stretcher_;
    std::vector<float> samples_;
    std::vector<float> surround_;
    /// The frames of silence before the file begins, and those that were only to get the stretcher going.
    std::size_t silentFrames_ = 0;
    std::size_t unwantedFrames_ = 0;
};

} // namespace agogic::versions
