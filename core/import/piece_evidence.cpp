#include "core/import/piece_evidence.h"

#include "core/document/correspondence.h"
#include "core/import/file_names.h"
#include "core/music/score_map.h"

namespace agogic::importing {
namespace {

template <class Predicate>
bool anyPair(RecordingView first, RecordingView second, const Predicate& holds) {
    return std::ranges::any_of(first, [&](const Recording* one) {
        return std::ranges::any_of(second, [&](const Recording* other) { return holds(*one, *other); });
    });
}

bool areAlignedTogether(const Recording& first, const Recording& second) {
    if (!first.timeline || !second.timeline)
        return false;
    return (!first.timeline->scoreMap().measures.empty() && shareScore(*first.timeline, *second.timeline)) ||
           (first.alignment && second.alignment && first.score && first.score == second.score) ||
           (first.alignment && first.scoreFile == second.file) || (second.alignment && second.scoreFile == first.file);
}

/// The first few are enough to know a piece by.
std::vector<const Recording*> someWithNotes(RecordingView recordings) {
    constexpr std::size_t most = 4;
    std::vector<const Recording*> some;
    for (const Recording* recording : recordings) {
        if (some.size() < most && recording->hasOwnNotes() && !recording->performance->notes.empty())
            some.push_back(recording);
    }
    return some;
}

bool knowsBars(const Recording& recording) {
    return recording.meterOrigin != MeterOrigin::Assumed && !recording.areBarsUnsure;
}

/// Files may count a bar in different note values, but 3/4 is never 4/4.
bool differInMeter(const Recording& first, const Recording& second) {
    const auto isTriple = [](const Recording& recording) {
        return recording.knownTimeline().openingBar().meter.numerator % 3 == 0;
    };
    return knowsBars(first) && knowsBars(second) && isTriple(first) != isTriple(second);
}

/// The columns of a table mostly have the same bars, and then the first stands for the rest.
std::vector<const Recording*> distinctInBars(RecordingView recordings) {
    std::vector<const Recording*> distinct(recordings.begin(), recordings.end());
    const auto areAlike = [](const Recording* one, const Recording* other) {
        return one->timeline && other->timeline && one->beatsFile == other->beatsFile && one->column > 0 &&
               one->beatOrigin == BeatOrigin::File && other->beatOrigin == BeatOrigin::File &&
               one->timeline->span() == other->timeline->span() && one->timeline->breaks() == other->timeline->breaks();
    };
    distinct.erase(std::unique(distinct.begin(), distinct.end(), areAlike), distinct.end());
    return distinct;
}

/// For recordings with the same bars and metre. The less else links them, the more their timing must agree.
PieceMatch matchOfShape(std::optional<double> shape, CatalogueMatch numbers, bool areTables, bool shareLentScore) {
    // Values of `shapeSimilarity`. Two of Chopin's mazurkas reach 0.64.
    constexpr double sameUnaided = 0.72;
    constexpr double sameUnderOneName = 0.3;
    constexpr double differentForTables = 0.45;
    if (numbers == CatalogueMatch::Different)
        return shape >= sameUnaided ? PieceMatch::Doubtful : PieceMatch::Different;
    if (numbers == CatalogueMatch::Same || (shareLentScore && !areTables))
        return shape.value_or(1) >= sameUnderOneName ? PieceMatch::Same : PieceMatch::Doubtful;
    if (shape >= sameUnaided)
        return PieceMatch::Same;
    return areTables && shape && *shape < differentForTables ? PieceMatch::Different : PieceMatch::Doubtful;
}

PieceVerdict compareTiming(RecordingView first, RecordingView second) {
    constexpr std::size_t fewestInTable = 3;
    const Recording* one = nullptr;
    const Recording* other = nullptr;
    const bool correspond =
        anyPair(distinctInBars(first), distinctInBars(second), [&](const Recording& a, const Recording& b) {
            std::tie(one, other) = std::pair(&a, &b);
            return haveSameBars(a, b);
        });
    if (!correspond || differInMeter(*one, *other))
        return {};
    const std::optional<double> shape = shapeSimilarity(first, second, *one);
    return {matchOfShape(shape, compareCatalogueNumbers(one->path, other->path),
                         std::min(first.size(), second.size()) >= fewestInTable,
                         one->score && one->score == other->score),
            shape.value_or(0)};
}

} // namespace

const NoteFingerprint& PieceEvidence::fingerprintOf(const Recording& recording) {
    return fingerprints_.try_emplace(&recording, *recording.performance).first->second;
}

std::optional<double> PieceEvidence::noteOverlap(RecordingView first, RecordingView second) {
    std::optional<double> most;
    for (const Recording* one : someWithNotes(first)) {
        for (const Recording* other : someWithNotes(second))
            most = std::max(most.value_or(0), fingerprintOf(*one).overlap(fingerprintOf(*other)));
    }
    return most;
}

PieceVerdict PieceEvidence::compare(RecordingView first, RecordingView second) {
    // Two pieces for beginners may have one accompaniment. Two editions of a piece have far more in common.
    constexpr double leastOverlapOfTwoScores = 0.5;
    if (anyPair(first, second, areAlignedTogether))
        return {PieceMatch::Same, HUGE_VAL};
    const std::optional<double> overlap = noteOverlap(first, second);
    if (!overlap)
        return compareTiming(first, second);
    const auto bothHave = [&](const auto& quality) {
        return std::ranges::any_of(first, quality) && std::ranges::any_of(second, quality);
    };
    if (bothHave(&Recording::hasAlignedNotes))
        return {*overlap >= leastOverlapOfTwoScores ? PieceMatch::Same : PieceMatch::Different, *overlap};
    if (*overlap >= NoteFingerprint::leastOverlapOfOnePiece)
        return {PieceMatch::Same, *overlap};
    // Notes that were only heard have faults that spoil most runs.
    const double mostOfTwoPieces =
        NoteFingerprint::mostOverlapOfTwoPieces / (bothHave(&Recording::hasVelocities) ? 1 : 3);
    const PieceVerdict byNotes{*overlap > mostOfTwoPieces ? PieceMatch::Doubtful : PieceMatch::Different, *overlap};
    if (byNotes.match == PieceMatch::Different && bothHave(&Recording::hasVelocities))
        return byNotes;
    const PieceVerdict byTiming = compareTiming(first, second);
    return byTiming.match == PieceMatch::Same ? byTiming : byNotes;
}

} // namespace agogic::importing
