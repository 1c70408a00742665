#pragma once

#include "core/analysis/tempo_analysis.h"

namespace agogic {

/// Something that the player did with the tempo, in a musician's words.
struct Finding {
    enum class Kind { Slowing, Speeding, NewTempo, Pause, Break };

    Kind kind = Kind::Slowing;
    BeatRange beats;
    QString text;
};

/// In order. They come from the smoothed tempo and not from the states' names, since a short ramp may be no more than
/// the model's route to a new tempo.
[[nodiscard]] std::vector<Finding> findTempoChanges(const TempoAnalysis& tempo);

} // namespace agogic
