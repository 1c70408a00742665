#pragma once

#include "core/base/messages/applicable.h"
#include "core/base/messages/message.h"
#include "core/document/recording.h"
#include "core/models/dynamics/basis_model.h"

namespace agogic {

/// A recording's loudness, and the markings that it was played under.
struct MarkedLoudness {
    /// Else the samples are the loudness at each beat: for audio, as a percentage of the greatest.
    bool isOfNotes = true;
    /// What can be fitted of what was asked for.
    BasisChoice choice;
    std::vector<LoudnessSample> samples;
    std::vector<DynamicSign> signs;
    Messages warnings;
};

/// How far a recording's loudness follows its score's markings, and its pitch.
struct DynamicsAnalysis : MarkedLoudness {
    BasisFit fit;
};

// With no choice, these take all that the recording allows.
[[nodiscard]] Applicable<MarkedLoudness> markedLoudnessOf(const Recording& recording,
                                                          const std::optional<BasisChoice>& wanted);
[[nodiscard]] Applicable<DynamicsAnalysis> analyseDynamics(const Recording& recording,
                                                           const std::optional<BasisChoice>& wanted = {});

} // namespace agogic
