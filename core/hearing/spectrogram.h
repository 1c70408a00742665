#pragma once

#include "core/hearing/planes.h"
#include "core/hearing/sones.h"
#include "core/hearing/tuning.h"

#include <functional>
#include <numbers>

namespace agogic::hearing {

/// Twenty milliseconds of sound, as the network is shown it.
struct SpectrumFrame {
    /// The first six are levels through three windows; then come the rise of the whole spectrum and the pitch itself.
    static constexpr std::size_t channelCount = 8;
    static constexpr std::size_t levelChannelCount = 6;
    /// Well above silence.
    static constexpr double levelADecibel = std::numbers::ln10 / 10 / 6;

    /// A row of semitones for each channel. Levels are logarithms against `meanPower`, so gain does not change them.
    std::array<float, channelCount * semitoneCount> rows{};
    /// Of the second or so around it.
    float meanPower = 0;
    float sones = 0;
};

/// Turns a stream of samples into frames whose semitones are those of the sound's own tuning. Frame 0 is centred on
/// the first sample. It holds back a block of frames, to find the tuning in.
class Spectrogram {
public:
    using Sink = std::function<void(const SpectrumFrame&)>;

    /// Half a minute gives the surest tuning.
    static constexpr std::size_t longestBlockFrames = 1500;
    /// The frames after a block that its levels depend on.
    static constexpr std::size_t marginFrames = 32;

    /// With fewer `framesAhead` it waits for only so much of the margin, and measures levels against what it has.
    explicit Spectrogram(Sink sink, std::size_t blockFrames = longestBlockFrames,
                         std::size_t framesAhead = marginFrames);

    void add(std::span<const float> samples);
    void finish();
    [[nodiscard]] double tuningCents() const { return tuning_.cents(); }

private:
    struct Band {
        std::size_t firstBin = 0;
        std::vector<float> weights;
    };

    void tuneBands();
    void giveFrames(std::size_t count);
    void measure(const float* centre, float meanPower);

    Sink sink_;
    std::size_t blockFrames_;
    std::size_t framesAhead_;
    /// From a margin before the next frame.
    std::vector<float> samples_;
    TuningMeter tuning_;
    std::array<PowerSpectrum, 3> spectra_;
    SoneMeter sones_;
    std::vector<Band> bands_;
    SpectrumFrame frame_;
};

} // namespace agogic::hearing
