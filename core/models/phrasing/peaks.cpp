#include "core/models/phrasing/peaks.h"

#include <algorithm>

namespace agogic::models {
namespace {

constexpr double peakThreshold = 0.01;

Peak peakOver(std::span<const double> credence, std::size_t first, std::size_t last) {
    Peak peak{first, last, first, 0};
    for (std::size_t i = first; i <= last; ++i) {
        peak.area += credence[i];
        if (credence[i] > credence[peak.summit])
            peak.summit = i;
    }
    return peak;
}

/// Cuts a run wherever it falls to less than half of the summits on both sides, if those lie well apart.
void separate(std::span<const double> credence, const Peak& run, std::vector<Peak>& peaks) {
    constexpr std::size_t leastSummitGap = 4;
    std::size_t first = run.first;
    std::size_t summit = first;
    std::size_t valley = first;
    for (std::size_t i = first + 1; i <= run.last; ++i) {
        const bool deepValley = 2 * credence[valley] < std::min(credence[summit], credence[i]);
        if (deepValley && i - summit >= leastSummitGap) {
            peaks.push_back(peakOver(credence, first, valley));
            first = valley + 1;
            summit = valley = i;
        } else if (credence[i] > credence[summit]) {
            summit = valley = i;
        } else if (credence[i] < credence[valley]) {
            valley = i;
        }
    }
    peaks.push_back(peakOver(credence, first, run.last));
}

} // namespace

std::vector<Peak> findPeaks(std::span<const double> credence) {
    std::vector<Peak> peaks;
    std::size_t first = 0;
    for (std::size_t i = 0; i <= credence.size(); ++i) {
        if (i < credence.size() && credence[i] > peakThreshold)
            continue;
        if (first < i)
            peaks.push_back(peakOver(credence, first, i - 1));
        first = i + 1;
    }
    return peaks;
}

std::vector<Peak> findSeparatePeaks(std::span<const double> credence) {
    std::vector<Peak> peaks;
    for (const Peak& run : findPeaks(credence))
        separate(credence, run, peaks);
    return peaks;
}

} // namespace agogic::models
