#include "core/music/timeline.h"

#include "core/base/interpolation.h"
#include "core/base/statistics.h"

#include "core/base/tolerances.h"
#include "core/music/even_knots.h"
#include <cassert>
#include <cmath>

namespace agogic {
inline namespace music {

Timeline::Timeline(std::vector<double> seconds, std::vector<double> beats, BarGrid bars, double originBeat)
    : seconds_(std::move(seconds)), beats_(std::move(beats)), bars_(std::move(bars)), originBeat_(originBeat) {
    assert(!seconds_.empty() && seconds_.size() == beats_.size());
}

Seconds Timeline::secondsAt(Beats beat) const {
    return size() < 2 ? seconds_[0] + beat - beats_[0] : readEvenPolyline(beats_, seconds_, beat);
}

Beats Timeline::beatAt(Seconds seconds) const {
    return size() < 2 ? beats_[0] + seconds - seconds_[0] : readPolyline(seconds_, beats_, seconds);
}

const PlayedMeasure* Timeline::measureAt(Beats beat) const {
    const std::vector<PlayedMeasure>& measures = scoreMap_.measures;
    if (measures.empty())
        return nullptr;
    return &*(std::ranges::upper_bound(measures.begin() + 1, measures.end(), beat + beatTolerance, {},
                                       &PlayedMeasure::startBeat) -
              1);
}

const Break* Timeline::breakAt(Beats beat) const {
    const auto found =
        std::ranges::partition_point(breaks_, [&](const Break& each) { return each.beats.to <= beat + roundingError; });
    return found != breaks_.end() && found->beats.from <= beat + roundingError ? &*found : nullptr;
}

const Break* Timeline::breakAfter(std::size_t onset) const {
    const auto found = std::ranges::partition_point(
        breaks_, [&](const Break& each) { return each.beats.to <= beats_[onset] + roundingError; });
    return found != breaks_.end() && onset + 1 < size() && found->beats.from < beats_[onset + 1] - roundingError
               ? &*found
               : nullptr;
}

bool Timeline::partsMovements(const Break& gap) const {
    return gap.kind == Break::Kind::Stop &&
           bars_.placeOf(gap.beats.from).movement != bars_.placeOf(gap.beats.to).movement;
}

std::vector<Timeline::PlayedMovement> Timeline::movements() const {
    std::vector<PlayedMovement> played;
    if (bars_.bar(0).movement.number == 0)
        return played;
    for (const double beat : beats_) {
        if (Bar bar = bars_.barAt(beat); played.empty() || played.back().movement.number != bar.movement.number)
            played.push_back({std::move(bar.movement), {beat, beat}});
        played.back().beats.to = beat;
    }
    return played;
}

Beats Timeline::closeAfter(Beats beat) const {
    const auto pause = std::ranges::find_if(
        breaks_, [&](const Break& gap) { return gap.beats.to > beat + beatTolerance && partsMovements(gap); });
    return pause != breaks_.end() ? pause->beats.from : span().to;
}

Quarters Timeline::positionAt(Beats beat) const {
    if (const PlayedMeasure* measure = measureAt(beat))
        return std::round((measure->position + bars_.quartersAt(beat) - bars_.quartersAt(measure->startBeat)) * 1e8) /
               1e8;
    return bars_.quartersAt(beat) - bars_.quartersAt(originBeat_);
}

Beats Timeline::beatAtPosition(Quarters quarters) const {
    return bars_.beatAtQuarters(quarters + bars_.quartersAt(originBeat_));
}

std::vector<double> Timeline::tempi() const {
    std::vector<double> tempi(size() - 1);
    for (std::size_t i = 0; i < tempi.size(); ++i)
        tempi[i] = 60 * (beats_[i + 1] - beats_[i]) / (seconds_[i + 1] - seconds_[i]);
    return tempi;
}

double Timeline::usualTempo() const {
    return median(tempi());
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
    return withOnsets(std::move(seconds), beats_);
}

Timeline Timeline::withOnly(std::span<const std::size_t> onsets) const {
    std::vector<double> seconds;
    std::vector<double> beats;
    for (const std::size_t onset : onsets) {
        seconds.push_back(seconds_[onset]);
        beats.push_back(beats_[onset]);
    }
    return withOnsets(std::move(seconds), std::move(beats));
}

Timeline Timeline::withOnsets(std::vector<double> seconds, std::vector<double> beats) const {
    Timeline changed(std::move(seconds), std::move(beats), bars_, originBeat_);
    changed.breaks_ = breaks_;
    changed.scoreMap_ = scoreMap_;
    return changed;
}

Timeline Timeline::withBreaks(std::vector<Break> breaks) const {
    Timeline changed = *this;
    changed.breaks_ = std::move(breaks);
    return changed;
}

Timeline Timeline::withScoreMap(ScoreMap map) const {
    Timeline changed = *this;
    changed.scoreMap_ = std::move(map);
    return changed;
}

Timeline Timeline::withBreaksEvened() const {
    if (breaks_.empty())
        return *this;
    const std::vector<double> usualTempi = movingMedian(tempi(), 5);
    std::vector<double> seconds{seconds_.front()};
    for (std::size_t onset = 0; onset + 1 < size(); ++onset) {
        seconds.push_back(seconds.back() + (breakAfter(onset) != nullptr
                                                ? 60 * (beats_[onset + 1] - beats_[onset]) / usualTempi[onset]
                                                : seconds_[onset + 1] - seconds_[onset]));
    }
    return withSeconds(std::move(seconds));
}

} // namespace music
} // namespace agogic
