#pragma once

#include <cmath>

namespace agogic::hearing {

/// Finds when one note stops: the time before which its key is most surely sounding, and at which a damper is heard.
class NoteEnd {
public:
    explicit NoteEnd(double struckSeconds) : seconds_(struckSeconds) {}

    /// Takes the network's log odds for one frame after another.
    void add(double seconds, float sounding, float damped);
    /// The key is struck again, which ends the note if nothing has done so.
    void strikeAgain(double seconds);

    /// The note has been silent for too long to be masked only.
    [[nodiscard]] bool isSettled() const;
    [[nodiscard]] double seconds() const { return seconds_; }

private:
    void consider(double seconds, double stoppedOdds);

    double seconds_;
    double support_ = -HUGE_VAL;
    /// The sum of the evidence that it has sounded so far.
    double sounded_ = 0;
};

} // namespace agogic::hearing
