#include "core/align/beats/note_pace.h"

#include "core/align/beats/recurrence.h"
#include "core/base/statistics.h"

#include <cmath>
#include <complex>
#include <numbers>

namespace agogic::align::beats {
namespace {

std::vector<double> gapsOf(std::span<const Chord> chords) {
    std::vector<double> gaps;
    for (std::size_t i = 1; i < chords.size(); ++i)
        gaps.push_back(chords[i].seconds - chords[i - 1].seconds);
    return gaps;
}

/// A point on a circle that goes once round for each doubling.
std::complex<double> octavePhaseOf(double length) {
    return std::polar(1.0, 2 * std::numbers::pi * std::log2(length));
}

/// The circular mean of the gaps. It is short if they are in no steady relation.
std::complex<double> paceOf(std::span<const Chord> chords) {
    std::complex<double> sum;
    double total = 0;
    for (const double gap : gapsOf(chords)) {
        // Ornaments count for little.
        constexpr double fullSeconds = 0.3;
        const double weight = std::min(gap, fullSeconds);
        sum += weight * octavePhaseOf(gap);
        total += weight;
    }
    return total > 0 ? sum / total : sum;
}

} // namespace

bool paceChanges(std::span<const Chord> earlier, std::span<const Chord> later, double stretch) {
    constexpr double leastLead = 0.05;
    constexpr std::size_t fewestChords = 3;
    if (earlier.size() < 2 * fewestChords || later.size() < fewestChords)
        return false;
    const std::complex<double> change = paceOf(later) * std::conj(paceOf(earlier));
    return (change * std::conj(octavePhaseOf(stretch))).real() > std::max(change.real(), 0.0) + leastLead;
}

double waitAfter(std::span<const Chord> chords, std::size_t last, double beatExcessSeconds) {
    constexpr std::size_t side = 3;
    constexpr std::size_t reach = 8;
    constexpr double leastRatio = 1.3;
    constexpr double plainRatio = 1.7;
    constexpr double plainTolerance = 0.1;
    constexpr double longShare = 0.8;
    const double gap = chords[last + 1].seconds - chords[last].seconds;
    const std::size_t first = last - std::min(last, reach);
    std::vector<double> around = gapsOf(chords.subspan(first, std::min(chords.size() - first, 2 * reach + 2)));
    around.erase(around.begin() + static_cast<std::ptrdiff_t>(last - first));
    if (around.empty() || gap < leastRatio * median(around))
        return 0;
    if (const std::vector<double> elsewhere = sameGapsElsewhere(chords, last, side); !elsewhere.empty()) {
        const double written = median(elsewhere);
        if (beatExcessSeconds > 0 && gap > std::max(written + beatExcessSeconds / 2, leastRatio * written))
            return beatExcessSeconds;
        // Repeated chords are alike at every place, whatever their lengths.
        return gap > plainRatio * std::ranges::max(elsewhere) ? gap - written : 0;
    }
    const double multiple = gap / median(around);
    const bool isNoteValue = std::ranges::any_of(std::array{1.5, 2.0, 3.0, 4.0, 6.0, 8.0}, [&](double plain) {
        return std::abs(std::log(multiple / plain)) < plainTolerance;
    });
    return gap > leastRatio * quantile(around, longShare) && !isNoteValue ? beatExcessSeconds : 0;
}

} // namespace agogic::align::beats
