#include "core/analysis/dynamics/pitch_profile.h"

#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/models/dynamics/pitch_basis.h"
#include "core/models/dynamics/regression.h"

#include <algorithm>

namespace agogic::analysis {

Applicable<PitchProfile> pitchProfileOf(const Recording& recording) {
    const Applicable<MarkedLoudness> loudness =
        markedLoudnessOf(recording, models::BasisChoice{models::BasisChoice::Markings::None});
    if (!loudness)
        return loudness.reason();
    const auto [lowest, highest] = std::ranges::minmax(loudness->samples, {}, &models::LoudnessSample::pitch);
    PitchProfile profile{std::vector<PitchProfile::Key>(static_cast<std::size_t>(highest.pitch - lowest.pitch + 1))};
    std::vector<models::Terms> rows;
    std::vector<double> velocities;
    for (const models::LoudnessSample& sample : loudness->samples) {
        rows.push_back(models::pitchTerms(sample.pitch, 0));
        velocities.push_back(sample.value);
        profile.keys[static_cast<std::size_t>(sample.pitch - lowest.pitch)].velocities.push_back(sample.value);
    }
    const models::Regression cubic(rows, velocities, models::pitchKinds.size());
    for (int pitch = lowest.pitch; PitchProfile::Key & key : profile.keys) {
        key.pitch = pitch++;
        key.fitted = cubic.leastSquaresAt(models::pitchTerms(key.pitch, 0));
    }
    std::vector<double> fitted(rows.size());
    std::ranges::transform(rows, fitted.begin(), [&](const models::Terms& row) { return cubic.leastSquaresAt(row); });
    profile.r = models::goodnessOf(fitted, velocities).r;
    return profile;
}

} // namespace agogic::analysis
