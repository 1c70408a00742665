#include "core/music/timing_pins.h"

#include "core/base/statistics.h"
#include "core/music/score_map.h"

#include <array>
#include <cmath>
#include <map>

namespace agogic {
inline namespace music {
namespace {

constexpr double sameBeat = 1e-4;
constexpr double sameInstant = 1e-3;

std::optional<double> beatOf(const Timeline& timeline, const TimingPoint& point) {
    return beatOfWrittenPlace(timeline, point.place, point.seconds);
}

} // namespace

Timeline withPins(const Timeline& timeline, const TimingPins& pins) {
    if (pins == TimingPins{})
        return timeline;
    std::map<double, double> secondsOf;
    for (std::size_t onset = 0; onset < timeline.size(); ++onset)
        secondsOf[timeline.beats()[onset]] = timeline.seconds()[onset];
    const auto erase = [&](double beat) {
        secondsOf.erase(secondsOf.lower_bound(beat - sameBeat), secondsOf.upper_bound(beat + sameBeat));
    };
    for (const TimingPoint& point : pins.removed) {
        if (const std::optional<double> beat = beatOf(timeline, point); beat && secondsOf.size() > 2)
            erase(*beat);
    }
    for (const TimingPoint& point : pins.pinned) {
        const std::optional<double> beat = beatOf(timeline, point);
        // No edit puts one so far outside, and the work would grow with the distance.
        constexpr double spareBeats = 1000;
        if (!beat || *beat < timeline.span().from - spareBeats || *beat > timeline.span().to + spareBeats)
            continue;
        erase(*beat);
        const auto pin = secondsOf.emplace(*beat, point.seconds).first;
        while (pin != secondsOf.begin() && std::prev(pin)->second > point.seconds - sameInstant)
            secondsOf.erase(std::prev(pin));
        while (std::next(pin) != secondsOf.end() && std::next(pin)->second < point.seconds + sameInstant)
            secondsOf.erase(std::next(pin));
    }
    std::vector<double> beats;
    std::vector<double> seconds;
    for (const auto& [beat, time] : secondsOf) {
        beats.push_back(beat);
        seconds.push_back(time);
    }
    return beats.empty() ? timeline : timeline.withOnsets(std::move(seconds), std::move(beats));
}

TimingPins withBeatPinned(TimingPins pins, const Timeline& shown, double beat, double seconds) {
    std::erase_if(pins.removed, [&](const TimingPoint& point) {
        return std::abs(beatOf(shown, point).value_or(beat) - beat) < sameBeat;
    });
    std::erase_if(pins.pinned, [&](const TimingPoint& point) {
        const double other = beatOf(shown, point).value_or(beat);
        return other < beat - sameBeat ? point.seconds > seconds - sameInstant
                                       : other < beat + sameBeat || point.seconds < seconds + sameInstant;
    });
    pins.pinned.insert(std::ranges::upper_bound(pins.pinned, seconds, {}, &TimingPoint::seconds),
                       {writtenPlaceAt(shown, beat), seconds});
    return pins;
}

TimingPins withOnsetRemoved(TimingPins pins, const Timeline& shown, std::size_t onset) {
    const double seconds = shown.seconds()[onset];
    std::erase_if(pins.pinned,
                  [&](const TimingPoint& point) { return std::abs(point.seconds - seconds) < sameInstant / 2; });
    pins.removed.push_back({writtenPlaceAt(shown, shown.beats()[onset]), seconds});
    return pins;
}

TimingPins withTapsPinned(TimingPins pins, const Timeline& shown, std::span<const double> taps) {
    std::vector<double> beats(taps.size());
    std::ranges::transform(taps, beats.begin(), [&](double seconds) { return shown.beatAt(seconds); });
    const double tapped = taps.size() > 1 ? median(differences(beats)) : 1;
    constexpr std::array steps{0.25, 1.0 / 3, 0.5, 1.0, 2.0, 3.0, 4.0};
    const double step = std::ranges::min(steps, {}, [&](double each) { return std::abs(std::log(each / tapped)); });
    double beat = 0;
    for (std::size_t tap = 0; tap < taps.size(); ++tap) {
        const double barStart = shown.bars().startOf(shown.bars().indexAt(beats[tap]));
        const double unit = std::min(step, 1.0);
        // A gap of two steps or more is a tap left out, or a restart.
        const bool follows = tap > 0 && beats[tap] - beats[tap - 1] < 1.9 * step;
        beat = follows ? beat + step : barStart + unit * std::round((beats[tap] - barStart) / unit);
        pins = withBeatPinned(std::move(pins), shown, beat, taps[tap]);
    }
    return pins;
}

} // namespace music
} // namespace agogic
