#include "core/hearing/pitch_meter.h"

#include "core/hearing/planes.h"

#include <algorithm>
#include <cmath>

namespace agogic::hearing {
namespace {

constexpr std::size_t yinWindow = 400;
/// From 3,200 Hz down to 50.
constexpr std::size_t shortestLag = 5;
constexpr std::size_t longestLag = 320;
constexpr float silentEnergy = 1e-10F;

} // namespace

void PitchMeter::measureDifferences(const float* first) {
    const std::span<const float> samples(first, yinWindow + longestLag + 1);
    for (Fourier* each : {&window_, &whole_}) {
        const auto end =
            std::ranges::copy(each == &window_ ? samples.first(yinWindow) : samples, each->samples().begin()).out;
        std::fill(end, each->samples().end(), 0);
        each->forward();
    }
    // Written out, since the product of complex numbers checks for infinities.
    const std::span<const std::complex<float>> own = window_.bins();
    const std::span<std::complex<float>> all = whole_.bins();
    for (std::size_t bin = 0; bin < all.size(); ++bin) {
        const float real = own[bin].real() * all[bin].real() + own[bin].imag() * all[bin].imag();
        all[bin].imag(own[bin].real() * all[bin].imag() - own[bin].imag() * all[bin].real());
        all[bin].real(real);
    }
    whole_.backward();

    const float scale = 1.0F / (2 * reach);
    energy_ = scale * whole_.samples()[0];
    differences_.assign(longestLag + 2, 0);
    normalised_.assign(longestLag + 2, 1);
    const std::span<const float> products = whole_.samples();
    float later = energy_;
    float sum = silentEnergy;
    for (std::size_t lag = 1; lag < differences_.size(); ++lag) {
        later += samples[lag - 1 + yinWindow] * samples[lag - 1 + yinWindow] - samples[lag - 1] * samples[lag - 1];
        differences_[lag] = std::max(0.0F, energy_ + later - 2 * scale * products[lag]);
        sum += differences_[lag];
        normalised_[lag] = differences_[lag] * static_cast<float>(lag) / sum;
    }
}

double PitchMeter::dipNear(std::size_t lag) const {
    while (lag > shortestLag && differences_[lag - 1] < differences_[lag])
        --lag;
    while (lag < longestLag && differences_[lag + 1] < differences_[lag])
        ++lag;
    const double bend = differences_[lag - 1] - 2 * differences_[lag] + differences_[lag + 1];
    const double shift = bend > 0 ? (differences_[lag - 1] - differences_[lag + 1]) / (2 * bend) : 0;
    return static_cast<double>(lag) + std::clamp(shift, -0.5, 0.5);
}

PitchMeter::Reading PitchMeter::measure(const float* centre) {
    // The samples that are compared are centred for a period of this many.
    constexpr std::size_t usualLag = 100;
    // The first dip that is nearly as deep as the deepest is the period, and the later ones are its multiples.
    constexpr float allowance = 0.1F;
    measureDifferences(centre - (yinWindow + usualLag) / 2);
    const float decibels = 10 * std::log10(std::max(energy_, silentEnergy) / yinWindow);
    if (energy_ < silentEnergy)
        return {0, 0, decibels};
    const std::span<const float> lags = std::span(normalised_).subspan(shortestLag, longestLag - shortestLag + 1);
    const float deepest = std::ranges::min(lags);
    const auto first = std::ranges::find_if(lags, [&](float value) { return value <= deepest + allowance; });
    double period = dipNear(shortestLag + static_cast<std::size_t>(first - lags.begin()));
    const float clarity = 1 - normalised_[static_cast<std::size_t>(std::lround(period))];
    // A short period is measured over several of them, since a part of a sample is many cents of it.
    if (const double count = std::floor(usualLag / period); count > 1)
        period = dipNear(static_cast<std::size_t>(std::lround(count * period))) / count;
    return {static_cast<float>(69 + 12 * std::log2(sampleRate / period / 440)), std::clamp(clarity, 0.0F, 1.0F),
            decibels};
}

} // namespace agogic::hearing
