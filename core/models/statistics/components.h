#pragma once

#include "core/models/statistics/rows.h"

namespace agogic::models {

struct Components {
    std::vector<double> mean;
    /// Each of length 1, with its largest entry positive. Those with no variance are left out.
    Rows axes;
    /// For each axis: its share of all the variance, and the root mean square of its scores.
    std::vector<double> explained;
    std::vector<double> deviations;
    /// For each row, its place on each axis.
    Rows scores;
};

/// The first principal components. There must be a row.
[[nodiscard]] Components principalComponents(const Rows& rows, std::size_t most);

/// Each column less its mean, over its deviation; zeros where that is none.
[[nodiscard]] Rows standardised(const Rows& rows);

} // namespace agogic::models
