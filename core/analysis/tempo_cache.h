#pragma once

#include "core/analysis/tempo/tempo_analysis.h"
#include "core/import/cache/result_cache.h"

namespace agogic::analysis {

/// The fit with its uncertainty, and the one for the smoothed version if that is another.
using TempoFits = std::pair<TempoAnalysis, std::optional<TempoAnalysis>>;

// A recording of sound may be hours long, and tables come by the thousand, so their fits are kept in the cache. These
// throw `FileError`.

[[nodiscard]] TempoFits tempoFitsOf(const Recording& recording, const ModelSettings& settings,
                                    const importing::ResultCache& cache, const Monitor& monitor);

/// Without its uncertainty. Only that of a table is kept.
[[nodiscard]] TempoAnalysis plainTempoFitOf(const Recording& recording, const ModelSettings& settings,
                                            const importing::ResultCache& cache, const Monitor& monitor);

} // namespace agogic::analysis
