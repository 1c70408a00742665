#include "core/hearing/sones.h"

#include <algorithm>
#include <numeric>

namespace agogic::hearing {
namespace {

/// The coefficient of the last term in Terhardt's threshold of hearing.
constexpr double highFrequencyRise = 1e-3;

float powerOf(double decibels) {
    return static_cast<float>(std::pow(10, decibels / 10));
}

/// Terhardt's formula.
double outerEarDecibels(double kilohertz) {
    return -3.64 * std::pow(kilohertz, -0.8) + 6.5 * std::exp(-0.6 * std::pow(kilohertz - 3.3, 2)) -
           highFrequencyRise * std::pow(kilohertz, 4);
}

/// Zwicker's.
double barkOf(double kilohertz) {
    return 13 * std::atan(0.76 * kilohertz) + 3.5 * std::atan(std::pow(kilohertz / 7.5, 2));
}

/// Schroeder's.
double maskingDecibels(double barksAbove) {
    return 15.81 + 7.5 * (barksAbove + 0.474) - 17.5 * std::hypot(1, barksAbove + 0.474);
}

} // namespace

SoneMeter::SoneMeter(const PowerSpectrum& spectrum) {
    for (std::size_t bin = 0; bin < spectrum.power().size(); ++bin) {
        const double kilohertz = std::max(static_cast<double>(bin) * spectrum.hertzPerBin(), 1.0) / 1000;
        earGains_.push_back(powerOf(outerEarDecibels(kilohertz)));
        bandOfBin_.push_back(std::min(static_cast<std::size_t>(barkOf(kilohertz)), bandCount - 1));
    }
    for (std::size_t band = 0; band < bandCount; ++band) {
        for (std::size_t masker = 0; masker < bandCount; ++masker)
            spread_[band][masker] = powerOf(maskingDecibels(static_cast<double>(band) - static_cast<double>(masker)));
    }
}

float SoneMeter::loudnessOf(std::span<const float> power) const {
    constexpr float doublingAtTenDecibels = 0.301F;
    constexpr float shareOfOtherBands = 0.15F;
    Bands bands{};
    for (std::size_t bin = 0; bin < power.size(); ++bin)
        bands[bandOfBin_[bin]] += earGains_[bin] * power[bin];
    Bands sones{};
    std::ranges::transform(spread_, sones.begin(), [&](const Bands& spread) {
        return std::pow(std::inner_product(spread.begin(), spread.end(), bands.begin(), 0.0F), doublingAtTenDecibels);
    });
    return std::lerp(std::ranges::max(sones), std::accumulate(sones.begin(), sones.end(), 0.0F), shareOfOtherBands);
}

} // namespace agogic::hearing
