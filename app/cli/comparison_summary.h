#pragma once

#include "core/comparison/comparison.h"

namespace agogic::app {

/// What `compare` prints. The comparison must have its distances, and the column may be empty.
[[nodiscard]] QString comparisonSummary(const comparison::Comparison& comparison, const QString& groupColumn);

} // namespace agogic::app
