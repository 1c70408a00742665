#include "core/feedback/practice/practice_findings.h"

#include "core/feedback/practice/practice_words.h"

#include <algorithm>

namespace agogic::feedback {
namespace {

Message adviceOnPassage(const PractisedPassage& passage) {
    constexpr double cleanShare = 0.05;
    if (passage.countWith(HandsUsed::Both) == 0 && passage.countWith(HandsUsed::Unknown) == 0)
        return Message::tr("Next, put the hands together, slowly.");
    if (!passage.progress)
        return Message::tr("Play the whole passage each time, slowly enough to get through it.");
    const PassageProgress& progress = *passage.progress;
    if (progress.pace > 0 && progress.trend() == PassageProgress::Trend::Mixed)
        return Message::tr("Go back to the slower tempo, and raise it only after a clean attempt.");
    if (progress.trend() != PassageProgress::Trend::Worse && progress.late.slipShare <= cleanShare)
        return Message::tr("Next, play it with the bars before and after it.");
    return Message::tr("Take it slower, until it comes right three times running.");
}

analysis::Finding findingOnPassage(const PracticeLog& practice, const PractisedPassage& passage) {
    const auto holdsAll = [&](const PassageTry& each) { return BarSpan{each.firstBar, each.lastBar} == passage.bars; };
    const double share = passage.seconds / practice.playedSeconds;
    return {.kind = FindingKind::Practice,
            .beats = std::ranges::find_if(passage.tries, holdsAll)->beats,
            .text = passageStory(practice, passage),
            .weight = 2.5 + share / 2,
            .size = share,
            .cause = "passage",
            .advice = adviceOnPassage(passage)};
}

/// Bars that were never played have no place in the take, so this lies on the attempt that went furthest.
analysis::Finding findingOnSession(const PracticeLog& practice) {
    const Attempt& longest =
        *std::ranges::max_element(practice.attempts, {}, [](const Attempt& each) { return each.visits.size(); });
    return {.kind = FindingKind::Practice,
            .beats = longest.beats,
            .text = sentencesOf({overviewText(practice), Message::tr("None goes through more bars than this one."),
                                 untouchedText(practice)}),
            .weight = 2.5,
            .size = longest.duration() / practice.playedSeconds,
            .cause = "session"};
}

} // namespace

void summarisePractice(const Recording& recording, analysis::Findings& findings) {
    constexpr int mostPassages = 3;
    constexpr std::size_t fewestTries = 3;
    constexpr double leastShare = 0.05;
    const PracticeLog practice = practiceOf(recording);
    if (!practice.isSession())
        return;
    const std::vector<Break>& breaks = recording.knownTimeline().breaks();
    const auto isAtBreak = [&](BeatRange place) {
        return std::ranges::any_of(breaks, [&](const Break& gap) { return analysis::overlap(gap.beats, place); });
    };
    std::erase_if(findings, [&](const analysis::Finding& finding) {
        return finding.kind == FindingKind::Restart || finding.kind == FindingKind::Skip ||
               (finding.kind == FindingKind::Hesitation && std::ranges::any_of(finding.allPlaces(), isAtBreak));
    });
    for (int count = 0; const PractisedPassage& passage : practice.passages) {
        if (passage.tries.size() >= fewestTries && passage.seconds >= leastShare * practice.playedSeconds &&
            count++ < mostPassages)
            findings.push_back(findingOnPassage(practice, passage));
    }
    findings.push_back(findingOnSession(practice));
}

} // namespace agogic::feedback
