#pragma once

#include "core/analysis/dynamics_analysis.h"
#include "core/analysis/findings.h"
#include "core/analysis/phrase_analysis.h"

namespace agogic {

/// All that is found in one recording. It never changes, so any thread may read it.
struct Analysis {
    RecordingPtr recording;
    Priors priors = Priors::Adaptive;
    TempoAnalysis tempo;
    PhraseAnalysis tempoPhrases;
    PhraseAnalysis smoothedPhrases;
    std::optional<PhraseAnalysis> loudnessPhrases;
    /// Only if there are dynamic markings, and loudness to set beside them.
    std::optional<DynamicsAnalysis> dynamics;
    std::vector<Finding> findings;

    /// From tempo if there is no loudness.
    [[nodiscard]] const PhraseAnalysis& phrases(Feature feature) const {
        return feature == Feature::Loudness && loudnessPhrases ? *loudnessPhrases : tempoPhrases;
    }
};

using AnalysisPtr = std::shared_ptr<const Analysis>;

/// Throws `FileError` if the recording cannot be analysed.
[[nodiscard]] AnalysisPtr analyse(const RecordingPtr& recording, Priors priors, const Monitor& monitor = {});

} // namespace agogic
