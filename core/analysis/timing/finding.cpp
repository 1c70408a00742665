#include "core/analysis/timing/finding.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace agogic::analysis {
namespace {

/// In the order of the score. A bar that was played twice comes once.
std::vector<Bar> writtenBarsOf(const BarGrid& bars, std::span<const BeatRange> places) {
    std::map<std::pair<int, int>, Bar> written;
    for (const BeatRange& place : places) {
        const int last = bars.indexAt(std::max<double>(place.from, place.to - beatInset));
        for (int index = bars.indexAt(place.from); index <= last; ++index) {
            Bar bar = bars.bar(index);
            bar.pass = 1;
            written.try_emplace({bar.movement.number, bar.number}, bar);
        }
    }
    std::vector<Bar> ordered;
    ordered.reserve(written.size());
    for (const auto& [key, bar] : written)
        ordered.push_back(bar);
    return ordered;
}

/// "3" and "7–9". A movement is named after its last.
QStringList runLabelsOf(std::span<const Bar> bars) {
    QStringList labels;
    for (auto first = bars.begin(), end = first; first != bars.end(); first = end) {
        for (++end; end != bars.end() && end->movement == first->movement && end->number == (end - 1)->number + 1;)
            ++end;
        const Bar& last = *(end - 1);
        const QString label =
            end == bars.end() || end->movement != last.movement ? barLabel(last) : barNumberLabel(last);
        if (end - first == 2)
            labels << barNumberLabel(*first);
        labels << (end - first > 2 ? barNumberLabel(*first) + u'–' + label : label);
    }
    return labels;
}

QStringList timeLabelsOf(const Timeline& timeline, std::span<const BeatRange> places) {
    QStringList labels;
    for (const BeatRange& place : places)
        labels << clockText(timeline.secondsAt(std::min<double>(place.from, timeline.span().to)));
    labels.removeDuplicates();
    return labels;
}

bool isWholeTake(const Timeline& timeline, BeatRange beats) {
    return beats.from <= timeline.span().from + beatInset && beats.to >= timeline.span().to - beatInset;
}

} // namespace

Message titleOf(Finding::Kind kind) {
    const std::array titles{Message::tr("Slowing"),
                            Message::tr("Speeding up"),
                            Message::tr("Change of tempo"),
                            Message::tr("Hesitation"),
                            Message::tr("Unevenness"),
                            Message::tr("Drift"),
                            Message::tr("Fermata"),
                            Message::tr("Restart"),
                            Message::tr("Skip"),
                            Message::tr("Marking not heard"),
                            Message::tr("Wrong or missed notes"),
                            Message::tr("Balance of the hands"),
                            Message::tr("Legato and staccato"),
                            Message::tr("Hands not together"),
                            Message::tr("Pedalling"),
                            Message::tr("Overall tempo"),
                            Message::tr("Unlike the reference"),
                            Message::tr("Phrase end"),
                            Message::tr("Wrong octave"),
                            Message::tr("Rhythm and counting"),
                            Message::tr("Shaping the melody"),
                            Message::tr("Well done"),
                            Message::tr("Pace"),
                            Message::tr("Phrasing"),
                            Message::tr("Not followed"),
                            Message::tr("Practice"),
                            Message::tr("Intonation"),
                            Message::tr("Vibrato")};
    return titles[static_cast<std::size_t>(kind)];
}

Message placesText(const Recording& recording, const Finding& finding) {
    constexpr qsizetype mostNamed = 9;
    constexpr qsizetype namedOfMany = 6;
    const Timeline& timeline = recording.knownTimeline();
    const std::span<const BeatRange> places = finding.allPlaces();
    const bool isInTimes = recording.areBarsUnsure;
    if (isWholeTake(timeline, finding.beats))
        return Message::tr("Throughout");
    const std::vector<Bar> bars = writtenBarsOf(timeline.bars(), places);
    QStringList labels = isInTimes ? timeLabelsOf(timeline, places) : runLabelsOf(bars);
    if (places.size() == 1 || (isInTimes && labels.size() == 1))
        return passageText(recording, finding.beats);
    if (labels.size() == 1)
        return bars.size() == 1
                   ? Message::tr("Bar %1").arg(labels.front())
                   : Message::tr("Bars %1 to %2").arg(barNumberLabel(bars.front())).arg(barLabel(bars.back()));
    if (labels.size() > mostNamed)
        return (isInTimes ? Message::tr("At %1… (%2 places)", "times") : Message::tr("Bars %1… (%2 places)"))
            .arg(labels.first(namedOfMany).join(u", "))
            .arg(std::min<qsizetype>(labels.size(), std::ssize(places)));
    const QString last = labels.takeLast();
    return (isInTimes ? Message::tr("At %1 and %2", "times") : Message::tr("Bars %1 and %2"))
        .arg(labels.join(u", "))
        .arg(last);
}

Message sizeText(Finding::Kind kind, double size) {
    using enum FindingKind;
    if (kind == Hesitation || kind == Fermata || kind == Unfollowed)
        return Message::tr("%1 s").arg(size, 1);
    if (kind == WellDone)
        return {};
    if (kind == HandsApart)
        return Message::tr("%1 ms").arg(std::lround(1000 * size));
    if (kind == FindingKind::Intonation || kind == Vibrato)
        return Message::tr("%1 cents").arg(std::lround(size));
    if (kind == Balance)
        return Message::tr("+%1 dB").arg(size, 1);
    if (kind == Restart || kind == Skip || kind == Unobserved || kind == Slips || kind == Pedal || kind == PhraseEnd ||
        kind == Octave || kind == Rhythm || kind == Practice)
        return Message::tr("%1 ×").arg(std::lround(size));
    return Message::tr("%1%").arg(std::lround(100 * size));
}

BeatRange passageAround(const Timeline& timeline, BeatRange beats) {
    const BarGrid& bars = timeline.bars();
    const Break* gap = timeline.breakAt(beats.from);
    const double last = std::max<double>(beats.to - beatInset, gap != nullptr ? gap->beats.to : beats.from);
    // What happens on the last beat is heard only once the next has come.
    const double end = bars.startOf(bars.indexAt(last + 1) + 1);
    return {std::max(timeline.span().from, bars.startOf(bars.indexAt(beats.from) - 1)),
            std::min(timeline.span().to + 1, end)};
}

} // namespace agogic::analysis
