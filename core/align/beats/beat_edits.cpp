#include "core/align/beats/beat_edits.h"

#include "core/align/beats/accents.h"
#include "core/align/beats/beat_pins.h"
#include "core/align/beats/beat_rate.h"
#include "core/align/beats/beat_times.h"

#include <cmath>

namespace agogic {
namespace {

using namespace beats;
using Pins = std::vector<PinnedBeat>;

Pins::iterator firstPinFrom(Pins& pins, double seconds) {
    return std::ranges::lower_bound(pins, seconds - sameBeatSeconds, {}, &PinnedBeat::seconds);
}

/// The pin at a time, made if need be. A pin made inside a join carries the join on.
PinnedBeat& pinAt(Pins& pins, double seconds) {
    const auto after = std::ranges::upper_bound(pins, seconds + sameBeatSeconds, {}, &PinnedBeat::seconds);
    if (after == pins.begin())
        return *pins.insert(after, {seconds, false});
    PinnedBeat& before = *(after - 1);
    return seconds - before.seconds < sameBeatSeconds ? before : *pins.insert(after, {seconds, before.joinsNext});
}

/// Takes away the pins from one time to another, and says whether the last of them joined the next.
bool unpin(Pins& pins, double from, double to) {
    const auto first = firstPinFrom(pins, from);
    const auto end = std::ranges::upper_bound(first, pins.end(), to + sameBeatSeconds, {}, &PinnedBeat::seconds);
    const bool joined = first != end && (end - 1)->joinsNext;
    pins.erase(first, end);
    return joined;
}

/// Makes an edit without losing the word that no beat precedes the first pin.
template <class Edit>
void editPins(Pins& pins, const Edit& edit) {
    const bool wasOpening = pins.size() >= 2 && pins[0].seconds == pins[1].seconds;
    if (wasOpening)
        pins.erase(pins.begin());
    const bool isOpening = edit() || wasOpening;
    if (isOpening && !pins.empty())
        pins.insert(pins.begin(), {pins.front().seconds, true});
}

/// For so many beats in place of each one. A join of ordinary length is let go, so that the new beats fall on notes.
Pins dividedPins(const Pins& pins, std::span<const double> shown, int parts) {
    constexpr double ordinaryLogRatio = 0.15;
    Pins divided;
    for (std::size_t i = 0; i < pins.size(); ++i) {
        divided.push_back(pins[i]);
        if (!pins[i].joinsNext || i + 1 == pins.size())
            continue;
        const double length = pins[i + 1].seconds - pins[i].seconds;
        if (std::abs(std::log(length / beatLengthAt(shown, pins[i].seconds))) < ordinaryLogRatio) {
            divided.back().joinsNext = false;
            continue;
        }
        for (int k = 1; k < parts; ++k)
            divided.push_back({pins[i].seconds + length * k / parts, true});
    }
    return divided;
}

/// For one beat of each group, in step with an anchor. Joins widen to the beats that stay, to keep the count they set.
Pins groupedPins(const Pins& pins, std::span<const double> shown, std::size_t anchor, std::size_t group) {
    Pins grouped;
    for (const PinnedBeat& pin : pins) {
        const std::size_t beat = nearestBeat(shown, pin.seconds);
        const std::size_t pastKept = (beat + group - anchor % group) % group;
        if (pin.joinsNext && beat >= pastKept) {
            const std::size_t kept = beat - pastKept;
            pinAt(grouped, shown[kept]);
            if (kept + group < shown.size())
                pinAt(grouped, shown[kept + group]);
            pinAt(grouped, shown[kept]).joinsNext = true;
        } else if (pastKept == 0) {
            pinAt(grouped, pin.seconds);
        }
    }
    return grouped;
}

/// The pins that still make sense when each shown beat becomes `factor` beats.
Pins pinsAtRate(const Pins& pins, std::span<const double> shown, std::size_t anchor, double factor) {
    constexpr double tolerance = 0.2;
    const double whole = std::round(std::max(factor, 1 / factor));
    constexpr double greatestFactor = 36;
    if (whole > greatestFactor || std::abs(std::log(std::max(factor, 1 / factor) / whole)) > tolerance)
        return {};
    if (whole == 1)
        return pins;
    return factor > 1 ? dividedPins(pins, shown, static_cast<int>(whole))
                      : groupedPins(pins, shown, anchor, static_cast<std::size_t>(whole));
}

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
        if (factor < 1 && (!corrections.pins.empty() || ratioOf(corrections.rate).group > 1))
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
    const double old = times[beat];
    Pins& pins = corrections.pins;
    editPins(pins, [&] {
        const bool joined = unpin(pins, std::min(old, seconds), std::max(old, seconds));
        pinAt(pins, seconds).joinsNext = joined;
        // After a long move there is room for a beat at the old place, which must be kept out.
        if (std::abs(seconds - old) < beatLengthAt(times, old) / 2)
            return false;
        if (seconds < old) {
            if (beat + 1 < times.size())
                pinAt(pins, times[beat + 1]);
            pinAt(pins, seconds).joinsNext = true;
        } else if (beat > 0) {
            pinAt(pins, times[beat - 1]).joinsNext = true;
        }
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

} // namespace agogic
