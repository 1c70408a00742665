#pragma once

#include "core/hearing/pitch_meter.h"
#include "core/music/tones.h"

#include <array>
#include <deque>
#include <utility>

namespace agogic::hearing {

/// Measures the pitch and the chroma of a stream of mono samples at `sampleRate`. Step 0 is centred on the first.
class ToneMeter {
public:
    ToneMeter();

    void add(std::span<const float> samples);
    /// Those that have been measured since it was last asked.
    [[nodiscard]] Tones take() { return std::exchange(tones_, {}); }
    /// The rest.
    [[nodiscard]] Tones finish();

private:
    /// Half semitones, over six octaves from C2.
    using Partials = std::array<float, 6 * Tones::chromaBins>;

    [[nodiscard]] Partials partialsAround(const float* centre);
    void addChroma(const Partials& partials);
    void addAttacks(const Partials& partials);

    std::vector<float> samples_;
    PitchMeter pitch_;
    PowerSpectrum spectrum_;
    /// The last few, the oldest first.
    std::deque<Partials> recent_;
    /// The strongest partial of late. Rises far below it are noise.
    float strongest_ = 0;
    Tones tones_;
};

} // namespace agogic::hearing
