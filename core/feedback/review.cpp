#include "core/feedback/review.h"

#include "core/analysis/beat_faults.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/finders.h"
#include "core/feedback/lesson_edits.h"
#include "core/feedback/reference_findings.h"
#include "core/feedback/time_findings.h"

namespace agogic::feedback {
namespace {

using enum FindingKind;

void dropDoubtful(const Recording& recording, analysis::Findings& findings) {
    std::vector<BeatRange> doubts = analysis::impossibleBeats(recording);
    for (const TimeRange& unsure : recording.alignment ? recording.alignment->unsure : std::vector<TimeRange>())
        doubts.push_back(beatsOf(recording.knownTimeline(), unsure));
    std::erase_if(findings, [&](const analysis::Finding& finding) {
        double doubted = 0;
        for (const BeatRange& doubt : doubts)
            doubted += std::max(0.0, std::min<double>(doubt.to + 1, finding.beats.to) -
                                         std::max<double>(doubt.from - 1, finding.beats.from));
        // These rest on the middle of many bars, which a few in doubt do not move.
        return doubted > (finding.kind == Drift || finding.kind == OverallTempo || finding.kind == Pace
                              ? finding.beats.length() / 4
                              : 0);
    });
}

/// One place is enough to talk about a way of playing.
bool isHabit(analysis::Finding::Kind kind) {
    return kind == Balance || kind == Articulation || kind == HandsApart || kind == Pedal;
}

/// Each further one of a kind counts for less, so that the list does not say one thing ten times.
void rank(std::vector<ReviewedFinding>& findings) {
    constexpr double repeatShare = 0.75;
    constexpr double leastListed = 0.25;
    constexpr int mostListed = 8;
    std::ranges::stable_sort(findings, std::greater(), &analysis::Finding::weight);
    std::map<analysis::Finding::Kind, int> counts;
    for (ReviewedFinding& finding : findings)
        finding.weight *=
            std::pow(isHabit(finding.kind) ? repeatShare * repeatShare : repeatShare, counts[finding.kind]++);
    std::ranges::stable_sort(findings, std::greater(), &analysis::Finding::weight);
    for (int place = 0; ReviewedFinding & finding : findings)
        finding.isListed = place++ < mostListed && finding.weight >= leastListed;
}

} // namespace

std::vector<ReviewedFinding> Review::shortList() const {
    std::vector<ReviewedFinding> listed;
    std::ranges::copy_if(findings, std::back_inserter(listed), &ReviewedFinding::isListed);
    return listed;
}

analysis::Findings findingsOf(const Recording& recording, const analysis::TempoAnalysis& tempo,
                              const analysis::MarkedLoudness* loudness) {
    analysis::Findings findings = findingsAboutTime(recording, tempo);
    for (const analysis::Findings& more :
         {loudness != nullptr ? findUnobservedDynamics(recording, *loudness) : analysis::Findings(),
          findSlips(recording), findOctaveErrors(recording), findImbalance(recording), findArticulation(recording),
          findHeldPedal(recording)})
        findings.insert(findings.end(), more.begin(), more.end());
    dropDoubtful(recording, findings);
    std::ranges::stable_sort(findings, {}, [](const analysis::Finding& finding) { return finding.beats.from; });
    return findings;
}

std::vector<RecordingPtr> referencesFor(const Recording& take, std::span<const RecordingPtr> open) {
    using Kind = ReferenceChoice::Kind;
    const ReferenceChoice& wanted = take.lesson.reference;
    std::vector<RecordingPtr> references;
    std::ranges::copy_if(open, std::back_inserter(references), [&](const RecordingPtr& other) {
        const bool isWanted = (wanted.kind == Kind::Model && other->isModel && other->file == take.scoreFile) ||
                              (wanted.kind == Kind::AllOthers && !other->isExcluded) ||
                              (wanted.kind == Kind::OneTake && other->id == wanted.take);
        return isWanted && !other->isSameTake(take) && other->isAnalysable() && areComparable(take, *other);
    });
    return references;
}

Review reviewOf(const analysis::Analysis& analysis, std::vector<RecordingPtr> references) {
    const Recording& recording = *analysis.recording;
    analysis::Findings findings =
        findingsOf(recording, analysis.tempo, analysis.dynamics ? &*analysis.dynamics : nullptr);
    if (!references.empty()) {
        analysis::Findings differences = findDifferences(analysis, references);
        // A bar with a stop in it is slower than anyone's, which is no second finding.
        std::erase_if(differences, [&](const analysis::Finding& difference) {
            return difference.kind == Departure && std::ranges::any_of(findings, [&](const analysis::Finding& own) {
                       return own.kind == Hesitation && analysis::overlap(own.beats, difference.beats);
                   });
        });
        dropDoubtful(recording, differences);
        findings.insert(findings.end(), differences.begin(), differences.end());
    }
    Review review{{}, std::move(references)};
    for (const analysis::Finding& finding : findings)
        review.findings.push_back({finding});
    rank(review.findings);
    applyEdits(review.findings, recording);
    return review;
}

} // namespace agogic::feedback
