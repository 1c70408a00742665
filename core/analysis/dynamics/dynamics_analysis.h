#pragma once

#include "core/base/messages/applicable.h"
#include "core/base/messages/message.h"
#include "core/document/recording.h"
#include "core/models/dynamics/basis_model.h"

namespace agogic::analysis {

/// A recording's loudness, and the markings that it was played under.
struct MarkedLoudness {
    /// Else the samples are the loudness at each beat: as a percentage of the greatest.
    bool isOfNotes = true;
    /// What can be fitted of what was asked for.
    models::BasisChoice choice;
    std::vector<models::LoudnessSample> samples;
    std::vector<models::DynamicSign> signs;
    Messages warnings;
};

/// How far a recording's loudness follows its score's markings, and its pitch.
struct DynamicsAnalysis : MarkedLoudness {
    models::BasisFit fit;
};

/// Those of its score, where they were played. Empty if it has none.
[[nodiscard]] std::vector<TimedMarking> markingsOf(const Recording& recording);

// With no choice, these take all that the recording allows.
[[nodiscard]] Applicable<MarkedLoudness> markedLoudnessOf(const Recording& recording,
                                                          const std::optional<models::BasisChoice>& wanted);
[[nodiscard]] Applicable<DynamicsAnalysis> analyseDynamics(const Recording& recording,
                                                           const std::optional<models::BasisChoice>& wanted = {});

} // namespace agogic::analysis
