#include "core/import/beat_loudness.h"

#include "core/music/alignment.h"

#include "core/base/tolerances.h"
#include <cmath>

namespace agogic::importing {
namespace {

/// A mean with tricube weights, of what lies within the music.
double smoothedAt(const Envelope& loudness, double seconds, double reachSeconds, TimeRange music) {
    const std::span<const float> near = loudness.between(std::max<double>(seconds - reachSeconds, music.from),
                                                         std::min<double>(seconds + reachSeconds, music.to));
    double sum = 0;
    double weights = emptyWeight;
    for (const float& value : near) {
        const double time = loudness.stepSeconds * static_cast<double>(&value - loudness.values.data());
        const double distance = std::min(std::abs(time - seconds) / reachSeconds, 1.0);
        const double weight = std::pow(1 - distance * distance * distance, 3);
        sum += weight * value;
        weights += weight;
    }
    return sum / weights;
}

} // namespace

std::optional<LoudnessCurve> loudnessAtBeats(const Envelope& loudness, const Timeline& timeline) {
    // In usual beats. It leaves the curve as smooth as MazurkaBL's, which the priors were estimated on.
    constexpr double reachBeats = 2.5;
    constexpr double longestBeatSeconds = 1;
    LoudnessCurve curve{timeline.beatGrid(1), {}};
    if (curve.beats.size() < 2)
        return std::nullopt;
    const double beatSeconds = std::min(60 / timeline.usualTempo(), longestBeatSeconds);
    const TimeRange music{timeline.seconds().front(), timeline.seconds().back() + beatSeconds};
    for (const double beat : curve.beats)
        curve.levels.push_back(smoothedAt(loudness, timeline.secondsAt(beat), reachBeats * beatSeconds, music));
    const double greatest = std::ranges::max(curve.levels);
    if (greatest <= 0)
        return std::nullopt;
    for (double& level : curve.levels)
        level /= greatest;
    return curve;
}

} // namespace agogic::importing
