#include "core/hearing/tuning.h"

#include <numbers>

namespace agogic::hearing {
namespace {

/// A weaker peak is the noise of arithmetic.
constexpr float leastPeakPower = 1e-14F;
/// It keeps the logarithm of an empty bin finite.
constexpr double logFloorPower = 1e-20;

constexpr double fullTurn = 2 * std::numbers::pi;

std::complex<double> sumOfPartials(const PowerSpectrum& spectrum) {
    // Higher partials are stretched, and lower ones are too close together.
    constexpr double lowestHertz = 130;
    constexpr double highestHertz = 1400;
    constexpr float leastProminence = 30;
    const std::span<const float> power = spectrum.power();
    std::complex<double> sum;
    const auto end = static_cast<std::size_t>(highestHertz / spectrum.hertzPerBin());
    for (auto bin = static_cast<std::size_t>(lowestHertz / spectrum.hertzPerBin()); bin < end; ++bin) {
        if (power[bin] <= power[bin - 1] || power[bin] < power[bin + 1] ||
            power[bin] <= leastProminence * std::max(power[bin - 3], power[bin + 3]) + leastPeakPower)
            continue;
        const auto level = [&](std::size_t at) { return std::log(power[at] + logFloorPower); };
        const double shift = (level(bin - 1) - level(bin + 1)) / (level(bin - 1) - 2 * level(bin) + level(bin + 1)) / 2;
        const double hertz = (static_cast<double>(bin) + shift) * spectrum.hertzPerBin();
        sum += std::polar(std::pow(double{power[bin]}, 0.25), fullTurn * 12 * std::log2(hertz / 440));
    }
    return sum;
}

} // namespace

void TuningMeter::add(std::span<const float> samples, double fading) {
    constexpr double shareKept = 0.7;
    sum_ *= std::pow(shareKept, fading);
    for (std::size_t start = 0; start + windowSamples <= samples.size(); start += windowSamples) {
        spectrum_.measure(&samples[start + windowSamples / 2]);
        sum_ += sumOfPartials(spectrum_);
    }
    cents_ += std::remainder(100 * std::arg(sum_) / fullTurn - cents_, 100);
}

} // namespace agogic::hearing
