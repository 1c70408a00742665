#pragma once

#include "core/hearing/fourier.h"

namespace agogic::hearing {

/// Loudness after Pampalk's model, which MazurkaBL used: the outer ear, critical bands, masking, and Stevens' sum.
/// How loud a recording was in the room is not known, so the unit is arbitrary: ten decibels double it.
class SoneMeter {
public:
    explicit SoneMeter(const PowerSpectrum& spectrum);

    [[nodiscard]] float loudnessOf(std::span<const float> power) const;

private:
    static constexpr std::size_t bandCount = 22;
    using Bands = std::array<float, bandCount>;

    std::vector<float> earGains_;
    std::vector<std::size_t> bandOfBin_;
    std::array<Bands, bandCount> spread_{};
};

} // namespace agogic::hearing
