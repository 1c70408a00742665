#pragma once

#include "core/base/messages/applicable.h"
#include "core/comparison/performance_set.h"
#include "core/versions/recipe.h"

namespace agogic::comparison {

/// The onsets of one of the recordings, in that timing; time never runs backwards. It is the pianist that is
/// exaggerated. It does not apply if the set lacks it, or a recording or the mode that the recipe names.
[[nodiscard]] Applicable<Timeline> synthesise(const PerformanceSet& performances, const versions::Recipe& recipe,
                                              const Recording& carrier);

} // namespace agogic::comparison
