#pragma once

#include "core/models/statistics/rows.h"

namespace agogic::comparison {

/// The median and the quartiles of each column.
struct Spread {
    std::vector<double> median;
    std::vector<double> lower;
    std::vector<double> upper;
    /// How many values they rest on.
    std::vector<std::size_t> counts;
};

/// NaN is passed over, and a column that has nothing else gets the values of its neighbour.
[[nodiscard]] Spread spreadOf(const models::Rows& rows);

[[nodiscard]] std::vector<double> withoutNan(std::vector<double> values);

} // namespace agogic::comparison
