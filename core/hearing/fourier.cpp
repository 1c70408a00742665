#include "core/hearing/fourier.h"

#include "core/hearing/planes.h"

#include <fftw3.h>

#include <bit>
#include <mutex>
#include <numbers>

namespace agogic::hearing {
namespace {

/// FFTW's planner is not thread-safe.
std::mutex planner;

void destroyPlan(fftwf_plan plan) {
    const std::scoped_lock lock(planner);
    fftwf_destroy_plan(plan);
}

fftwf_complex* asFftw(std::vector<std::complex<float>>& bins) {
    return reinterpret_cast<fftwf_complex*>(bins.data());
}

} // namespace

Fourier::Fourier(std::size_t size)
    : samples_(size), bins_(size / 2 + 1), forward_(nullptr, destroyPlan), backward_(nullptr, destroyPlan) {
    const std::scoped_lock lock(planner);
    // Estimated, since a measured plan differs from run to run, and its rounding with it.
    forward_.reset(fftwf_plan_dft_r2c_1d(static_cast<int>(size), samples_.data(), asFftw(bins_), FFTW_ESTIMATE));
    backward_.reset(fftwf_plan_dft_c2r_1d(static_cast<int>(size), asFftw(bins_), samples_.data(), FFTW_ESTIMATE));
}

void Fourier::forward() {
    fftwf_execute(forward_.get());
}

void Fourier::backward() {
    fftwf_execute(backward_.get());
}

PowerSpectrum::PowerSpectrum(std::size_t windowSamples)
    : window_(windowSamples), fourier_(std::bit_ceil(windowSamples)), power_(fourier_.bins().size()) {
    const auto size = static_cast<double>(windowSamples);
    for (std::size_t i = 0; i < windowSamples; ++i)
        window_[i] =
            static_cast<float>((1 - std::cos(2 * std::numbers::pi * static_cast<double>(i) / size)) * 2 / size);
}

double PowerSpectrum::hertzPerBin() const {
    return sampleRate / 2.0 / static_cast<double>(power_.size() - 1);
}

void PowerSpectrum::measure(const float* centre) {
    std::transform(window_.begin(), window_.end(), centre - window_.size() / 2, fourier_.samples().begin(),
                   std::multiplies<>());
    fourier_.forward();
    std::ranges::transform(fourier_.bins(), power_.begin(), [](const std::complex<float>& bin) {
        return bin.real() * bin.real() + bin.imag() * bin.imag();
    });
}

} // namespace agogic::hearing
