#pragma once

#include "core/comparison/timing_table.h"
#include "core/models/statistics/rows.h"

namespace agogic::comparison {

/// Two recordings whose small irregularities are too alike to be chance.
struct DuplicatePair {
    std::size_t first = 0;
    std::size_t second = 0;
    double correlation = 0;

    [[nodiscard]] bool are(std::size_t one, std::size_t other) const {
        return first == std::min(one, other) && second == std::max(one, other);
    }
};

/// From each row's tempo in each cell, and their median. The likeliest come first.
[[nodiscard]] std::vector<DuplicatePair> findDuplicates(const TimingTable& table, const models::Rows& tempi,
                                                        std::span<const double> usual);

} // namespace agogic::comparison
