#pragma once

#include "core/comparison/performance_set.h"
#include <span>

namespace agogic::comparison {

/// Bars in which one pianist's tempo is unlike the others', once their overall speeds are evened out.
struct BarDeparture {
    BeatRange beats;
    /// Of their tempo to the others' median.
    double ratio = 1;
    /// In units of the others' own spread there.
    double deviations = 0;
};

/// For each recording, its few greatest, the greatest first.
[[nodiscard]] std::vector<std::vector<BarDeparture>> findDepartures(const PerformanceSet& performances,
                                                                    std::span<const BeatRange> within);

/// The typical length of each beat of the bar, where 1 is an even share of it. Empty where there is no whole bar.
struct BeatLengths {
    /// Those of the set that have such bars. One is divided where its metre changes.
    std::vector<PlacedSection> sections;
    /// By recording, and then by section.
    std::vector<models::Rows> ofRecordings;
    /// The median of those, by section.
    models::Rows usual;
};

[[nodiscard]] BeatLengths measureBeatLengths(const PerformanceSet& performances, std::span<const BeatRange> within);

} // namespace agogic::comparison
