#include "core/feedback/practice/practice_findings.h"

#include "core/base/messages/sentences.h"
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

analysis::Finding findingOnSession(const Timeline& timeline, const PracticeLog& practice) {
    return {.kind = FindingKind::Practice,
            .beats = timeline.span(),
            .text = sentencesOf({overviewText(practice), untouchedText(practice)}),
            .weight = 3,
            .size = 1,
            .cause = "session"};
}

/// Practice is meant to change its tempo and to go wrong at times. Only what keeps going wrong is worth a word.
bool isPartOfPractising(const analysis::Finding& finding) {
    constexpr std::size_t fewestPlaces = 3;
    const bool isHabit = finding.kind == FindingKind::Shaping || finding.kind == FindingKind::Balance;
    return analysis::isOfTiming(finding.kind) || finding.kind == FindingKind::Pace ||
           (finding.allPlaces().size() < fewestPlaces && !isHabit);
}

} // namespace

void summarisePractice(const Recording& recording, analysis::Findings& findings) {
    constexpr int mostPassages = 3;
    constexpr std::size_t fewestTries = 3;
    constexpr double leastShare = 0.05;
    // Too little of any weight for the short list.
    constexpr double practisingShare = 0.1;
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
    for (analysis::Finding& finding : findings)
        finding.weight *= isPartOfPractising(finding) ? practisingShare : 1;
    for (int count = 0; const PractisedPassage& passage : practice.passages) {
        if (passage.tries.size() >= fewestTries && passage.seconds >= leastShare * practice.playedSeconds &&
            count++ < mostPassages)
            findings.push_back(findingOnPassage(practice, passage));
    }
    findings.push_back(findingOnSession(recording.knownTimeline(), practice));
}

} // namespace agogic::feedback
