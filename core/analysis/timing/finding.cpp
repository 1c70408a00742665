#include "core/analysis/timing/finding.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include <array>
#include <cmath>

namespace agogic::analysis {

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
                            Message::tr("Pedal held"),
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
    return passageText(recording, finding.beats);
}

Message sizeText(Finding::Kind kind, double size) {
    using enum FindingKind;
    if (kind == Hesitation || kind == Fermata)
        return Message::tr("%1 s").arg(size, 1);
    if (kind == HandsApart)
        return Message::tr("%1 ms").arg(std::lround(1000 * size));
    if (kind == Balance)
        return Message::tr("+%1").arg(std::lround(size));
    if (kind == Restart || kind == Skip || kind == Unobserved || kind == Slips || kind == Pedal || kind == PhraseEnd ||
        kind == Octave)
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
