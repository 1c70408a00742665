#include "core/align/beats/beat_rate.h"

#include <cmath>
#include <numeric>

namespace agogic::align::beats {

RateRatio ratioOf(double rate) {
    constexpr std::array products{1, 2, 3, 4, 6, 8, 9, 12, 16, 18, 24, 27, 32, 36};
    RateRatio nearest;
    if (!std::isfinite(rate) || rate <= 0)
        return nearest;
    const auto error = [rate](RateRatio ratio) {
        return std::abs(std::log(rate) - std::log(1.0 * ratio.parts / ratio.group));
    };
    for (const int parts : products) {
        for (const int group : products) {
            if (std::gcd(parts, group) == 1 && error({parts, group}) < error(nearest))
                nearest = {parts, group};
        }
    }
    return nearest;
}

std::vector<double> dividedBeats(std::span<const double> beats, std::span<const Chord> chords, int parts) {
    constexpr double reachShare = 0.25;
    std::vector<double> divided(beats.begin(), beats.end());
    // One prime at a time, so that each doubling or trebling keeps the beats before it.
    while (parts > 1 && divided.size() > 1) {
        const int factor = parts % 2 == 0 ? 2 : 3;
        parts /= factor;
        std::vector<double> finer{divided.front()};
        for (std::size_t i = 1; i < divided.size(); ++i) {
            const double length = (divided[i] - divided[i - 1]) / factor;
            for (int k = 1; k < factor; ++k) {
                const double even = divided[i - 1] + k * length;
                const double struck = chords[nearestChord(chords, even)].seconds;
                finer.push_back(std::abs(struck - even) < reachShare * length ? struck : even);
            }
            finer.push_back(divided[i]);
        }
        divided = std::move(finer);
    }
    return divided;
}

std::vector<double> groupedBeats(std::span<const double> beats, std::span<const std::size_t> anchors, int group) {
    const auto stride = static_cast<std::size_t>(group);
    std::vector<double> kept;
    std::size_t next = 0;
    std::size_t phase = anchors.front() % stride;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        for (; next < anchors.size() && anchors[next] <= i; ++next)
            phase = anchors[next] % stride;
        if (i % stride == phase)
            kept.push_back(beats[i]);
    }
    return kept;
}

} // namespace agogic::align::beats
