#include "core/analysis/review/finders.h"
#include "core/analysis/wording.h"

namespace agogic {
namespace {

using enum Finding::Kind;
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
    return {Fermata, startOf(beats), Remark::tr("Holds the fermata for %1 seconds").arg(seconds, 1),
            0.3,     seconds,        true};
}

Finding hesitationOf(const BarGrid& bars, std::span<const Wait> waits) {
    const Wait longest = std::ranges::max(waits, {}, &Wait::extraSeconds);
    const double beat = bars.placeOf(longest.beats.from).beat;
    double total = 0;
    for (const Wait& wait : waits)
        total += wait.extraSeconds;
    const Remark text =
        waits.size() == 1
            ? Remark::tr("Waits %1 seconds extra on beat %2").arg(total, 1).arg(static_cast<int>(beat))
            : Remark::tr("Waits %1 times, up to %2 seconds extra").arg(waits.size()).arg(longest.extraSeconds, 1);
    return {Hesitation,
            {waits.front().beats.from, startOf(waits.back().beats).to},
            text,
            std::min(0.6 + 0.7 * total, 2.2),
            total};
}

Finding findingOf(const Timing& timing, const Break& gap) {
    const Timeline& timeline = timing.recording.knownTimeline();
    const TempoMark* mark = markFor(timing, gap.beats);
    if (gap.kind == Break::Kind::Stop && mark != nullptr && mark->sense == Sense::Fermata)
        return fermataOver(timeline, gap.beats);
    Finding finding{gap.kind == Break::Kind::Restart ? Restart : Skip, startOf(gap.beats), breakText(timeline, gap),
                    2.6, 1};
    if (gap.kind == Break::Kind::Stop) {
        finding.kind = Hesitation;
        finding.size = timeline.secondsAt(gap.beats.to) - timeline.secondsAt(gap.beats.from);
    }
    return finding;
}

} // namespace

Findings findInterruptions(const Timing& timing, const Findings& changes) {
    constexpr int mostBarsTogether = 4;
    const Timeline& timeline = timing.recording.knownTimeline();
    const BarGrid& bars = timeline.bars();
    Findings findings;
    for (const Break& gap : timeline.breaks())
        findings.push_back(findingOf(timing, gap));

    std::vector<std::vector<Wait>> runs;
    for (const Wait& wait : timing.pulse.waits()) {
        const auto endsIt = [&](const Finding& change) {
            return change.kind == Slowing && overlap({change.beats.from, change.beats.to + 1.01}, wait.beats);
        };
        const TempoMark* mark = markFor(timing, wait.beats);
        if (mark != nullptr && mark->sense == Sense::Fermata &&
            overlap({mark->beats.from, mark->beats.to + 0.01}, {wait.beats.from + 0.02, wait.beats.to}))
            findings.push_back(fermataOver(timeline, wait.beats));
        // Everyone takes time over the last bar.
        const bool closes = wait.beats.to > timeline.span().to - timing.pulse.barBeatsAt(wait.beats.to);
        if (mark != nullptr || std::ranges::any_of(changes, endsIt) || closes)
            continue;
        const auto barsSince = [&](const Wait& other) {
            return bars.indexAt(wait.beats.from) - bars.indexAt(other.beats.from);
        };
        if (runs.empty() || barsSince(runs.back().back()) > 1 || barsSince(runs.back().front()) >= mostBarsTogether)
            runs.emplace_back();
        runs.back().push_back(wait);
    }
    for (const std::vector<Wait>& run : runs)
        findings.push_back(hesitationOf(bars, run));
    return findings;
}

} // namespace agogic
