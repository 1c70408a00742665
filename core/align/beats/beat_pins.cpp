#include "core/align/beats/beat_pins.h"

#include "core/align/beats/accents.h"
#include "core/align/beats/beat_times.h"
#include "core/align/beats/beat_tracker.h"
#include "core/align/beats/pin_list.h"
#include "core/base/interpolation.h"

#include <cmath>
#include <numeric>

namespace agogic::align::beats {
namespace {

// Distances, in beats.
/// A pin this near to a beat only adjusts it.
constexpr double adjustingReach = 0.15;
/// A pin this near to a beat takes its place in the count.
constexpr double replacingReach = 0.45;
/// No other beat is found this near to a pin.
constexpr double clearance = 0.55;
constexpr std::size_t realignedBeats = 4;

/// Keeps the beats as they were, unless the notes speak for a change.
constexpr double foundBeforeReward = 1.5;

std::vector<PinnedBeat> distinctPins(std::span<const PinnedBeat> pins) {
    std::vector<PinnedBeat> sorted(pins.begin(), pins.end());
    std::erase_if(sorted, [](const PinnedBeat& pin) { return !std::isfinite(pin.seconds); });
    std::ranges::stable_sort(sorted, {}, &PinnedBeat::seconds);
    std::vector<PinnedBeat> distinct;
    for (const PinnedBeat& pin : sorted) {
        if (!distinct.empty() && pin.seconds - distinct.back().seconds < sameBeatSeconds)
            distinct.back().joinsNext = pin.joinsNext;
        else
            distinct.push_back(pin);
    }
    return distinct;
}

class Realigner {
public:
    Realigner(std::span<const double> beats, std::span<const Chord> chords, const Monitor& monitor)
        : beats_(beats), chords_(chords), monitor_(monitor) {}

    /// The beats strictly between two pins. An infinite time stands for no pin.
    [[nodiscard]] std::vector<double> between(double from, double to) const {
        std::vector<double> found = realigned(from, to);
        if (offsetOf(from) > replacingReach || offsetOf(to) > replacingReach)
            return found;
        // Each pin stands for an old beat, and a change in the count would put all the later bars out of step.
        const std::span<const double> old = oldBeatsBetween(replacedBy(from), replacedBy(to));
        return found.size() == old.size() ? found : std::vector<double>(old.begin(), old.end());
    }

private:
    [[nodiscard]] std::vector<double> realigned(double from, double to) const {
        const std::span<const double> old = oldBeatsBetween(isNew(from) ? from + roomAround(from) : replacedBy(from),
                                                            isNew(to) ? to - roomAround(to) : replacedBy(to));
        const std::size_t afterFrom = isNew(from) ? realignedBeats : 0;
        const std::size_t beforeTo = isNew(to) ? realignedBeats : 0;
        const bool isBounded = std::isfinite(from) && std::isfinite(to);
        if (old.size() <= afterFrom + beforeTo && isBounded)
            return afterFrom + beforeTo == 0 ? std::vector<double>() : tracked(from, to);
        if (old.empty())
            return {};
        const std::size_t first = std::min(afterFrom, old.size() - 1);
        const std::size_t last = old.size() - 1 - std::min(beforeTo, old.size() - 1);
        std::vector<double> found = afterFrom > 0 ? tracked(from, old[first]) : std::vector<double>();
        for (std::size_t i = first; i <= last; ++i)
            found.push_back(old[i]);
        if (beforeTo > 0) {
            const std::vector<double> closing = tracked(old[last], to);
            found.insert(found.end(), closing.begin(), closing.end());
        }
        return found;
    }

    [[nodiscard]] double replacedBy(double pin) const {
        return std::isfinite(pin) ? beats_[nearestBeat(beats_, pin)] : pin;
    }

    /// How far a pin is from the nearest old beat, as a share of the beat that it falls in.
    [[nodiscard]] double offsetOf(double pin) const {
        if (!std::isfinite(pin))
            return 0;
        const std::size_t beat = pieceAt(beats_, pin);
        return std::abs(pin - replacedBy(pin)) / (beats_[beat + 1] - beats_[beat]);
    }

    [[nodiscard]] bool isNew(double pin) const { return offsetOf(pin) > adjustingReach; }

    [[nodiscard]] double roomAround(double pin) const { return clearance * beatLengthAt(beats_, pin); }

    [[nodiscard]] std::span<const double> oldBeatsBetween(double from, double to) const {
        const auto first = std::upper_bound(beats_.begin(), beats_.end(), from);
        return {first, std::lower_bound(first, beats_.end(), to)};
    }

    /// The likeliest beats strictly between two that are fixed.
    [[nodiscard]] std::vector<double> tracked(double from, double to) const {
        const double length = beatLengthAt(beats_, std::midpoint(from, to));
        const std::size_t first = firstChordFrom(chords_, from + clearance * length);
        const std::size_t end = std::max(first, firstChordFrom(chords_, to - clearance * length));
        const std::size_t contextFirst = firstChordFrom(chords_, from - length);
        const std::size_t contextEnd = std::max(end, firstChordFrom(chords_, to + length));
        const std::vector<double> accents =
            beatAccents(chords_.subspan(contextFirst, contextEnd - contextFirst), length);
        std::vector<Onset> onsets{{from}};
        for (std::size_t i = first; i < end; ++i) {
            const double seconds = chords_[i].seconds;
            const bool wasBeat = beats_[nearestBeat(beats_, seconds)] == seconds;
            if (seconds > from)
                onsets.push_back({seconds, accents[i - contextFirst] + (wasBeat ? foundBeforeReward : 0)});
        }
        onsets.push_back({to});
        std::vector<double> found = trackBeats(onsets, {length}, {true, true}, monitor_).seconds;
        std::erase_if(found, [&](double beat) { return std::min(beat - from, to - beat) < clearance * length; });
        return found;
    }

    std::span<const double> beats_;
    std::span<const Chord> chords_;
    const Monitor& monitor_;
};

} // namespace

std::vector<double> pinnedBeats(std::span<const double> beats, std::span<const Chord> chords,
                                std::span<const PinnedBeat> pins, const Monitor& monitor) {
    const Realigner realigner(beats, chords, monitor);
    std::vector<double> pinned;
    PinnedBeat previous{-HUGE_VAL, opensTake(pins)};
    const auto fillTo = [&](double seconds) {
        if (previous.joinsNext)
            return;
        const std::vector<double> found = realigner.between(previous.seconds, seconds);
        pinned.insert(pinned.end(), found.begin(), found.end());
    };
    for (const PinnedBeat& pin : distinctPins(pins)) {
        fillTo(pin.seconds);
        pinned.push_back(pin.seconds);
        previous = pin;
    }
    fillTo(HUGE_VAL);
    return pinned;
}

} // namespace agogic::align::beats
