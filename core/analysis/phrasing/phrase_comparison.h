#pragma once

#include "core/analysis/phrasing/phrase_analysis.h"
#include "core/models/phrasing/peak_matching.h"

namespace agogic::analysis {

/// Boundary credences at running beats of the first of two recordings.
struct PlacedProfile {
    std::vector<double> beats;
    std::vector<double> credence;
};

struct PhraseComparison {
    PlacedProfile first;
    PlacedProfile second;
    /// Its peaks index the two profiles.
    models::PeakMatching matching;
    /// False if the two differ in length by more than a bar, so that only their openings were compared.
    bool sameLength = true;
};

/// Matches the phrase ends of two recordings of one piece, or of two readings of one recording. Where the two were
/// analysed in different steps, the finer is analysed again in the coarser's. Takes of one score are compared bar for
/// bar, wherever both played.
[[nodiscard]] PhraseComparison comparePhrasing(const Recording& first, const PhraseAnalysis& firstPhrases,
                                               const Recording& second, const PhraseAnalysis& secondPhrases);

} // namespace agogic::analysis
