#pragma once

#include "core/base/messages/applicable.h"
#include "core/document/recording.h"
#include "core/music/priors.h"

namespace agogic::analysis {

/// Tempo and loudness together, each smoothed over about a bar: the "performance worm".
struct Trajectory {
    /// Running beats, four to a beat.
    std::vector<double> beats;
    std::vector<double> tempi;
    /// As the loudness table has it, as a share of the greatest in audio, or as the highest velocity over 127.
    std::vector<double> levels;
};

[[nodiscard]] Applicable<Trajectory> traceTrajectory(const RecordingPtr& recording, Priors priors);

} // namespace agogic::analysis
