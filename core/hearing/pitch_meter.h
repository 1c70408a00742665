#pragma once

#include "core/hearing/fourier.h"

namespace agogic::hearing {

/// Finds the pitch of one voice with YIN (de Cheveigné and Kawahara, 2002).
class PitchMeter {
public:
    /// It reads at most so many samples on each side of the centre.
    static constexpr std::size_t reach = 512;

    struct Reading {
        /// As a MIDI number at A = 440.
        float pitch = 0;
        /// From 0 to 1.
        float clarity = 0;
        float decibels = 0;
    };

    [[nodiscard]] Reading measure(const float* centre);

private:
    void measureDifferences(const float* first);
    /// Between samples.
    [[nodiscard]] double dipNear(std::size_t lag) const;

    Fourier window_{2 * reach};
    Fourier whole_{2 * reach};
    /// For each lag, the squared difference between the window and itself so much later.
    std::vector<float> differences_;
    /// The same, over its mean up to that lag.
    std::vector<float> normalised_;
    float energy_ = 0;
};

} // namespace agogic::hearing
