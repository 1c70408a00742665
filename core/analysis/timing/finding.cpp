#include "core/analysis/timing/finding.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include <algorithm>
#include <array>
#include <cmath>

namespace agogic::analysis {
namespace {

/// Places in the same bar are one, and so are those in three or more bars running.
std::vector<BeatRange> barRunsOf(const BarGrid& bars, std::span<const BeatRange> places) {
    std::vector<std::pair<int, int>> runs;
    for (const BeatRange& place : places) {
        const int first = bars.indexAt(place.from);
        const int last = bars.indexAt(std::max<double>(place.from, place.to - beatInset));
        if (runs.empty() || first > runs.back().second + 1)
            runs.emplace_back(first, last);
        runs.back().second = std::max(runs.back().second, last);
    }
    std::vector<BeatRange> ranges;
    for (const auto& [first, last] : runs) {
        const bool isPair = last == first + 1;
        ranges.push_back({bars.startOf(first), bars.startOf(isPair ? last : last + 1)});
        if (isPair)
            ranges.push_back({bars.startOf(last), bars.startOf(last + 1)});
    }
    return ranges;
}

/// "3" and "7–9", or times while the bars are unsure. Bars that were tried twice come once.
QStringList placeLabelsOf(const Recording& recording, std::span<const BeatRange> places) {
    const Timeline& timeline = recording.knownTimeline();
    QStringList labels;
    if (recording.areBarsUnsure) {
        for (const BeatRange& place : places)
            labels << clockText(timeline.secondsAt(std::min<double>(place.from, timeline.span().to)));
    } else {
        for (const BeatRange& run : barRunsOf(timeline.bars(), places)) {
            const QString first = barLabel(timeline.bars().barAt(run.from));
            const QString last = barLabel(timeline.bars().barAt(run.to - beatInset));
            labels << (first == last ? first : first + u'–' + last);
        }
    }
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
                            Message::tr("Practice")};
    return titles[static_cast<std::size_t>(kind)];
}

Message placesText(const Recording& recording, const Finding& finding) {
    constexpr qsizetype mostNamed = 5;
    constexpr qsizetype namedOfMany = 3;
    const Timeline& timeline = recording.knownTimeline();
    const std::span<const BeatRange> places = finding.allPlaces();
    if (isWholeTake(timeline, finding.beats))
        return Message::tr("Throughout");
    if (places.size() == 1)
        return passageText(recording, finding.beats);
    QStringList labels = placeLabelsOf(recording, places);
    if (labels.size() == 1)
        return passageText(recording,
                           recording.areBarsUnsure ? finding.beats : barRunsOf(timeline.bars(), places).front());
    if (labels.size() > mostNamed)
        return (recording.areBarsUnsure ? Message::tr("At %1 and %2 more places", "times")
                                        : Message::tr("Bars %1 and %2 more places"))
            .arg(labels.first(namedOfMany).join(u", "))
            .arg(labels.size() - namedOfMany);
    const QString last = labels.takeLast();
    return (recording.areBarsUnsure ? Message::tr("At %1 and %2", "times") : Message::tr("Bars %1 and %2"))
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
