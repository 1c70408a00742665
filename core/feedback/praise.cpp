#include "core/base/statistics.h"
#include "core/feedback/finders.h"
#include "core/feedback/pitch_findings.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

bool hasFault(const analysis::Findings& findings, std::initializer_list<FindingKind> kinds, double leastWeight = 0) {
    return std::ranges::any_of(findings, [&](const analysis::Finding& finding) {
        return !finding.isExpected && finding.weight >= leastWeight && std::ranges::count(kinds, finding.kind) > 0;
    });
}

/// In audio a wrong note may have gone unheard, and where a hand is silent it may have played something else.
bool areNotesRight(const Recording& recording, std::span<const HandOnset> onsets, const analysis::Findings& findings) {
    constexpr std::size_t notesForEachMissed = 12;
    if (!recording.hasVelocities() || !recording.hasAlignedNotes())
        return false;
    const Alignment& alignment = *recording.alignment;
    const auto isSilent = [](const HandOnset& onset) { return std::ranges::all_of(onset.notes, &AlignedNote::isSlip); };
    return alignment.count(NoteLabel::Wrong) == 0 && std::ranges::none_of(onsets, isSilent) &&
           notesForEachMissed * alignment.count(NoteLabel::Missed) <= alignment.count(NoteLabel::Matched) &&
           !hasFault(findings, {FindingKind::Slips, FindingKind::Octave}, leastListedWeight);
}

/// That nothing was found is not enough: the bars must be measured to be alike, but for the two that close the piece.
bool isPulseSteady(const Recording& recording, const analysis::Findings& findings) {
    using enum FindingKind;
    constexpr std::size_t fewestBars = 6;
    constexpr double widestSpread = 1.1;
    if (recording.areBarsUnsure || hasFault(findings, {Slowing, Speeding, TempoChange, Hesitation, Uneven, Drift,
                                                       Restart, Skip, Rhythm, HandsApart}))
        return false;
    const Timeline& timeline = recording.knownTimeline();
    const BarGrid& bars = timeline.bars();
    std::vector<double> paces;
    for (int bar = bars.indexAt(timeline.span().from) + 1; bar < bars.indexAt(timeline.span().to) - 2; ++bar)
        paces.push_back((timeline.secondsAt(bars.startOf(bar + 1)) - timeline.secondsAt(bars.startOf(bar))) /
                        bars.bar(bar).beats);
    return paces.size() >= fewestBars && quantile(paces, 0.95) <= widestSpread * quantile(paces, 0.05);
}

} // namespace

analysis::Findings findWhatWentWell(const analysis::Analysis& analysis, std::span<const HandOnset> onsets,
                                    const analysis::Findings& findings) {
    using enum FindingKind;
    const Recording& recording = *analysis.recording;
    if (std::ranges::any_of(findings, [](const analysis::Finding& finding) {
            return finding.kind == Unfollowed || finding.kind == Practice;
        }))
        return {};
    const bool hasRightNotes = areNotesRight(recording, onsets, findings);
    const bool isSteady = isPulseSteady(recording, findings);
    Messages merits;
    if (hasRightNotes && isSteady)
        merits << Message::tr("There are no wrong notes, and the pulse is steady");
    else if (hasRightNotes)
        merits << Message::tr("There are no wrong notes");
    else if (isSteady)
        merits << Message::tr("The pulse is steady");
    if (analysis.intonation && recording.hasAlignedNotes() &&
        !hasFault(findings, {Intonation, Slips}, leastListedWeight) && isWellInTune(*analysis.intonation))
        merits << Message::tr("It is well in tune");
    if (analysis.dynamics && !hasFault(findings, {Shaping}) && areDynamicsClear(recording, *analysis.dynamics))
        merits << Message::tr("The dynamics follow the score");
    if (!hasFault(findings, {Balance}, leastListedWeight) && isMelodyClear(recording, onsets))
        merits << Message::tr("The left hand is light, and lets the melody through");
    if (merits.empty())
        return {};
    return {
        {.kind = WellDone,
         .beats = recording.knownTimeline().span(),
         .text = merits.size() == 1 ? merits[0] : Message::tr("%1. %2", "two sentences").arg(merits[0]).arg(merits[1]),
         .isExpected = true}};
}

} // namespace agogic::feedback
