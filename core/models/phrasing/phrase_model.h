#pragma once

// Whole phrases, as a semi-Markov conditional random field: the log weight of a phrase is a weighted sum of terms in
// its length and of the cues at its end.

#include "core/models/phrasing/arc_model.h"
#include "core/models/phrasing/end_cues.h"

namespace agogic::models {

struct LengthTerm {
    enum Index : std::size_t {
        /// Of the length over six bars.
        Log,
        LogSquared,
        FourBars,
        EightBars,
        TwelveOrSixteenBars,
        WholeBars,
        LogBySlowness,
        Count
    };
};

using LengthTerms = std::array<double, LengthTerm::Count>;

struct PhraseWeights {
    LengthTerms length{};
    EndCues cues{};
};

/// As `scripts/fit-phrases` prints them.
constexpr PhraseWeights fittedPhraseWeights{{1.59, -0.26, 1.07, 1.48, 0.45, 0.61, -0.29},
                                            {-1.76, 0.06,  -0.67, -0.48, 0.55,  0.71, 0.14, 0.34,  0.21, 0.56, 0.54,
                                             0.50,  -0.27, 0.40,  0.20,  -0.13, 0.20, 0.50, -0.82, 0.49, -0.68}};

/// `slowness` is that cue, at the end of the phrase.
[[nodiscard]] LengthTerms lengthTermsOf(double bars, double slowness);

/// Of each phrase of up to sixteen bars and a half.
[[nodiscard]] ArcTable logPhraseWeights(std::span<const double> bars, std::span<const EndCues> cues,
                                        const PhraseWeights& weights);

/// The cuts within the series that are expected to agree best with the true ends, by the F measure. `credence` is that
/// of an end at each cut.
[[nodiscard]] std::vector<std::size_t> chooseEnds(std::span<const double> bars, std::span<const double> credence);

/// Of an end within so many bars of the cut. The two ends of the series do not count.
[[nodiscard]] double credenceNear(std::span<const double> bars, std::span<const double> credence, std::size_t cut,
                                  double reach);

} // namespace agogic::models
