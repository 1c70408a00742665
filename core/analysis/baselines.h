#pragma once

#include "core/analysis/phrasing/phrase_analysis.h"
#include "core/analysis/tempo/tempo_analysis.h"
#include "core/models/tempo/splines.h"

namespace agogic::analysis {

/// What plain smoothers make of the tempo, to set beside the model.
struct Baselines {
    /// Of the events that are in tempo: the middle of each in running beats, and its tempo as played.
    std::vector<double> beats;
    std::vector<double> tempi;
    models::SplineFit even;
    models::SplineFit atPhrases;
};

/// The phrase boundaries are those that the user has marked, or else the most probable ones.
[[nodiscard]] Baselines fitBaselines(const Recording& recording, const TempoAnalysis& tempo,
                                     const PhraseAnalysis& phrases);

} // namespace agogic::analysis
