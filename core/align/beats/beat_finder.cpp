#include "core/align/beats/beat_finder.h"

#include "core/align/beats/bars.h"
#include "core/align/beats/beat_level.h"
#include "core/align/beats/beat_pins.h"
#include "core/align/beats/beat_rate.h"
#include "core/align/beats/beat_times.h"
#include "core/align/beats/interruptions.h"
#include "core/align/beats/pulse_following.h"

#include <cmath>

namespace agogic::align {
namespace {

using namespace beats;

FoundBeats withBars(std::vector<double> seconds, std::span<const Chord> chords, const std::optional<Meter>& meter,
                    std::optional<double> downbeatSeconds, std::span<const double> countedDownbeats = {}) {
    if (seconds.size() < 2)
        return {{}, meter.value_or(Meter{})};
    FoundBeats found{std::move(seconds), meter.value_or(Meter{})};
    if (!meter)
        found.meter = estimateMeter(chords, found.seconds);
    const int beatsPerBar = found.meter.beatsPerBar();
    found.firstDownbeat = downbeatSeconds && std::isfinite(*downbeatSeconds)
                              ? nearestBeat(found.seconds, *downbeatSeconds) % static_cast<std::size_t>(beatsPerBar)
                              : estimateDownbeat(chords, found.seconds, beatsPerBar, countedDownbeats);
    return found;
}

/// The beats from which groups are counted: a downbeat, and the joined pins, past which the count may have changed.
std::vector<std::size_t> groupAnchors(const FoundBeats& fine, const BeatCorrections& corrections) {
    constexpr double onBeatShare = 0.25;
    std::vector<std::size_t> anchors;
    bool isJoined = false;
    for (const PinnedBeat& pin : corrections.pins) {
        const std::size_t beat = nearestBeat(fine.seconds, pin.seconds);
        const bool isOnBeat =
            std::abs(fine.seconds[beat] - pin.seconds) < onBeatShare * beatLengthAt(fine.seconds, pin.seconds);
        if (isOnBeat && (isJoined || pin.joinsNext))
            anchors.push_back(beat);
        isJoined = pin.joinsNext;
    }
    if (corrections.downbeatSeconds)
        anchors.push_back(nearestBeat(fine.seconds, *corrections.downbeatSeconds));
    if (anchors.empty())
        anchors.push_back(fine.firstDownbeat);
    std::ranges::sort(anchors);
    return anchors;
}

std::vector<double> atRate(std::span<const double> found, std::span<const Chord> chords,
                           const std::optional<Meter>& meter, const BeatCorrections& corrections) {
    const RateRatio ratio = ratioOf(corrections.rate);
    std::vector<double> divided = dividedBeats(found, chords, ratio.parts);
    if (ratio.group == 1)
        return divided;
    const FoundBeats fine = withBars(std::move(divided), chords, meter, std::nullopt);
    std::vector<double> grouped = groupedBeats(fine.seconds, groupAnchors(fine, corrections), ratio.group);
    if (grouped.size() < 2)
        return {found.front(), found.back()};
    return grouped;
}

double beatSecondsFor(std::span<const Chord> chords, const std::optional<Meter>& meter,
                      const BeatCorrections& corrections, const Monitor& monitor) {
    constexpr double slowestBeatsAMinute = 10;
    constexpr double fastestBeatsAMinute = 600;
    if (corrections.beatsAMinute && *corrections.beatsAMinute > 0)
        return 60 / std::clamp(*corrections.beatsAMinute, slowestBeatsAMinute, fastestBeatsAMinute);
    if (meter && !corrections.needsItsLevel())
        return beatSecondsIn(*meter, chords, monitor);
    return likeliestBeatSeconds(chords, divisionOf(meter), monitor);
}

} // namespace

FoundBeats findBeats(const Performance& performance, const std::optional<Meter>& meter,
                     const BeatCorrections& corrections, const Monitor& monitor) {
    const std::optional<Meter> validMeter = meter && meter->isValid() ? meter : std::nullopt;
    constexpr double clearAgreement = 0.9;
    std::vector<Chord> chords = groupChords(performance);
    if (chords.size() < 2)
        return {{}, validMeter.value_or(Meter{})};
    std::vector<Interruption> interruptions = findInterruptions(chords, monitor);
    for (const Interruption& interruption : interruptions)
        chords[nearestChord(chords, interruption.resumedSeconds)].followsBreak = true;
    const double beatSeconds = beatSecondsFor(chords, validMeter, corrections, monitor);
    const FollowedPulse pulse = followPulse(chords, validMeter, beatSeconds, monitor);
    std::vector<double> seconds = atRate(pulse.seconds, chords, validMeter, corrections);
    seconds = pinnedBeats(seconds, chords, corrections.pins, monitor);
    // Far from zero, rounding can make neighbours equal.
    seconds.erase(std::unique(seconds.begin(), seconds.end(), std::greater_equal<>()), seconds.end());
    // At another rate, the bars that were counted are not of these beats.
    FoundBeats found =
        corrections.rate == 1
            ? withBars(std::move(seconds), chords, pulse.meter, corrections.downbeatSeconds, pulse.downbeats)
            : withBars(std::move(seconds), chords, validMeter, corrections.downbeatSeconds);
    found.estimate = {60 / beatSeconds, pulse.agreement >= clearAgreement, std::move(interruptions)};
    return found;
}

} // namespace agogic::align
