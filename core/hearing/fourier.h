#pragma once

#include <complex>
#include <memory>
#include <span>
#include <vector>

struct fftwf_plan_s;

namespace agogic::hearing {

/// The transform of a fixed number of real samples. Any thread may make one; one at a time may use it.
class Fourier {
public:
    explicit Fourier(std::size_t size);

    [[nodiscard]] std::span<float> samples() { return samples_; }
    [[nodiscard]] std::span<std::complex<float>> bins() { return bins_; }

    void forward();
    /// Spoils the bins, and leaves the samples too large by the size.
    void backward();

private:
    using Plan = std::unique_ptr<fftwf_plan_s, void (*)(fftwf_plan_s*)>;

    std::vector<float> samples_;
    std::vector<std::complex<float>> bins_;
    Plan forward_;
    Plan backward_;
};

/// The power in each bin of a Hann window, on which a sine of amplitude 1 peaks at 1.
class PowerSpectrum {
public:
    explicit PowerSpectrum(std::size_t windowSamples);

    [[nodiscard]] double hertzPerBin() const;
    /// Reads half a window on each side of `centre`.
    void measure(const float* centre);
    [[nodiscard]] std::span<const float> power() const { return power_; }

private:
    std::vector<float> window_;
    Fourier fourier_;
    std::vector<float> power_;
};

} // namespace agogic::hearing
