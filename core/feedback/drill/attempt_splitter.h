#pragma once

#include "core/feedback/drill/point_practice.h"

#include <deque>

namespace agogic::feedback {

/// Cuts the notes that are followed in a practice's passage into attempts, as they come.
class AttemptSplitter {
public:
    explicit AttemptSplitter(const PointPractice& practice) : needed_(practice.neededPlaces()) {}

    /// Gives the attempt that has ended, if the player has gone back.
    [[nodiscard]] std::optional<TimeRange> push(const align::FollowedNote& note);
    /// Gives the attempt that has ended, if the player has been silent for long enough by then.
    [[nodiscard]] std::optional<TimeRange> waitUntil(double seconds);

private:
    [[nodiscard]] std::optional<TimeRange> endAt(double seconds);

    std::pair<double, double> needed_;
    std::optional<double> startSeconds_;
    double movedSeconds_ = 0;
    double place_ = 0;
    /// Counts the steps forward, since a stray note or two are no attempt.
    int steps_ = 0;
    bool hasTouchedPoint_ = false;
    bool hasPassedPoint_ = false;
    std::deque<double> recent_;
};

} // namespace agogic::feedback
