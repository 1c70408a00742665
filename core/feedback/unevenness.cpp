#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/feedback/bar_runs.h"
#include "core/feedback/time_finders.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

/// By what share each gap between notes is longer than a smooth change of tempo would make it. It is NaN unless its
/// neighbours are written as long as it is: a dotted rhythm is never played exactly, and that is no unevenness.
std::vector<double> jerksOf(const analysis::Pulse& pulse) {
    const std::vector<analysis::TempoEvent>& events = pulse.tempo().events;
    std::vector<double> jerks(events.size(), NAN);
    for (std::size_t i = 1; i + 1 < events.size(); ++i) {
        const auto isLike = [&](std::size_t other) {
            return pulse.flows(other) && std::abs(events[other].beats.length() - events[i].beats.length()) < beatInset;
        };
        if (isLike(i - 1) && isLike(i) && isLike(i + 1))
            jerks[i] = std::log(std::sqrt(events[i - 1].tempo * events[i + 1].tempo) / events[i].tempo) / 2;
    }
    return jerks;
}

/// What is left of a jerk once the same one in the bars around is allowed for: a lilt comes again, and a stumble does
/// not.
double beyondHabit(const analysis::Pulse& pulse, std::span<const double> jerks, std::size_t event, double periodBeats) {
    std::vector<double> others;
    for (const int away : {-3, -2, -1, 1, 2, 3}) {
        const auto other = pulse.eventStartingAt(pulse.tempo().events[event].beats.from + away * periodBeats);
        if (other && !std::isnan(jerks[*other]))
            others.push_back(jerks[*other]);
    }
    return std::abs(jerks[event] - median(others));
}

/// Nobody hears less than 15 ms, however fast the notes. Notes that are sung or bowed are not placed so exactly.
double leastJerkSecondsOf(const Recording& recording) {
    const AlignedBy by = recording.alignment ? recording.alignment->by : AlignedBy::Onsets;
    if (by == AlignedBy::Onsets)
        return 0.015;
    return by == AlignedBy::Pitch ? 0.045 : 0.07;
}

ByBar roughnessOf(const analysis::Timing& timing) {
    const double leastSeconds = leastJerkSecondsOf(timing.recording);
    const analysis::Pulse& pulse = timing.pulse;
    const std::vector<double> jerks = jerksOf(pulse);
    // Where the bars are a guess, the lilt may have another length than they.
    const bool areBarsKnown =
        timing.recording.meterOrigin != MeterOrigin::Assumed && timing.recording.beatOrigin != BeatOrigin::Estimated;
    std::vector<ByBar> readings(areBarsKnown ? 2 : 5);
    for (std::size_t i = 0; i < jerks.size(); ++i) {
        const analysis::TempoEvent& event = pulse.tempo().events[i];
        for (std::size_t reading = 0; reading < readings.size() && !std::isnan(jerks[i]); ++reading) {
            const double period = reading == 1 ? pulse.barBeatsAt(event.beats.from) : static_cast<double>(reading);
            const double size = reading == 0 ? std::abs(jerks[i]) : beyondHabit(pulse, jerks, i, period);
            const bool isHeard = size * 60 * event.beats.length() / event.tempo >= leastSeconds;
            readings[reading][pulse.bars().indexAt(event.beats.from)].push_back(isHeard ? size : 0);
        }
    }
    ByBar least = readings.front();
    for (const ByBar& reading : readings) {
        for (const auto& [bar, sizes] : reading)
            least[bar] = mean(sizes) < mean(least[bar]) ? sizes : least[bar];
    }
    return least;
}

Message unevenText(const analysis::Pulse& pulse, BeatRange beats) {
    std::vector<double> lengths;
    for (const analysis::TempoEvent& event :
         std::span(&pulse.tempo().eventAt(beats.from), &pulse.tempo().eventAt(beats.to - beatInset) + 1))
        lengths.push_back(event.beats.length() * pulse.bars().barAt(event.beats.from).quartersPerBeat);
    const auto are = [usual = median(lengths)](double quarters) { return std::abs(usual / quarters - 1) < 0.02; };
    if (are(1))
        return Message::tr("Uneven crotchets: some are hurried, and some held back");
    if (are(0.5))
        return Message::tr("Uneven quavers: some are hurried, and some held back");
    if (are(0.25))
        return Message::tr("Uneven semiquavers: some are hurried, and some held back");
    return Message::tr("Uneven notes: some are hurried, and some held back");
}

} // namespace

analysis::Findings findUnevenness(const analysis::Timing& timing, const analysis::Findings& changes) {
    constexpr double audible = 0.04;
    constexpr double plainlyAudible = 0.08;
    constexpr double timesUsual = 2.5;
    constexpr std::size_t fewestNotes = 8;
    const ByBar roughness = roughnessOf(timing);
    std::vector<double> ofBars;
    for (const auto& [bar, sizes] : roughness)
        ofBars.push_back(mean(sizes));
    // Free playing is a little uneven everywhere, and a passage must stand out from that.
    // The errors of onsets that were heard, or placed by an estimate, must not pass for the player's.
    const bool isExact = !timing.recording.sound && timing.recording.beatOrigin != BeatOrigin::Estimated;
    const double least =
        isExact ? std::clamp(timesUsual * quantile(ofBars, 0.4), audible, plainlyAudible) : plainlyAudible;
    const auto isRough = [&](std::span<const double> sizes) { return sizes.size() > 1 && median(sizes) >= least; };
    analysis::Findings findings;
    for (const BarRun& run : runsOf(roughness, timing.pulse.bars(), isRough)) {
        const double size = median(run.values);
        const bool isRubato = std::ranges::any_of(changes, [&](const analysis::Finding& change) {
            return change.kind != analysis::Finding::Kind::Drift && change.size >= plainChange &&
                   analysis::overlap(change.beats, run.beats);
        });
        if (run.barCount > 1 && run.values.size() >= fewestNotes && size >= (isRubato ? plainlyAudible : least))
            findings.push_back({analysis::Finding::Kind::Uneven, run.beats, unevenText(timing.pulse, run.beats),
                                std::min(0.6 + 4 * size + 0.1 * run.barCount, 2.0), size});
    }
    return findings;
}

} // namespace agogic::feedback
