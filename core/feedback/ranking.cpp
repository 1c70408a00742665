#include "core/feedback/ranking.h"

#include "core/feedback/finders.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

/// In the order of the list.
enum class Part { Praise, Practice, Faults, Unfollowed, Description };

Part partOf(const analysis::Finding& finding) {
    switch (finding.kind) {
    case FindingKind::WellDone:
        return Part::Praise;
    case FindingKind::Practice:
        return Part::Practice;
    case FindingKind::Unfollowed:
        return Part::Unfollowed;
    default:
        return finding.isExpected || finding.kind == FindingKind::Phrasing ? Part::Description : Part::Faults;
    }
}

/// One remark is enough about a way of playing.
bool isHabit(FindingKind kind) {
    using enum FindingKind;
    return kind == Articulation || kind == HandsApart || kind == Pedal || kind == Unobserved || kind == Uneven;
}

/// One small bend of the tempo is not worth a card.
bool isSlightPhrasing(const analysis::Finding& finding) {
    return finding.kind == FindingKind::Phrasing && finding.allPlaces().size() == 1 && finding.size < 1.0 / 6;
}

/// Each further one of a kind counts for less, so that the list does not say one thing ten times.
void discountRepeats(std::vector<ReviewedFinding>& findings) {
    constexpr double repeatShare = 0.8;
    std::ranges::stable_sort(findings, std::greater(), &analysis::Finding::weight);
    std::map<std::pair<Part, FindingKind>, int> counts;
    for (ReviewedFinding& finding : findings) {
        const int earlier = counts[{partOf(finding), finding.kind}]++;
        finding.weight *= std::pow(isHabit(finding.kind) ? repeatShare * repeatShare : repeatShare, earlier);
    }
}

} // namespace

bool isFault(const analysis::Finding& finding) {
    return partOf(finding) == Part::Faults;
}

void rank(std::vector<ReviewedFinding>& findings) {
    constexpr int mostFaults = 5;
    constexpr int mostFaultsInPractice = 2;
    constexpr int mostDescriptions = 2;
    discountRepeats(findings);
    std::ranges::stable_sort(
        findings, {}, [](const ReviewedFinding& finding) { return std::pair(partOf(finding), -finding.weight); });
    std::map<Part, int> counts;
    for (ReviewedFinding& finding : findings) {
        const Part part = partOf(finding);
        if (part == Part::Faults)
            finding.isListed = finding.weight >= leastListedWeight &&
                               counts[part] < (counts[Part::Practice] > 0 ? mostFaultsInPractice : mostFaults);
        else if (part == Part::Description)
            finding.isListed = counts[part] < mostDescriptions && counts[part] + counts[Part::Faults] < mostFaults &&
                               counts[Part::Practice] == 0 && !isSlightPhrasing(finding);
        else
            finding.isListed = true;
        counts[part] += finding.isListed ? 1 : 0;
    }
    std::stable_partition(findings.begin(), findings.end(), std::mem_fn(&ReviewedFinding::isListed));
}

} // namespace agogic::feedback
