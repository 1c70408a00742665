#include "core/base/tolerances.h"
#include "core/feedback/time_finders.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>

namespace agogic::feedback {
namespace {

using Sense = analysis::TempoMark::Sense;

analysis::Finding unheardMark(BeatRange beats, const Message& text, const Message& advice, const char* cause) {
    return {.kind = FindingKind::Unobserved,
            .beats = {beats.from + beatInset, std::max<double>(beats.to, beats.from + 0.01)},
            .text = text,
            .weight = 1,
            .size = 1,
            .cause = cause,
            .advice = advice};
}

bool isUnbroken(const Timeline& timeline, BeatRange beats) {
    return beats.from >= timeline.span().from && beats.to <= timeline.span().to &&
           std::ranges::none_of(timeline.breaks(),
                                [&](const Break& gap) { return analysis::overlap(gap.beats, beats); });
}

std::optional<analysis::Finding> unheldFermata(const analysis::Timing& timing, const analysis::TempoMark& mark) {
    constexpr double leastLonger = 1.1;
    const double bar = timing.pulse.barBeatsAt(mark.beats.from);
    // A new tempo or another fermata just before it leaves nothing to measure it by.
    if (std::ranges::any_of(timing.marks, [&](const analysis::TempoMark& other) {
            const bool isFermata = other.sense == Sense::Fermata;
            return BeatRange{mark.beats.from - (isFermata ? 6 : 3) * bar, mark.beats.from + (isFermata ? -1 : 0.01)}
                .contains(other.beats.from);
        }))
        return std::nullopt;
    // A player may have slowed long before it.
    const auto before = timing.pulse.tempoOver({mark.beats.from - 6 * bar, mark.beats.from - 0.01});
    const auto during =
        timing.pulse.tempoOver({mark.beats.from + 0.01, std::max<double>(mark.beats.to, mark.beats.from + 0.1)}, true);
    const auto after = timing.pulse.tempoOver({mark.beats.to, mark.beats.to + 0.1}, true);
    if (!before || !during || !after || *before > leastLonger * std::min(*during, *after))
        return std::nullopt;
    return unheardMark({mark.beats.from, 0}, Message::tr("Goes straight on at the fermata"),
                       Message::tr("Let the note ring for about twice its length, and breathe before going on."),
                       "fermata");
}

/// A closing ritardando is heard by where it arrives: the last beats must be plainly longer.
bool broadensToTheEnd(const analysis::Pulse& pulse, double before) {
    constexpr double plainlyLonger = 1.16;
    const double end = pulse.span().to;
    const double count = analysis::countOf(pulse.bars().barAt(end - beatInset));
    return std::ranges::any_of(std::array{2.0, 4.0}, [&](double counts) {
        return plainlyLonger * pulse.tempoOver({end - counts * count, end}, true).value_or(0) < before;
    });
}

/// It counts as observed if the tempo goes that way anywhere before the next mark, within four bars.
std::optional<analysis::Finding> unbentTempo(const analysis::Timing& timing, const analysis::TempoMark& mark) {
    constexpr double leastChange = 0.06;
    const analysis::Pulse& pulse = timing.pulse;
    const double start = mark.beats.from;
    const double bar = pulse.barBeatsAt(start);
    const auto next = std::ranges::find_if(timing.marks, [&](const analysis::TempoMark& other) {
        return other.beats.from > start + 0.01 && other.sense != mark.sense;
    });
    const double end = std::min<double>(
        {start + 4 * bar, pulse.span().to, next == timing.marks.end() ? HUGE_VAL : next->beats.from.value()});
    const std::optional<double> nearby = pulse.tempoOver({start - bar, start});
    const std::optional<double> earlier = pulse.tempoOver({start - 4 * bar, start});
    const std::optional<double> during = pulse.tempoOver({start, end}, true);
    if (!nearby || !earlier || !during || !isUnbroken(timing.recording.knownTimeline(), {start, end}))
        return std::nullopt;
    // After a ritenuto, "meno mosso" may well be quicker than what was just heard.
    if (std::ranges::any_of(timing.marks, [&](const analysis::TempoMark& other) {
            return other.sense == mark.sense && BeatRange{start - 4 * bar, start - bar / 2}.contains(other.beats.from);
        }))
        return std::nullopt;
    const bool slows = mark.sense == Sense::Slower;
    const double before = slows ? std::max(*nearby, *earlier) : std::min(*nearby, *earlier);
    bool bends = false;
    for (double from = start; from < end; from += bar / 2) {
        const double tempo = pulse.tempoOver({from, std::min(from + bar / 2, end)}, true).value_or(before);
        bends = bends || std::log(tempo / before) * (slows ? -1 : 1) >= leastChange;
    }
    const bool closes = slows && end >= pulse.span().to;
    if (bends && (!closes || broadensToTheEnd(pulse, *earlier)))
        return std::nullopt;
    const BeatRange beats{start, std::min(end, start + 2 * bar)};
    if (slows)
        return unheardMark(
            beats,
            (bends ? Message::tr("Hardly slows for the “%1”") : Message::tr("Does not slow for the “%1”"))
                .arg(mark.text),
            Message::tr("Count aloud, and make each beat a little longer than the one before."), "slower");
    return unheardMark(beats, Message::tr("Does not speed up for the “%1”").arg(mark.text),
                       Message::tr("Count aloud, and make each beat a little shorter than the one before."), "faster");
}

} // namespace

analysis::Findings findUnobservedTempoMarks(const analysis::Timing& timing, const analysis::Findings& changes) {
    analysis::Findings findings;
    for (const analysis::TempoMark& mark : timing.marks) {
        std::optional<analysis::Finding> found;
        // Those words are about dying away, which need not be slower.
        if (mark.text.contains(QRegularExpression("calando|smorz|morendo", QRegularExpression::CaseInsensitiveOption)))
            continue;
        if (mark.sense == Sense::Fermata &&
            isUnbroken(timing.recording.knownTimeline(), {mark.beats.from, mark.beats.to + 0.1}))
            found = unheldFermata(timing, mark);
        else if (mark.sense == Sense::Slower || mark.sense == Sense::Faster)
            found = unbentTempo(timing, mark);
        const auto belies = [&](const analysis::Finding& change) {
            return change.kind == FindingKind::Slowing && mark.sense != Sense::Faster &&
                   analysis::overlap(change.beats, found->beats);
        };
        if (found && std::ranges::none_of(changes, belies) &&
            (findings.empty() || !analysis::overlap(findings.back().beats, found->beats)))
            findings.push_back(*found);
    }
    return findings;
}

} // namespace agogic::feedback
