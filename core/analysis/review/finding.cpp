#include "core/analysis/review/finding.h"

#include <array>
#include <cmath>

namespace agogic {

const QStringList& findingKindNames() {
    static const QStringList names{"slowing",       "speeding",  "tempo_change", "hesitation",  "uneven",
                                   "drift",         "fermata",   "restart",      "skip",        "unobserved",
                                   "slips",         "balance",   "articulation", "hands_apart", "pedal",
                                   "overall_tempo", "departure", "phrase_end"};
    return names;
}

QString nameOf(Finding::Kind kind) {
    return findingKindNames()[static_cast<int>(kind)];
}

Remark titleOf(Finding::Kind kind) {
    const std::array titles{Remark::tr("Slowing"),
                            Remark::tr("Speeding up"),
                            Remark::tr("Change of tempo"),
                            Remark::tr("Hesitation"),
                            Remark::tr("Unevenness"),
                            Remark::tr("Drift"),
                            Remark::tr("Fermata"),
                            Remark::tr("Restart"),
                            Remark::tr("Skip"),
                            Remark::tr("Marking not heard"),
                            Remark::tr("Wrong or missed notes"),
                            Remark::tr("Balance of the hands"),
                            Remark::tr("Legato and staccato"),
                            Remark::tr("Hands not together"),
                            Remark::tr("Pedal held"),
                            Remark::tr("Overall tempo"),
                            Remark::tr("Unlike the reference"),
                            Remark::tr("Phrase end")};
    return titles[static_cast<std::size_t>(kind)];
}

Remark sizeText(Finding::Kind kind, double size) {
    using enum Finding::Kind;
    if (kind == Hesitation || kind == Fermata)
        return Remark::tr("%1 s").arg(size, 1);
    if (kind == HandsApart)
        return Remark::tr("%1 ms").arg(std::lround(1000 * size));
    if (kind == Balance)
        return Remark::tr("+%1").arg(std::lround(size));
    if (kind == Restart || kind == Skip || kind == Unobserved || kind == Slips || kind == Pedal || kind == PhraseEnd)
        return Remark::tr("%1 ×").arg(std::lround(size));
    return Remark::tr("%1%").arg(std::lround(100 * size));
}

BeatRange passageAround(const Timeline& timeline, BeatRange beats) {
    const BarGrid& bars = timeline.bars();
    const Break* gap = timeline.breakAt(beats.from);
    const double last = std::max(beats.to - 1e-3, gap != nullptr ? gap->beats.to : beats.from);
    // What happens on the last beat is heard only once the next has come.
    const double end = bars.startOf(bars.indexAt(last + 1) + 1);
    return {std::max(timeline.span().from, bars.startOf(bars.indexAt(beats.from) - 1)),
            std::min(timeline.span().to + 1, end)};
}

} // namespace agogic
