#pragma once

#include "core/models/tempo/tempo_model.h"

#include <span>

namespace agogic::models {

/// Far fewer events that say the same of the parameters as a series on a known path. The steady events of a stretch
/// become their weighted mean, and a ramp two points on its line. That leaves out only the scatter about those.
struct CondensedPath {
    CondensedPath(const TempoSeries& whole, std::span<const TempoState> states);

    /// What `TempoFilter::cost` of the whole has more than that of these events.
    [[nodiscard]] double costOfScatter(double noiseVariance) const;

    TempoSeries series;
    TempoPath path;
    /// The weighted squares of the scatter, the number of events saved, and the log of the noise scales that went.
    double squares = 0;
    double savedCount = 0;
    double logScales = 0;
};

} // namespace agogic::models
