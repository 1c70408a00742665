#include "core/feedback/review.h"

#include "core/document/correspondence.h"
#include "core/feedback/finders.h"
#include "core/feedback/lesson_edits.h"
#include "core/feedback/pitch_findings.h"
#include "core/feedback/places.h"
#include "core/feedback/practice/practice_findings.h"
#include "core/feedback/ranking.h"
#include "core/feedback/reference_findings.h"
#include "core/feedback/time_finders.h"
#include "core/feedback/time_findings.h"

namespace agogic::feedback {
namespace {

/// A player who phrases in both time and tone has probably chosen their touch too.
void allowForStyle(MelodyShape melody, analysis::Findings& findings) {
    if (std::ranges::count(findings, FindingKind::Phrasing, &analysis::Finding::kind) == 0 ||
        melody < MelodyShape::Shaped)
        return;
    for (analysis::Finding& finding : findings)
        finding.weight /= finding.kind == FindingKind::Articulation ? 2 : 1;
}

analysis::Findings findingsInTake(const Recording& recording, std::span<const HandOnset> onsets,
                                  const analysis::TempoAnalysis& tempo, const analysis::MarkedLoudness* loudness,
                                  const Applicable<analysis::Intonation>& intonation) {
    const MelodyShape melody = melodyShapeOf(recording, onsets);
    analysis::Findings findings = findingsAboutTime(recording, tempo, melody);
    analysis::Findings ofNotes;
    for (const analysis::Findings& more :
         {loudness != nullptr ? findUnobservedDynamics(recording, *loudness) : analysis::Findings(),
          intonation ? findPitchFaults(recording, *intonation) : analysis::Findings(), findSlips(recording, onsets),
          findOctaveErrors(recording), findImbalance(recording, onsets, melody),
          findFlatMelody(recording, onsets, melody), findArticulation(recording, onsets),
          findPedalFaults(recording, onsets)})
        ofNotes.insert(ofNotes.end(), more.begin(), more.end());
    dropDoubtful(recording, ofNotes);
    std::ranges::move(ofNotes, std::back_inserter(findings));
    allowForStyle(melody, findings);
    std::ranges::copy(findUnfollowed(recording), std::back_inserter(findings));
    std::ranges::stable_sort(findings, {}, [](const analysis::Finding& finding) { return finding.beats.from; });
    return findings;
}

} // namespace

std::vector<ReviewedFinding> Review::shortList() const {
    std::vector<ReviewedFinding> listed;
    std::ranges::copy_if(findings, std::back_inserter(listed), &ReviewedFinding::isListed);
    return listed;
}

analysis::Findings findingsOf(const Recording& recording, const analysis::TempoAnalysis& tempo,
                              const analysis::MarkedLoudness* loudness) {
    return findingsInTake(recording, handOnsetsOf(recording), tempo, loudness, analysis::analyseIntonation(recording));
}

std::vector<RecordingPtr> referencesFor(const Recording& take, std::span<const RecordingPtr> open) {
    using Kind = ReferenceChoice::Kind;
    const ReferenceChoice& wanted = take.lesson.reference;
    std::vector<RecordingPtr> references;
    std::ranges::copy_if(open, std::back_inserter(references), [&](const RecordingPtr& other) {
        const bool sharesScore = other->file == take.scoreFile || (take.score && other->score == take.score);
        const bool isWanted = (wanted.kind == Kind::Model && other->isModel && sharesScore) ||
                              (wanted.kind == Kind::AllOthers && !other->isExcluded) ||
                              (wanted.kind == Kind::OneTake && other->id == wanted.take);
        return isWanted && !other->isSameTake(take) && other->isAnalysable() && areComparable(take, *other);
    });
    return references;
}

Review reviewOf(const analysis::Analysis& analysis, std::vector<RecordingPtr> references) {
    const Recording& recording = *analysis.recording;
    const analysis::MarkedLoudness* loudness = analysis.dynamics ? &*analysis.dynamics : nullptr;
    const std::vector<HandOnset> onsets = handOnsetsOf(recording);
    analysis::Findings findings = findingsInTake(recording, onsets, analysis.tempo, loudness, analysis.intonation);
    if (!references.empty()) {
        analysis::Findings differences = findDifferences(analysis, references);
        std::erase_if(differences, [&](const analysis::Finding& difference) {
            // A target is the tempo to aim for, whatever the teacher's own.
            if (difference.kind == FindingKind::OverallTempo)
                return recording.lesson.targetTempo.has_value();
            // A bar with a stop in it is slower than anyone's, which is no second finding.
            return difference.kind == FindingKind::Departure &&
                   std::ranges::any_of(findings, [&](const analysis::Finding& own) {
                       return own.kind == FindingKind::Hesitation && analysis::overlap(own.beats, difference.beats);
                   });
        });
        dropDoubtful(recording, differences);
        std::ranges::copy(joinedByCause(recording, differences), std::back_inserter(findings));
    }
    summarisePractice(recording, findings);
    std::ranges::copy(findWhatWentWell(analysis, onsets, findings), std::back_inserter(findings));
    Review review{{}, std::move(references)};
    for (const analysis::Finding& finding : findings)
        review.findings.push_back({finding});
    rank(review.findings);
    applyEdits(review.findings, recording);
    return review;
}

} // namespace agogic::feedback
