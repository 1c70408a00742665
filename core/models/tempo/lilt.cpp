#include "core/models/tempo/lilt.h"

#include "core/base/statistics.h"

#include <cmath>
#include <map>

namespace agogic::models {
namespace {

/// A gap between two onsets, within its bar or step.
struct Gap {
    /// In beats: where in the frame it begins, how long it is, and how long the frame is.
    std::array<double, 3> rhythm{};
    int frame = 0;
    int bar = 0;
    /// The logarithm of its length over that which an even tempo would give it.
    double lengthening = 0;
};

/// What the values have in common, less so much as chance could account for.
double commonPart(std::vector<double> values) {
    constexpr std::size_t fewestValues = 5;
    constexpr double standardErrors = 3;
    // A median is this much less sure than a mean.
    constexpr double medianError = 1.25;
    constexpr double shareWithinDeviation = 0.68;
    const double centre = median(values);
    for (double& value : values)
        value = std::abs(value - centre);
    const double deviation = quantile(values, shareWithinDeviation);
    const double doubt = standardErrors * medianError * deviation / std::sqrt(static_cast<double>(values.size()));
    return values.size() < fewestValues || std::abs(centre) <= doubt ? 0 : centre * (1 - std::pow(doubt / centre, 4));
}

std::vector<double> factorsOf(std::span<const Gap> gaps) {
    constexpr std::size_t reachGaps = 7;
    constexpr int reachBars = 8;
    std::map<RhythmKey, std::vector<std::size_t>> byRhythm;
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        const RhythmKey key = rhythmKey(gaps[i].rhythm);
        if (key[1] < key[2])
            byRhythm[key].push_back(i);
    }
    std::vector<double> factors(gaps.size(), 1);
    for (const auto& [rhythm, alike] : byRhythm) {
        for (std::size_t own = 0; own < alike.size(); ++own) {
            std::vector<double> values;
            for (std::size_t other = own - std::min(own, reachGaps); other < alike.size() && other <= own + reachGaps;
                 ++other) {
                if (std::abs(gaps[alike[other]].bar - gaps[alike[own]].bar) <= reachBars)
                    values.push_back(gaps[alike[other]].lengthening);
            }
            factors[alike[own]] = std::exp(commonPart(std::move(values)));
        }
    }
    for (std::size_t first = 0, end = 0; first < gaps.size(); first = end) {
        double even = 0;
        double lilting = 0;
        for (; end < gaps.size() && gaps[end].frame == gaps[first].frame; ++end) {
            even += gaps[end].rhythm[1];
            lilting += gaps[end].rhythm[1] * factors[end];
        }
        for (std::size_t i = first; i < end; ++i)
            factors[i] *= even / lilting;
    }
    return factors;
}

/// Against the tempo over `around`.
double lengtheningOf(const Timeline& timeline, std::size_t onset, BeatRange around) {
    const double period = (timeline.secondsAt(around.to) - timeline.secondsAt(around.from)) / around.length();
    return std::log((timeline.seconds()[onset + 1] - timeline.seconds()[onset]) /
                    (period * (timeline.beats()[onset + 1] - timeline.beats()[onset])));
}

} // namespace

RhythmKey rhythmKey(const std::array<double, 3>& beats) {
    constexpr double partsOfBeat = 240;
    return {std::lround(partsOfBeat * beats[0]), std::lround(partsOfBeat * beats[1]),
            std::lround(partsOfBeat * beats[2])};
}

std::vector<double> liltOfBars(const Timeline& steps) {
    const BarGrid& bars = steps.bars();
    std::vector<Gap> gaps;
    for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
        const BeatRange beats{steps.beats()[i], steps.beats()[i + 1]};
        const int bar = bars.indexAt(beats.from);
        const double barBeats = bars.bar(bar).beats;
        // A bar's length about the gap, so that a ritardando is no lilt.
        const double middle = (beats.from + beats.to) / 2;
        gaps.push_back({{beats.from - bars.startOf(bar), beats.length(), barBeats},
                        bar,
                        bar,
                        lengtheningOf(steps, i, {middle - barBeats / 2, middle + barBeats / 2})});
    }
    return factorsOf(gaps);
}

std::vector<double> liltOfSteps(const Timeline& timeline, std::span<const std::size_t> stepOnsets) {
    const std::span<const double> beats = timeline.beats();
    std::vector<Gap> gaps;
    for (std::size_t step = 0; step + 1 < stepOnsets.size(); ++step) {
        const BeatRange frame{beats[stepOnsets[step]], beats[stepOnsets[step + 1]]};
        for (std::size_t i = stepOnsets[step]; i < stepOnsets[step + 1]; ++i)
            gaps.push_back({{beats[i] - frame.from, beats[i + 1] - beats[i], frame.length()},
                            static_cast<int>(step),
                            timeline.bars().indexAt(frame.from),
                            lengtheningOf(timeline, i, frame)});
    }
    return factorsOf(gaps);
}

} // namespace agogic::models
