#include "core/import/timing_shape.h"

#include "core/base/statistics.h"
#include "core/document/correspondence.h"
#include "core/models/statistics/correlation.h"
#include <cmath>

namespace agogic::importing {
namespace {

constexpr std::size_t fewestBeats = 16;

/// The logarithm of each beat's length against those around it, in standard deviations. It is NaN where the beat was
/// not played, and empty for playing that has no shape.
std::vector<double> shapeOf(const Timeline& timeline, const Timeline& axis, std::span<const double> beats) {
    constexpr std::size_t trendReachBeats = 12;
    constexpr double leastDeviation = 0.002;
    constexpr double longestStepBeats = 4;
    // A pause must not outweigh all else.
    constexpr double mostLogRatio = 1;
    std::vector<std::size_t> places;
    std::vector<double> lengths;
    // With no score between them, the beats of the two correspond along a line.
    const bool isByScore = shareScore(axis, timeline);
    const double origin = correspondingBeat(axis, timeline, 0);
    const double ratio = beatRatio(timeline, axis).value_or(1);
    const auto ownBeat = [&](double beat) {
        return isByScore ? correspondingBeat(axis, timeline, beat) : origin + beat * ratio;
    };
    for (std::size_t place = 0; place < beats.size(); ++place) {
        const double from = ownBeat(beats[place]);
        const double to = ownBeat(beats[place] + 1);
        if (to <= from || to > from + longestStepBeats || from < timeline.span().from || to > timeline.span().to ||
            timeline.breakAt(from) != nullptr)
            continue;
        places.push_back(place);
        lengths.push_back(std::log(timeline.secondsAt(to) - timeline.secondsAt(from)));
    }
    if (lengths.size() < fewestBeats)
        return {};
    const std::vector<double> trend = movingMedian(lengths, trendReachBeats);
    std::ranges::transform(lengths, trend, lengths.begin(), [&](double length, double usual) {
        return std::clamp(length - usual, -mostLogRatio, +mostLogRatio);
    });
    const double deviation = std::sqrt(variance(lengths));
    if (deviation < leastDeviation)
        return {};
    std::vector<double> shape(beats.size(), NAN);
    for (std::size_t index = 0; index < places.size(); ++index)
        shape[places[index]] = lengths[index] / deviation;
    return shape;
}

struct MeanShape {
    std::vector<double> values;
    /// Its correlation with the mean of as many other pianists, by the Spearman–Brown formula.
    double reliability = 0;
};

MeanShape meanShapeOf(RecordingView recordings, const Recording& axis, std::span<const double> beats) {
    // The median for two pianists in one of Chopin's mazurkas.
    constexpr double correlationOfTwo = 0.58;
    constexpr double mostRecordings = 24;
    std::vector<double> sums(beats.size());
    std::vector<double> counts(beats.size());
    double used = 0;
    for (const Recording* recording : recordings) {
        if (used >= mostRecordings || !haveSameBars(axis, *recording))
            continue;
        const std::vector<double> shape = shapeOf(recording->knownTimeline(), axis.knownTimeline(), beats);
        used += shape.empty() ? 0 : 1;
        for (std::size_t place = 0; place < shape.size(); ++place) {
            sums[place] += std::isnan(shape[place]) ? 0 : shape[place];
            counts[place] += std::isnan(shape[place]) ? 0 : 1;
        }
    }
    std::ranges::transform(sums, counts, sums.begin(),
                           [](double sum, double count) { return count > 0 ? sum / count : NAN; });
    return {sums, used * correlationOfTwo / (1 + (used - 1) * correlationOfTwo)};
}

} // namespace

std::optional<double> shapeSimilarity(RecordingView first, RecordingView second, const Recording& axis) {
    // Nearly everyone slows at the very end, of any piece.
    constexpr std::size_t closingBeats = 4;
    constexpr std::size_t mostBeats = 600;
    std::vector<double> beats = axis.knownTimeline().beatGrid(1);
    beats.resize(std::min(beats.size() - std::min(beats.size(), closingBeats), mostBeats));
    const MeanShape ofFirst = meanShapeOf(first, axis, beats);
    const MeanShape ofSecond = meanShapeOf(second, axis, beats);
    const std::optional<double> found = models::correlation(ofFirst.values, ofSecond.values, fewestBeats);
    return found ? std::optional(*found / std::sqrt(ofFirst.reliability * ofSecond.reliability)) : std::nullopt;
}

} // namespace agogic::importing
