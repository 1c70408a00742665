#pragma once

#include <cstddef>
#include <deque>
#include <limits>
#include <vector>

namespace agogic::app {

/// Finds where captured sound was lost, from the times at which its blocks arrived. PulseAudio does not report an
/// overrun, and no driver says how long one was.
///
/// A block's lag is its arrival less its place in the sound. A stall raises the lag only until the queued sound has
/// come, and a loss raises it for good. So a late block is judged about a second later, and any other at once.
class GapFinder {
public:
    explicit GapFinder(double blockSeconds) : blockSeconds_(blockSeconds) {}

    /// `arrivalSeconds` is on any steady clock. If the driver has reported an overrun, a shorter gap is believed.
    void push(double arrivalSeconds, bool followsOverrun = false);

    /// For each further block that can be judged by now, the seconds that were lost before it.
    [[nodiscard]] std::vector<double> takeGaps();
    /// The same for all that are left, at the end of a take.
    [[nodiscard]] std::vector<double> takeLastGaps();

private:
    struct Arrival {
        double lag;
        /// Counts the stretches of time in which blocks came, so that a stall adds no hindsight.
        std::size_t round;
        bool followsOverrun;
        bool isWarmingUp;
    };

    [[nodiscard]] std::vector<double> judge(bool isLast);

    double blockSeconds_;
    double soundSeconds_ = 0;
    std::size_t round_ = 0;
    double roundStart_ = -std::numeric_limits<double>::infinity();
    /// The lag of a block that comes on time.
    double usualLag_ = std::numeric_limits<double>::infinity();
    std::deque<Arrival> waiting_;
};

} // namespace agogic::app
