#pragma once

#include "core/analysis/recording.h"
#include "core/dynamics/basis_model.h"

namespace agogic {

/// How far a recording's loudness follows its score's markings, and its pitch.
struct DynamicsAnalysis {
    /// Else the samples are the loudness at each beat: for audio, as a percentage of the greatest.
    bool isOfNotes = true;
    /// What could be fitted of what was asked for.
    BasisChoice choice;
    std::vector<LoudnessSample> samples;
    std::vector<DynamicSign> signs;
    BasisFit fit;
    QStringList warnings;
};

/// With no choice, it fits all that the recording allows. Throws `FileError`, which says what is missing.
[[nodiscard]] DynamicsAnalysis analyseDynamics(const Recording& recording,
                                               const std::optional<BasisChoice>& wanted = {});

} // namespace agogic
