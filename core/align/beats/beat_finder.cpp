#include "core/align/beats/beat_finder.h"

#include "core/align/beats/bars.h"

#include "core/align/beats/beat_pins.h"
#include "core/align/beats/beat_rate.h"
#include "core/align/beats/beat_times.h"
#include "core/align/beats/pulse_following.h"

#include <cmath>

namespace agogic {
namespace {

using namespace beats;

FoundBeats withBars(std::vector<double> seconds, std::span<const Chord> chords, const std::optional<Meter>& meter,
                    std::optional<double> downbeatSeconds) {
    if (seconds.size() < 2)
        return {{}, meter.value_or(Meter{})};
    FoundBeats found{std::move(seconds), meter.value_or(Meter{})};
    if (!meter)
        found.meter = estimateMeter(chords, found.seconds);
    const int beatsPerBar = found.meter.beatsPerBar();
    found.firstDownbeat = downbeatSeconds && std::isfinite(*downbeatSeconds)
                              ? nearestBeat(found.seconds, *downbeatSeconds) % static_cast<std::size_t>(beatsPerBar)
                              : estimateDownbeat(chords, found.seconds, beatsPerBar);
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

} // namespace

FoundBeats findBeats(const Performance& performance, const std::optional<Meter>& meter,
                     const BeatCorrections& corrections, const Monitor& monitor) {
    const std::optional<Meter> validMeter = meter && meter->isValid() ? meter : std::nullopt;
    const std::vector<Chord> chords = groupChords(performance);
    if (chords.size() < 2)
        return {{}, validMeter.value_or(Meter{})};
    std::vector<double> seconds = followPulse(chords, validMeter, corrections.beatsAMinute, monitor);
    seconds = atRate(seconds, chords, validMeter, corrections);
    seconds = pinnedBeats(seconds, chords, corrections.pins, monitor);
    // Far from zero, rounding can make neighbours equal.
    seconds.erase(std::unique(seconds.begin(), seconds.end(), std::greater_equal<>()), seconds.end());
    return withBars(std::move(seconds), chords, validMeter, corrections.downbeatSeconds);
}

} // namespace agogic
