#pragma once

#include "core/analysis/score/note_readings.h"
#include "core/comparison/comparison.h"

// One recording against others, in its own running beats, so that the differences can be drawn on its score.
namespace agogic::comparison {

/// One measure against the same in another recording. Where that did not play it, there are no values.
struct MeasureContrast {
    /// The other's running beats.
    std::optional<BeatRange> beats;
    /// Of this tempo to the other's.
    std::optional<double> tempoRatio;
    /// In standard deviations of this recording's loudness. Two MIDI takes are compared by their velocities. Otherwise
    /// the levels have no common scale, so each is taken against its own median.
    std::optional<double> louder;
};

/// Whether both are MIDI takes, whose loudness is that of their keys.
[[nodiscard]] bool shareLoudnessScale(const Recording& first, const Recording& second);

/// One for each of the score's occurrences.
[[nodiscard]] std::vector<MeasureContrast> contrastsOf(const analysis::PlayedScore& score,
                                                       const analysis::Analysis& own, const analysis::Analysis& other);

/// What all the pianists of a comparison do, where one of them plays.
struct Agreement {
    static constexpr std::size_t fewestPianists = 3;

    struct Cell {
        BeatRange beats;
        /// The quartiles of their tempi, once each is brought to this pianist's overall speed.
        double lower = 0;
        double median = 0;
        double upper = 0;
        /// Of the gap between the quartiles to its usual size in this piece.
        double spread = 1;
    };
    struct PhraseEnd {
        double beat = 0;
        /// Of the pianists, those who are expected to end a phrase within a cell of it.
        double share = 0;
    };

    std::size_t pianists = 0;
    /// In order.
    std::vector<Cell> cells;
    std::vector<PhraseEnd> phraseEnds;

    /// Null where this pianist has none.
    [[nodiscard]] const Cell* cellAt(double beat) const;
};

/// None if the recording is not in the comparison, or there are too few.
[[nodiscard]] std::optional<Agreement> agreementAround(const Recording& recording, const Comparison& comparison);

} // namespace agogic::comparison
