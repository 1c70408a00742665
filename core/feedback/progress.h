#pragma once

#include "core/analysis/analysis.h"
#include "core/formats/text/result_table.h"

namespace agogic::feedback {

/// Something that came up at one place, in at least one take of a piece.
struct TroubleSpot {
    /// From the first take that had it to the last that played those bars.
    enum class Trend { Gone, Less, Same, More, New, Untried };

    struct InTake {
        /// In that take's own beats; none if it did not play them, or is in doubt there.
        std::optional<BeatRange> beats;
        /// 0 if it did not come up.
        double size = 0;
    };

    analysis::Finding::Kind kind = analysis::Finding::Kind::Hesitation;
    /// The take that names its bars: the first that had it.
    std::size_t firstTake = 0;
    /// Just where it was found in that take.
    BeatRange firstBeats;
    std::vector<InTake> takes;
    Trend trend = Trend::Same;
    double weight = 0;
};

/// The takes of one piece over the weeks.
struct TakeHistory {
    /// The oldest first; those with no date come before them.
    std::vector<analysis::AnalysisPtr> takes;
    /// In the order of the piece.
    std::vector<TroubleSpot> spots;

    [[nodiscard]] QString barsOf(const TroubleSpot& spot) const;
};

/// What the score asks for is no trouble, nor what the teacher has dismissed.
[[nodiscard]] TakeHistory historyOf(std::vector<analysis::AnalysisPtr> takes);

/// "gone"
[[nodiscard]] Message trendText(TroubleSpot::Trend trend);
/// "0.8 s"; a dash if it did not come up, and nothing if those bars were not played.
[[nodiscard]] QString cellText(const TroubleSpot& spot, std::size_t take);

} // namespace agogic::feedback
