#include "core/music/timeline.h"

#include "core/support/interpolation.h"

#include <cassert>
#include <cmath>

namespace agogic {

Timeline::Timeline(std::vector<double> seconds, std::vector<double> beats, BarGrid bars, double originBeat)
    : seconds_(std::move(seconds)), beats_(std::move(beats)), bars_(std::move(bars)), originBeat_(originBeat) {
    assert(!seconds_.empty() && seconds_.size() == beats_.size());
}

double Timeline::secondsAt(double beat) const {
    return size() < 2 ? seconds_[0] + beat - beats_[0] : readPolyline(beats_, seconds_, beat);
}

double Timeline::beatAt(double seconds) const {
    return size() < 2 ? beats_[0] + seconds - seconds_[0] : readPolyline(seconds_, beats_, seconds);
}

double Timeline::positionAt(double beat) const {
    return bars_.quartersAt(beat) - bars_.quartersAt(originBeat_);
}

double Timeline::beatAtPosition(double quarters) const {
    return bars_.beatAtQuarters(quarters + bars_.quartersAt(originBeat_));
}

std::vector<double> Timeline::tempi() const {
    std::vector<double> tempi(size() - 1);
    for (std::size_t i = 0; i < tempi.size(); ++i)
        tempi[i] = 60 * (beats_[i + 1] - beats_[i]) / (seconds_[i + 1] - seconds_[i]);
    return tempi;
}

std::vector<double> Timeline::beatGrid(double stepBeats) const {
    constexpr double rounding = 1e-6;
    std::vector<double> grid;
    for (int index = bars_.indexAt(beats_.front()); index <= bars_.indexAt(beats_.back()); ++index) {
        for (int step = 0; step * stepBeats < bars_.bar(index).beats - rounding; ++step) {
            const double beat = bars_.startOf(index) + step * stepBeats;
            if (beat > beats_.front() - rounding && beat < beats_.back() + rounding)
                grid.push_back(beat);
        }
    }
    return grid;
}

double Timeline::pickupBeats() const {
    const double beatInBar = bars_.placeOf(originBeat_).beat;
    return beatInBar == 1 ? 0 : bars_.barAt(originBeat_).beats + 1 - beatInBar;
}

Bar Timeline::openingBar() const {
    return bars_.barAt(originBeat_ + pickupBeats());
}

Timeline Timeline::withSeconds(std::vector<double> seconds) const {
    return {std::move(seconds), beats_, bars_, originBeat_};
}

Timeline Timeline::withOnly(std::span<const std::size_t> onsets) const {
    std::vector<double> seconds;
    std::vector<double> beats;
    for (const std::size_t onset : onsets) {
        seconds.push_back(seconds_[onset]);
        beats.push_back(beats_[onset]);
    }
    return {std::move(seconds), std::move(beats), bars_, originBeat_};
}

} // namespace agogic
