#include "core/align/beats/pulse_following.h"

#include "core/align/beats/bars.h"
#include "core/align/beats/beat_level.h"
#include "core/align/beats/beat_tracker.h"

namespace agogic::beats {
namespace {

constexpr double slowestBeatsAMinute = 10;
constexpr double fastestBeatsAMinute = 600;

Division divisionOf(const std::optional<Meter>& meter) {
    if (!meter)
        return Division::Unknown;
    return meter->isCompound() ? Division::Triple : Division::Duple;
}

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

} // namespace

std::vector<double> followPulse(std::span<const Chord> chords, const std::optional<Meter>& meter,
                                std::optional<double> beatsAMinute, const Monitor& monitor) {
    constexpr int longestTrackedBar = 12;
    constexpr double barWeight = 1.2;
    Pulse pulse{0, divisionOf(meter)};
    pulse.seconds = beatsAMinute && *beatsAMinute > 0
                        ? 60 / std::clamp(*beatsAMinute, slowestBeatsAMinute, fastestBeatsAMinute)
                        : likeliestBeatSeconds(chords, pulse.division, monitor);
    std::vector<Onset> onsets = onsetsOf(chords, pulse.seconds);
    std::vector<double> beats = trackBeats(onsets, pulse, {}, monitor).seconds;
    if (beats.size() >= 2) {
        // A second pass counts bars, which tells a hesitation from a rest and keeps the count through rubato.
        const Meter counted = meter ? *meter : estimateMeter(chords, beats);
        if (counted.beatsPerBar() > 1 && counted.beatsPerBar() <= longestTrackedBar) {
            pulse.beatsPerBar = counted.beatsPerBar();
            const std::vector<double> odds = downbeatOdds(chords, beats, pulse.beatsPerBar);
            for (std::size_t i = 0; i < onsets.size(); ++i)
                onsets[i].barAccent = barWeight * odds[i];
            beats = trackBeats(onsets, pulse, {}, monitor).seconds;
        }
    }
    spanChords(beats, chords, pulse.seconds);
    return beats;
}

} // namespace agogic::beats
