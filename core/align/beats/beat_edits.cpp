#include "core/align/beats/beat_edits.h"

#include "core/align/beats/accents.h"
#include "core/align/beats/beat_rate.h"
#include "core/align/beats/beat_times.h"
#include "core/align/beats/pin_list.h"
#include "core/base/interpolation.h"

#include <cmath>
#include <numeric>

namespace agogic::align {
namespace {

using namespace beats;

void setLevelFromTaps(BeatCorrections& corrections, std::span<const double> shown, std::span<const double> taps) {
    constexpr double sameLevelLogRatio = 0.15;
    const double tapped = median(differences(taps));
    if (shown.size() >= 2) {
        const double here = beatLengthAt(shown, taps[taps.size() / 2]) / tapped;
        const double overall = median(differences(shown)) / tapped;
        if (std::max(std::abs(std::log(here)), std::abs(std::log(overall))) < sameLevelLogRatio)
            return;
        corrections.pins = pinsAtRate(corrections.pins, shown, nearestBeat(shown, taps.front()), overall);
    }
    corrections.beatsAMinute = 60 / tapped;
    corrections.rate = 1;
}

} // namespace

BeatCorrections withRate(BeatCorrections corrections, const FoundBeats& shown, double factor) {
    const RateRatio ratio = ratioOf(corrections.rate * factor);
    const double rate = 1.0 * ratio.parts / ratio.group;
    constexpr double rounding = 1e-6;
    if (!(std::abs(rate / (corrections.rate * factor) - 1) < rounding))
        return corrections;
    if (shown.seconds.size() >= 2) {
        const std::size_t downbeat = std::min(shown.firstDownbeat, shown.seconds.size() - 1);
        // Otherwise the beats on show are those that the finder would group, and it knows their downbeat.
        if ((factor < 1 && !corrections.pins.empty()) || (ratio.group > 1 && corrections.rate != 1))
            corrections.downbeatSeconds = corrections.downbeatSeconds.value_or(shown.seconds[downbeat]);
        const std::size_t anchor = nearestBeat(shown.seconds, corrections.downbeatSeconds.value_or(0));
        editPins(corrections.pins, [&] {
            corrections.pins = pinsAtRate(corrections.pins, shown.seconds, anchor, factor);
            return false;
        });
    }
    corrections.rate = rate;
    return corrections;
}

BeatCorrections withMeter(BeatCorrections corrections, Meter old, Meter chosen) {
    const bool isSameBeat =
        old == chosen || (!old.isCompound() && !chosen.isCompound() && old.denominator == chosen.denominator);
    // To add or remove a beat joins two at most.
    constexpr std::ptrdiff_t joinsOfTaps = 3;
    const Pins& pins = corrections.pins;
    const auto hasJoin = [](const PinnedBeat& pin, bool joins) { return pin.joinsNext == joins; };
    const bool isTapped = std::search_n(pins.begin(), pins.end(), joinsOfTaps, true, hasJoin) != pins.end();
    return isSameBeat || isTapped ? std::move(corrections)
                                  : BeatCorrections{.downbeatSeconds = corrections.downbeatSeconds};
}

BeatCorrections withDownbeatMoved(BeatCorrections corrections, const FoundBeats& shown, int beats) {
    if (shown.seconds.empty())
        return corrections;
    const int bar = shown.meter.beatsPerBar();
    const std::size_t downbeat =
        (shown.firstDownbeat + static_cast<std::size_t>(beats % bar + bar)) % static_cast<std::size_t>(bar);
    corrections.downbeatSeconds = shown.seconds[std::min(downbeat, shown.seconds.size() - 1)];
    return corrections;
}

BeatCorrections withBeatMoved(BeatCorrections corrections, const FoundBeats& shown, std::size_t beat, double seconds) {
    const std::vector<double>& times = shown.seconds;
    if (beat >= times.size() || times.size() < 2 || !std::isfinite(seconds))
        return corrections;
    // Just over half, so that moving a beat to an offbeat lets its neighbours follow.
    constexpr double longMoveShare = 0.53;
    const double old = times[beat];
    Pins& pins = corrections.pins;
    editPins(pins, [&] {
        const bool joined = unpin(pins, std::min(old, seconds), std::max(old, seconds));
        pinAt(pins, seconds).joinsNext = joined;
        // After a long move there is room for a beat at the old place, so the neighbours are pinned to keep it out.
        const std::size_t piece = pieceAt(times, std::midpoint(old, seconds));
        const double length = std::min(beatLengthAt(times, old), times[piece + 1] - times[piece]);
        if (std::abs(seconds - old) < longMoveShare * length)
            return false;
        const bool isLast = beat + 1 == times.size();
        if (!isLast && times[beat + 1] > seconds)
            pinAt(pins, times[beat + 1]);
        if (beat > 0 && times[beat - 1] < seconds)
            pinAt(pins, times[beat - 1]).joinsNext = true;
        if (isLast ? seconds < old : times[beat + 1] > seconds + sameBeatSeconds)
            pinAt(pins, seconds).joinsNext = true;
        return beat == 0 && seconds > old;
    });
    if (corrections.downbeatSeconds && nearestBeat(times, *corrections.downbeatSeconds) == beat)
        corrections.downbeatSeconds = seconds;
    return corrections;
}

BeatCorrections withBeatAdded(BeatCorrections corrections, const FoundBeats& shown, double seconds) {
    const std::vector<double>& times = shown.seconds;
    if (!std::isfinite(seconds) ||
        (!times.empty() && std::abs(times[nearestBeat(times, seconds)] - seconds) <= sameBeatSeconds))
        return corrections;
    Pins& pins = corrections.pins;
    editPins(pins, [&] {
        const auto after = std::ranges::upper_bound(times, seconds);
        if (after != times.end())
            pinAt(pins, *after);
        PinnedBeat& added = pinAt(pins, seconds);
        added.joinsNext = added.joinsNext || after != times.end();
        if (after != times.begin())
            pinAt(pins, *(after - 1)).joinsNext = true;
        return false;
    });
    return corrections;
}

BeatCorrections withBeatRemoved(BeatCorrections corrections, const FoundBeats& shown, std::size_t beat) {
    const std::vector<double>& times = shown.seconds;
    if (beat >= times.size() || times.size() <= 2)
        return corrections;
    Pins& pins = corrections.pins;
    editPins(pins, [&] {
        if (beat + 1 < times.size())
            pinAt(pins, times[beat + 1]);
        unpin(pins, times[beat], times[beat]);
        if (beat > 0)
            pinAt(pins, times[beat - 1]).joinsNext = true;
        return beat == 0;
    });
    // The bars after it are kept, since those are most of the take.
    if (corrections.downbeatSeconds && nearestBeat(times, *corrections.downbeatSeconds) == beat)
        corrections.downbeatSeconds =
            times[std::min(beat + static_cast<std::size_t>(shown.meter.beatsPerBar()), times.size() - 1)];
    return corrections;
}

BeatCorrections withTaps(BeatCorrections corrections, const FoundBeats& shown, std::span<const double> taps) {
    constexpr std::size_t tapsToSetLevel = 4;
    std::vector<double> run;
    for (const double tap : taps) {
        if (std::isfinite(tap) && (run.empty() || tap - run.back() > sameBeatSeconds))
            run.push_back(tap);
    }
    if (run.empty())
        return corrections;
    Pins& pins = corrections.pins;
    editPins(pins, [&] {
        if (run.size() >= tapsToSetLevel)
            setLevelFromTaps(corrections, shown.seconds, run);
        const double shownLength = shown.seconds.size() >= 2 ? beatLengthAt(shown.seconds, run.front()) : 0;
        const double reach = (run.size() >= 2 ? median(differences(run)) : shownLength) / 2;
        const bool joined = unpin(pins, run.front() - reach, run.back() + reach);
        const auto next = firstPinFrom(pins, run.front());
        // A join into the run holds only if it still spans about one beat.
        if (next != pins.begin() && run.front() - (next - 1)->seconds > 3 * reach)
            (next - 1)->joinsNext = false;
        const bool joinsOn = joined && (next == pins.end() || next->seconds - run.back() < 3 * reach);
        for (const double tap : run)
            pinAt(pins, tap).joinsNext = tap < run.back() || joinsOn;
        return false;
    });
    return corrections;
}

double snappedToNote(const Performance& performance, double seconds, double reachSeconds) {
    constexpr double usualBeatSeconds = 0.6;
    constexpr double costAtReach = 4;
    const std::vector<Chord> chords = groupChords(performance);
    const std::vector<double> accents = beatAccents(chords, usualBeatSeconds);
    double snapped = seconds;
    double best = -HUGE_VAL;
    for (std::size_t i = firstChordFrom(chords, seconds - reachSeconds);
         i < chords.size() && chords[i].seconds <= seconds + reachSeconds; ++i) {
        const double score = accents[i] - costAtReach * std::abs(chords[i].seconds - seconds) / reachSeconds;
        if (score > best) {
            best = score;
            snapped = chords[i].seconds;
        }
    }
    return snapped;
}

} // namespace agogic::align
