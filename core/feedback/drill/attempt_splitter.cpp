#include "core/feedback/drill/attempt_splitter.h"

#include "core/align/live/live_trace.h"
#include "core/base/tolerances.h"

#include <algorithm>

namespace agogic::feedback {

std::optional<TimeRange> AttemptSplitter::push(const align::FollowedNote& note) {
    using Move = align::FollowedNote::Move;
    // Going back to here is a new attempt, and going back within the point's bars is a fault of this one.
    constexpr double openingQuarters = 2;
    recent_.push_back(note.seconds);
    if (recent_.size() > align::notesToNoticeJump)
        recent_.pop_front();
    if (!startSeconds_)
        startSeconds_ = movedSeconds_ = note.seconds;
    if (!note.place || note.move == Move::Stayed)
        return std::nullopt;
    const double place = note.place->writtenPlace;
    std::optional<TimeRange> ended;
    if (note.move == Move::Jumped && place < place_ &&
        (hasPassedPoint_ || place < std::max(needed_.first, openingQuarters))) {
        const double start = align::afterLongestGap(recent_);
        ended = endAt(start - timeTolerance);
        startSeconds_ = start;
    }
    place_ = place;
    movedSeconds_ = note.seconds;
    steps_ += note.move == Move::WentOn ? 1 : 0;
    hasTouchedPoint_ = hasTouchedPoint_ || (place > needed_.first - placeTolerance && place < needed_.second);
    hasPassedPoint_ = hasPassedPoint_ || place > needed_.second - placeTolerance;
    return ended;
}

std::optional<TimeRange> AttemptSplitter::waitUntil(double seconds) {
    // A wait within the bars may be the very thing that is being practised.
    constexpr double longestWaitSeconds = 6;
    if (!startSeconds_ || seconds < movedSeconds_ + (hasPassedPoint_ ? align::silenceSeconds : longestWaitSeconds))
        return std::nullopt;
    recent_.clear();
    return endAt(seconds);
}

std::optional<TimeRange> AttemptSplitter::endAt(double seconds) {
    constexpr int fewestSteps = 2;
    const TimeRange attempt{*startSeconds_ - timeTolerance, seconds};
    const bool counts = hasTouchedPoint_ && steps_ >= fewestSteps;
    startSeconds_.reset();
    steps_ = 0;
    place_ = 0;
    hasTouchedPoint_ = hasPassedPoint_ = false;
    return counts ? std::optional(attempt) : std::nullopt;
}

} // namespace agogic::feedback
