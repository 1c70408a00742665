#pragma once

#include "core/analysis/tempo/tempo_analysis.h"

namespace agogic::analysis {

/// Those of the main section of `analyseTempo`, without the work on its smoothed version. Throws `FileError`.
[[nodiscard]] models::TempoParameters fitMainParameters(const Recording& recording, const ModelSettings& settings,
                                                        const Monitor& monitor);

} // namespace agogic::analysis
