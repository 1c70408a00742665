#include "core/align/beats/pulse_following.h"

#include "core/align/beats/bar_tracker.h"
#include "core/align/beats/bars.h"
#include "core/align/beats/beat_times.h"
#include "core/align/beats/beat_tracker.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

/// Carries the beat on past the first and last chords, where those fall between beats.
void spanChords(std::vector<double>& beats, std::span<const Chord> chords, double beatSeconds) {
    const auto edgeLength = [&](std::size_t first) {
        return beats.size() < 2 ? beatSeconds : std::min(beats[first + 1] - beats[first], 1.5 * beatSeconds);
    };
    if (chords.front().seconds < beats.front())
        beats.insert(beats.begin(), std::min(beats.front() - edgeLength(0), chords.front().seconds));
    if (chords.back().seconds > beats.back())
        beats.push_back(std::max(beats.back() + edgeLength(beats.size() - 2), chords.back().seconds));
}

double agreementOf(std::span<const double> first, std::span<const double> second) {
    constexpr double reachSeconds = 0.07;
    const auto shared = std::ranges::count_if(
        first, [&](double beat) { return std::abs(second[nearestBeat(second, beat)] - beat) < reachSeconds; });
    return 2.0 * static_cast<double>(shared) / static_cast<double>(first.size() + second.size());
}

} // namespace

FollowedPulse followPulse(std::span<const Chord> chords, const std::optional<Meter>& meter, double beatSeconds,
                          const Monitor& monitor) {
    constexpr int longestCountedBar = 12;
    const std::vector<Onset> onsets = onsetsOf(chords, beatSeconds);
    const auto quickBeats = [&](Division division) {
        return trackBeats(onsets, {beatSeconds, division}, {}, monitor).seconds;
    };
    FollowedPulse pulse{{}, meter.value_or(Meter{})};
    if (const std::vector<double> heard = meter ? std::vector<double>() : quickBeats(Division::Unknown);
        heard.size() >= 2)
        pulse.meter = estimateMeter(chords, heard);
    // From here on a metre that was heard is as one that was given, so to confirm it moves no beat.
    const Division division = divisionOf(pulse.meter);
    const std::vector<double> quick = quickBeats(division);
    pulse.seconds = quick;
    // Counting bars tells a hesitation from a rest, and keeps the count through rubato.
    if (const int beatsPerBar = pulse.meter.beatsPerBar();
        quick.size() >= 2 && beatsPerBar > 1 && beatsPerBar <= longestCountedBar)
        static_cast<CountedBeats&>(pulse) = trackBars(chords, {beatSeconds, division}, beatsPerBar, quick, monitor);
    pulse.agreement = agreementOf(quick, pulse.seconds);
    spanChords(pulse.seconds, chords, beatSeconds);
    return pulse;
}

} // namespace agogic::align::beats
