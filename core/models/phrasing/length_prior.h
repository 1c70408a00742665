#pragma once

// Priors on the length of an arc in bars, which mean the same in every metre.

#include "core/models/phrasing/arc_model.h"

#include "core/base/tolerances.h"
#include <algorithm>
#include <limits>

namespace agogic::models {

/// A function of a length in bars, tabulated since it is wanted for every arc.
class LengthTable {
public:
    template <class Function>
    LengthTable(double mostBars, const Function& function)
        : entries_(static_cast<std::size_t>(mostBars * entriesInBar) + 1) {
        for (std::size_t i = 0; i < entries_.size(); ++i)
            entries_[i] = function(static_cast<double>(std::max<std::size_t>(i, 1)) / entriesInBar);
    }

    [[nodiscard]] double operator()(double bars) const {
        // Lengths are mostly whole entries, less a rounding error.
        return entries_[std::min(static_cast<std::size_t>(bars * entriesInBar + 0.01), entries_.size() - 1)];
    }

private:
    static constexpr double entriesInBar = 48;

    std::vector<double> entries_;
};

/// Adds `term(length in bars, cut at its end)` to the log weight of each arc, and rules out those that are too long.
/// Arcs of two and three values always stay, so that every series can be cut up.
template <class Term>
void addToArcs(ArcTable& logWeights, std::span<const double> bars, double mostBars, const Term& term) {
    for (std::size_t first = 0; first < logWeights.valueCount(); ++first) {
        for (std::size_t span = 1; span <= logWeights.longestSpan(); ++span) {
            const std::size_t end = first + span + 1;
            if (end < bars.size() && (span <= 2 || bars[end] - bars[first] < mostBars + beatTolerance))
                logWeights.at(first, span) += term(bars[end] - bars[first], end);
            else
                logWeights.at(first, span) = -std::numeric_limits<double>::infinity();
        }
    }
}

} // namespace agogic::models
