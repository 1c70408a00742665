#include "app/devices/gap_finder.h"

#include <algorithm>

namespace agogic::app {
namespace {

/// A device that is waking up hands over its first sound at any pace.
constexpr double warmUpSeconds = 0.25;
constexpr double hindsightRoundSeconds = 0.125;
constexpr std::size_t hindsightRounds = 8;
/// At the end of a take there is no more to wait for.
constexpr std::size_t lastHindsightRounds = 2;
/// A server that changes the size of its buffers moves the lag by less than this, and loses nothing.
constexpr double shortestUnreportedGap = 0.03;
constexpr double shortestReportedGap = 0.002;
/// How late the scheduler may wake a thread that counts as on time.
constexpr double wakingSeconds = 0.005;
/// How much slower than the system's clock a sound card's may run. Real ones are within a tenth of this.
constexpr double largestDrift = 1e-3;

} // namespace

void GapFinder::push(double arrivalSeconds, bool followsOverrun) {
    if (arrivalSeconds >= roundStart_ + hindsightRoundSeconds) {
        roundStart_ = arrivalSeconds;
        ++round_;
    }
    soundSeconds_ += blockSeconds_;
    waiting_.push_back({arrivalSeconds - soundSeconds_, round_, followsOverrun, soundSeconds_ < warmUpSeconds});
}

std::vector<double> GapFinder::takeGaps() {
    return judge(false);
}

std::vector<double> GapFinder::takeLastGaps() {
    return judge(true);
}

std::vector<double> GapFinder::judge(bool isLast) {
    // The least lag from each block on is the part of its own that has lasted.
    std::vector<double> lastingLags(waiting_.size());
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t index = waiting_.size(); index-- > 0;)
        lastingLags[index] = least = std::min(least, waiting_[index].lag);

    std::vector<double> gaps;
    for (const double lastingLag : lastingLags) {
        const Arrival block = waiting_.front();
        const double rise = lastingLag - usualLag_;
        const bool isLate = rise > (block.followsOverrun ? shortestReportedGap : shortestUnreportedGap + blockSeconds_);
        const bool hasHindsight = round_ - block.round >= (isLast ? lastHindsightRounds : hindsightRounds);
        if (isLate && !hasHindsight && !isLast)
            break;
        // A full queue drops the newest sound, so the gap lies after the blocks that are still catching up.
        const bool hasCaughtUp = block.followsOverrun || block.lag <= lastingLag + wakingSeconds;
        const bool followsGap = isLate && hasHindsight && hasCaughtUp;
        gaps.push_back(followsGap ? rise : 0);
        if (followsGap)
            usualLag_ = lastingLag;
        else if (!block.isWarmingUp)
            usualLag_ = std::min(block.lag, usualLag_ + (isLate ? 0 : largestDrift * blockSeconds_));
        waiting_.pop_front();
    }
    return gaps;
}

} // namespace agogic::app
