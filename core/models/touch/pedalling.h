#pragma once

#include "core/music/alignment.h"
#include "core/music/performance.h"

#include <optional>
#include <vector>

namespace agogic::models {

/// How far down the sustain pedal is, from 0 to 1.
class PedalDepth {
public:
    explicit PedalDepth(const Performance& performance);

    [[nodiscard]] double meanIn(TimeRange seconds) const;
    /// The pedal sent places between up and down, so it is more than a switch.
    [[nodiscard]] bool isContinuous() const { return isContinuous_; }

private:
    [[nodiscard]] double areaUntil(double seconds) const;

    struct Step {
        double seconds = 0;
        double depth = 0;
        double areaBefore = 0;
    };
    std::vector<Step> steps_;
    bool isContinuous_ = false;
};

/// One time that the sustain pedal is held down. It is timed against the bass note that it catches.
struct PedalPress {
    TimeRange seconds;
    double meanDepth = 0;
    /// From that note to the press. None if no note comes near it.
    std::optional<double> delay;
    /// From that note to the lift before the press, if the two make one change of pedal.
    std::optional<double> lift;
};

[[nodiscard]] std::vector<PedalPress> pedalPressesOf(const Performance& performance);

/// For each note, when its damper falls: at its release, or when the sustain pedal then lets go, but no later than
/// the next stroke of its key.
[[nodiscard]] std::vector<double> soundingEndsOf(const Performance& performance);

} // namespace agogic::models
