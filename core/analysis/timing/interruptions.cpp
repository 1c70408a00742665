#include "core/align/beats/note_pace.h"
#include "core/analysis/timing/timing.h"
#include "core/base/interpolation.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace agogic::analysis {
namespace {

using enum FindingKind;
using Sense = TempoMark::Sense;

/// A fermata over it, a new tempo after it, or a word in force that lets the player take time.
const TempoMark* markFor(const Timing& timing, BeatRange wait) {
    const double bar = timing.pulse.barBeatsAt(wait.from);
    const auto found = std::ranges::find_if(timing.marks, [&](const TempoMark& mark) {
        if (mark.sense == Sense::Fermata)
            return overlap({mark.beats.from - 1.01, mark.beats.to + 0.01}, wait);
        if (mark.sense == Sense::Other)
            return std::abs(mark.beats.from - wait.to) < 1.01;
        return mark.sense != Sense::Faster &&
               BeatRange{mark.beats.from - 0.01, mark.beats.from + 2 * bar}.contains(wait.from);
    });
    return found == timing.marks.end() ? nullptr : &*found;
}

/// The last note before the gap is where it is heard to happen.
BeatRange startOf(BeatRange gap) {
    return {gap.from, gap.from + 0.01};
}

Finding fermataOver(const Timeline& timeline, BeatRange beats) {
    const double seconds = timeline.secondsAt(beats.to) - timeline.secondsAt(beats.from);
    return {Fermata, startOf(beats), Message::tr("Holds the fermata for %1 seconds").arg(seconds, 1),
            0.3,     seconds,        true};
}

/// It stops short of the next note, which may be in the next bar.
BeatRange withinGap(BeatRange gap) {
    return {gap.from, std::max<double>(gap.to - 0.01, gap.from + 0.01)};
}

Message waitText(const Recording& recording, const Wait& wait) {
    if (recording.areBarsUnsure)
        return Message::tr("Waits about %1 seconds extra").arg(wait.extraSeconds, 1);
    const BarGrid& bars = recording.knownTimeline().bars();
    const double from = bars.placeOf(wait.beats.from + beatInset).beat;
    const double to = bars.placeOf(wait.beats.to + beatInset).beat;
    const auto isOnBeat = [](double beat) { return beat - std::floor(beat) < 0.02; };
    if (isOnBeat(from))
        return Message::tr("Waits %1 seconds extra on beat %2").arg(wait.extraSeconds, 1).arg(static_cast<int>(from));
    if (!isOnBeat(to))
        return Message::tr("Waits %1 seconds extra within beat %2")
            .arg(wait.extraSeconds, 1)
            .arg(static_cast<int>(from));
    if (to < 2)
        return Message::tr("Waits %1 seconds extra at the bar line").arg(wait.extraSeconds, 1);
    return Message::tr("Waits %1 seconds extra before beat %2").arg(wait.extraSeconds, 1).arg(static_cast<int>(to));
}

Finding hesitationOf(const Recording& recording, const Wait& wait) {
    return {Hesitation, withinGap(wait.beats), waitText(recording, wait), std::min(0.6 + 0.7 * wait.extraSeconds, 2.2),
            wait.extraSeconds};
}

/// A jump is no fault if it passes over nothing but rests, or leads back from the end of the piece.
Message harmlessJumpText(const Recording& recording, const Break& gap) {
    if (!recording.hasAlignedNotes() || recording.areBarsUnsure || gap.kind == Break::Kind::Stop)
        return {};
    const auto placeOf = [](const Bar& bar) { return std::pair(bar.movement.number, bar.number); };
    const BarGrid& bars = recording.knownTimeline().bars();
    const Bar left = bars.barAt(gap.beats.from);
    const Bar reached = bars.barAt(gap.beats.to);
    const bool goesBack = gap.kind == Break::Kind::Restart;
    const auto isPassedOver = [&](const AlignedNote& note) {
        return note.written && placeOf(note.written->bar) > placeOf(left) &&
               (goesBack || placeOf(note.written->bar) < placeOf(reached));
    };
    if (std::abs(reached.number - left.number) < 2 || (placeOf(reached) < placeOf(left)) != goesBack ||
        std::ranges::any_of(recording.alignment->notes, isPassedOver))
        return {};
    return (goesBack ? Message::tr("Reaches the end, and begins again at bar %1")
                     : Message::tr("Passes over the rests to bar %1"))
        .arg(barLabel(reached));
}

Finding findingOf(const Timing& timing, const Break& gap) {
    const Timeline& timeline = timing.recording.knownTimeline();
    const TempoMark* mark = markFor(timing, gap.beats);
    if (gap.kind == Break::Kind::Stop && mark != nullptr && mark->sense == Sense::Fermata)
        return fermataOver(timeline, gap.beats);
    Finding finding{gap.kind == Break::Kind::Restart ? Restart : Skip, startOf(gap.beats),
                    breakText(timing.recording, gap), 2.6, 1};
    if (gap.kind == Break::Kind::Stop) {
        finding.kind = Hesitation;
        finding.beats = withinGap(gap.beats);
        finding.size = timeline.secondsAt(gap.beats.to) - timeline.secondsAt(gap.beats.from);
    } else if (const Message harmless = harmlessJumpText(timing.recording, gap); !harmless.isEmpty()) {
        finding = {finding.kind, finding.beats, harmless, 0.5, 1, true};
    } else if (gap.kind == Break::Kind::Restart && !timing.recording.areBarsUnsure &&
               barLabel(timeline.bars().barAt(gap.beats.from)) == barLabel(timeline.bars().barAt(gap.beats.to))) {
        finding.text = Message::tr("Tries the bar again");
    }
    return finding;
}

/// While the bars are unsure, a long beat may be a long note in a wrong count, so the notes must bear it out. Its
/// excess is judged in seconds, since as a share of the beat it would depend on the level.
std::vector<Wait> waitsInNotes(const Recording& recording) {
    constexpr double leastSeconds = 0.3;
    constexpr double plainSeconds = 0.9;
    constexpr double leastDeviations = 4;
    constexpr double chordSeconds = 0.05;
    const Timeline& timeline = recording.knownTimeline();
    const std::vector<align::beats::Chord> chords =
        align::beats::groupChords(recording.performance.value_or(Performance{}));
    const std::vector<double> grid = timeline.beatGrid(1);
    if (grid.size() < Recording::fewestOnsets)
        return {};
    std::vector<double> times(grid.size());
    std::ranges::transform(grid, times.begin(), [&](double beat) { return timeline.secondsAt(beat); });
    const std::vector<double> lengths = differences(times);
    const std::vector<double> usual = movingMedian(lengths, 3);
    const double leastExcess = std::clamp(leastDeviations * robustDeviation(differences(lengths)) / std::numbers::sqrt2,
                                          leastSeconds, plainSeconds);
    std::vector<Wait> waits;
    // The first note has no tempo before it to wait in.
    for (std::size_t next = 2; next < chords.size(); ++next) {
        const double from = chords[next - 1].seconds;
        const double to = chords[next].seconds;
        if (to - from < leastSeconds || from < times.front() || to > times.back() + chordSeconds)
            continue;
        // The beats that the gap lies in, which share a wait if some of them are silent.
        const std::size_t first = pieceAt(times, from + chordSeconds);
        const std::size_t last = pieceAt(times, to - chordSeconds);
        // The end of a ritardando is not so much slower than the beat before it.
        const double expected = std::max(usual[first > 0 ? first - 1 : last],
                                         first > 1 ? std::min(lengths[first - 1], lengths[first - 2]) : 0);
        const double excess = times[last + 1] - times[first] - expected * static_cast<double>(last + 1 - first);
        const BeatRange beats{timeline.beatAt(from), timeline.beatAt(to)};
        if ((!waits.empty() && waits.back().beats.to > grid[first]) ||
            timeline.breakAt(std::midpoint<double>(beats.from, beats.to)) != nullptr)
            continue;
        const double extra =
            align::beats::waitAfter(chords, next - 1, excess >= leastExcess && excess < to - from ? excess : 0);
        if (extra >= leastSeconds)
            waits.push_back({beats, extra});
    }
    return waits;
}

} // namespace

Findings findInterruptions(const Timing& timing, const Findings& changes) {
    const Timeline& timeline = timing.recording.knownTimeline();
    Findings findings;
    for (const Break& gap : timeline.breaks()) {
        if (!timeline.partsMovements(gap))
            findings.push_back(findingOf(timing, gap));
    }

    for (const Wait& wait : timing.recording.areBarsUnsure ? waitsInNotes(timing.recording) : timing.pulse.waits()) {
        const auto endsIt = [&](const Finding& change) {
            return change.kind == Slowing && overlap({change.beats.from, change.beats.to + 1.01}, wait.beats);
        };
        const TempoMark* mark = markFor(timing, wait.beats);
        if (mark != nullptr && mark->sense == Sense::Fermata &&
            overlap({mark->beats.from, mark->beats.to + 0.01}, {wait.beats.from + 0.02, wait.beats.to}))
            findings.push_back(fermataOver(timeline, wait.beats));
        // Everyone takes time over the last bar.
        const bool closes =
            wait.beats.to > timeline.closeAfter(wait.beats.from) - timing.pulse.barBeatsAt(wait.beats.to);
        if (mark != nullptr || std::ranges::any_of(changes, endsIt) || closes)
            continue;
        findings.push_back(hesitationOf(timing.recording, wait));
    }
    return findings;
}

} // namespace agogic::analysis
