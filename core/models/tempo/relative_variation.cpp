#include "core/models/tempo/relative_variation.h"

#include "core/base/interpolation.h"
#include "core/base/statistics.h"

#include <numeric>

namespace agogic::models {
namespace {

/// When each stretch begins and the last ends, on a clock that ends at their number.
std::vector<double> normalisedTimes(std::span<const double> seconds) {
    const double usual = mean(seconds);
    std::vector<double> times{0};
    for (const double each : seconds)
        times.push_back(times.back() + each / usual);
    return times;
}

/// The second clock at each whole number of the first.
std::vector<double> readAtSteps(std::span<const double> from, std::span<const double> to) {
    std::vector<double> read(from.size());
    for (std::size_t step = 0; step < read.size(); ++step)
        read[step] = readPolyline(from, to, static_cast<double>(step));
    return read;
}

} // namespace

std::vector<double> variationOf(std::span<const double> seconds, std::span<const double> lengths) {
    const double period = mean(seconds) / mean(lengths);
    std::vector<double> variation(seconds.size());
    std::ranges::transform(seconds, lengths, variation.begin(),
                           [period](double each, double length) { return each / length / period; });
    return variation;
}

std::vector<double> variationAgainst(std::span<const double> seconds, std::span<const double> reference) {
    return differences(readAtSteps(normalisedTimes(reference), normalisedTimes(seconds)));
}

Rows variationsOfPairs(const Rows& performances, std::size_t most) {
    const std::size_t count = performances.size();
    // Each is set against those so many places further on, round the end, so that all count equally.
    const std::size_t partners = std::clamp<std::size_t>(most / count, 1, count - 1);
    Rows variations;
    for (std::size_t partner = 0; partner < partners; ++partner) {
        const std::size_t offset = 1 + partner * (count - 1) / partners;
        for (std::size_t i = 0; i < count; ++i)
            variations.push_back(variationAgainst(performances[i], performances[(i + offset) % count]));
    }
    return variations;
}

std::vector<double> evenStepsOf(std::span<const double> reference) {
    std::vector<double> stretches(reference.size() + 1);
    std::iota(stretches.begin(), stretches.end(), 0);
    return readAtSteps(normalisedTimes(reference), stretches);
}

} // namespace agogic::models
