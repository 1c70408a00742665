#pragma once

#include "core/analysis/phrasing/phrase_comparison.h"

namespace agogic::analysis {

/// What `comparePhrasing` would work out again for each pair that a recording is in. It refers to its arguments.
class PreparedPhrasing {
public:
    PreparedPhrasing(const Recording& recording, const PhraseAnalysis& phrases);

    /// The matching of `comparePhrasing`, with this as the first; and for each link, the running beat of this
    /// recording at which its phrase ends.
    struct Matched {
        models::PeakMatching matching;
        std::vector<double> endBeats;
    };
    [[nodiscard]] Matched matchWith(const PreparedPhrasing& second) const;

private:
    /// Whether the two have their values at the same places, so that neither needs cutting or analysing again.
    [[nodiscard]] bool linesUpWith(const PreparedPhrasing& other) const;

    const Recording* recording_;
    const PhraseAnalysis* phrases_;
    double origin_;
    double length_;
    Bar openingBar_;
    PlacedProfile inSteps_;
    std::vector<models::Peak> peaks_;
};

} // namespace agogic::analysis
