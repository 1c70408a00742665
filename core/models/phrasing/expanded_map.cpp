#include "core/models/phrasing/expanded_map.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace agogic::models {

ExpandedMap::ExpandedMap(const ArcTable& arcCredence, std::span<const double> bars) {
    constexpr double faintest = 1e-9;
    constexpr double faintestSeen = 0.02;
    const std::size_t count = arcCredence.valueCount();
    const auto forEachArc = [&](const auto& use) {
        for (std::size_t first = 0; first < count; ++first) {
            for (std::size_t span = 1; span <= arcCredence.longestSpan() && first + span < count; ++span) {
                if (const double credence = arcCredence.at(first, span); credence > faintest)
                    use(first, first + span + 1, credence);
            }
        }
    };
    double longest = 0;
    forEachArc([&](std::size_t first, std::size_t end, double credence) {
        longest = std::max(longest, bars[end] - bars[first]);
        longestBars_ = std::max(longestBars_, credence > faintestSeen ? bars[end] - bars[first] : 0);
    });
    // One usual step, unless a gap in the onsets would then make the table huge.
    barsInRow_ = std::max(median(differences(bars)), longest / static_cast<double>(2 * arcCredence.longestSpan() + 2));
    cells_ = ArcTable(count, rowOf(longest), 0);
    forEachArc([&](std::size_t first, std::size_t end, double credence) {
        const std::size_t row = rowOf(bars[end] - bars[first]);
        cells_.at(first, row) += credence;
        if (end < count)
            cells_.at(end, row) -= credence;
    });
    for (std::size_t value = 1; value < count; ++value) {
        for (std::size_t row = 1; row <= rowCount(); ++row)
            cells_.at(value, row) += cells_.at(value - 1, row);
    }
}

std::size_t ExpandedMap::rowOf(double lengthInBars) const {
    return static_cast<std::size_t>(std::max(1L, std::lround(lengthInBars / barsInRow_)));
}

} // namespace agogic::models
