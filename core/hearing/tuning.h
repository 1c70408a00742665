#pragma once

#include "core/hearing/fourier.h"

namespace agogic::hearing {

/// Finds how far the partials of a sound lie from equal temperament at A = 440.
class TuningMeter {
public:
    /// Takes in the next stretch of the sound. Earlier ones fade, so that it follows a tape that drifts.
    /// `fading` is the time since the last stretch, in half minutes.
    void add(std::span<const float> samples, double fading = 1);

    /// Never more than half a semitone from the estimate before, so that no note changes its name on the way.
    [[nodiscard]] double cents() const { return cents_; }

private:
    static constexpr std::size_t windowSamples = 4096;

    PowerSpectrum spectrum_{windowSamples};
    /// Each partial is a vector that turns once for each semitone.
    std::complex<double> sum_;
    double cents_ = 0;
};

} // namespace agogic::hearing
