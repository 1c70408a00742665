#include "core/import/take_placer.h"

#include "core/align/estimated_timeline.h"
#include "core/align/transcription.h"
#include "core/base/messages/number_text.h"
#include "core/music/excerpt.h"

#include <cmath>

namespace agogic::importing {
namespace {

/// A score that was meant as one, and then a written one, comes before one that merely fits more notes.
std::tuple<bool, bool, std::size_t, std::size_t> meritOf(const Reference& reference, const Alignment& alignment) {
    return {reference.isMeantAsScore(), !reference.isPlayed, alignment.count(NoteLabel::Matched),
            alignment.timeline.size()};
}

/// A recording that nobody chose as the score must not leave part of another without beats.
bool coversAll(const Timeline& timeline, const Performance& notes) {
    constexpr double leastShare = 0.95;
    const TimeRange placed{timeline.seconds().front() - 1, timeline.seconds().back() + 1};
    const auto count = std::ranges::count_if(notes.notes, [&](const Note& note) {
        const Break* gap = timeline.breakAt(timeline.beatAt(note.start - 1));
        return placed.contains(note.start) &&
               (gap == nullptr || gap != timeline.breakAt(timeline.beatAt(note.start + 1)));
    });
    return static_cast<double>(count) >= leastShare * static_cast<double>(notes.notes.size());
}

/// No notes can tell 2/4 from 4/4, or crotchets from minims, so the user must have said both. After a restart the bars
/// are counted on, and no longer have the printed numbers.
bool areBarsSure(const align::BeatEstimate& estimate, const SourceRequest& source) {
    const align::BeatCorrections& said = source.corrections.beats;
    const bool isBeatGiven = said.beatsAMinute || said.rate != 1;
    const bool isChecked = said.downbeatSeconds || !said.pins.empty() || source.meter.pickupBeats;
    return source.meter.meter && isBeatGiven && (estimate.isClear || isChecked) && !estimate.hasRestart();
}

/// Says what was tried, and what was found.
QString refusalText(bool isHeard, bool triedOctaves, const QStringList& scores, const align::ClosestFit& closest,
                    const QString& closestScore) {
    // Fewer fit somewhere in any piece.
    constexpr std::size_t fewestWorthNaming = 8;
    QStringList sentences{
        (isHeard ? Text::tr("the music heard in it is not that of the score %1.")
                 : Text::tr("its notes are not those of the score %1."))
            .arg(scores.join(Text::tr(" or "))),
        triedOctaves ? Text::tr("It was searched from start to end, in every key and with either hand an octave off.")
                     : Text::tr("It was searched from start to end, in every key.")};
    if (closest.noteCount < fewestWorthNaming)
        sentences << Text::tr("No passage fits.");
    else
        sentences << (closest.semitones == 0 ? Text::tr("At best, %3 notes from %1 to %2 fit %4.")
                                             : Text::tr("At best, %3 notes from %1 to %2 fit %4 in another key."))
                         .arg(clockText(closest.seconds.from), clockText(closest.seconds.to),
                              QString::number(closest.noteCount), closestScore);
    return (sentences << Text::tr("Is it the right piece?")).join(u' ');
}

} // namespace

TakePlacer::TakePlacer(Draft& draft, TakeResults& results)
    : draft_(draft), recording_(draft.recording), source_(*draft.take), results_(results) {
    if (draft.sharesFile)
        keepOnly(draft.entry->excerpt);
    else
        draft.entry->excerpt.clear();
}

void TakePlacer::keepOnly(const Excerpt& excerpt) {
    draft_.entry->excerpt = recording_.excerpt = excerpt;
    recording_.performance = notesIn(excerpt, results_.notes());
}

void TakePlacer::align(std::span<const Reference> references, bool mayRefuse, const Monitor& monitor) {
    const bool hasGivenBeats = recording_.timeline && recording_.beatOrigin != BeatOrigin::Estimated;
    const Reference* best = nullptr;
    Attempt bestAttempt;
    QStringList misfits;
    bool triedOctaves = true;
    std::pair<align::ClosestFit, QString> closest;
    const auto isLinked = [this](const Reference& reference) {
        return reference.source->scoreId == draft_.entry->score;
    };
    std::vector<std::reference_wrapper<const Reference>> inOrder(references.begin(), references.end());
    std::stable_partition(inOrder.begin(), inOrder.end(), isLinked);
    for (const Reference& reference : inOrder) {
        if (!mayUse(reference) || (hasGivenBeats && !reference.isMeantAsScore()))
            continue;
        // A score that the take was linked to before gives way only to a file that has just been opened.
        if (best != nullptr && isLinked(*best) && !reference.source->isNew)
            continue;
        const Attempt tried = results_.attempt(reference, monitor);
        const bool fits = tried.alignment && suits(reference, *tried.alignment);
        // The other scores of a lesson are those of its other pieces.
        if (!fits && reference.isMeantAsScore() && (!draft_.sharesFile || draft_.chosenScore)) {
            misfits.push_back(reference.name());
            triedOctaves = triedOctaves && !reference.isDoubtful();
            if (!tried.alignment && tried.closest.noteCount > closest.first.noteCount)
                closest = {tried.closest, reference.name()};
        }
        if (fits && (best == nullptr || (isLinked(*best) && isNewerEdition(*reference.source, *best->source)) ||
                     meritOf(reference, *tried.alignment) > meritOf(*best, *bestAttempt.alignment))) {
            best = &reference;
            bestAttempt = tried;
        }
    }
    if (best != nullptr)
        adopt(*best, bestAttempt);
    else if (!misfits.isEmpty() && recording_.timeline)
        recording_.warnings.push_back(Message::tr("Its notes are not those of the score %1, so it keeps its own beats.")
                                          .arg(misfits.join(u", ")));
    else if (!misfits.isEmpty() && mayRefuse)
        recording_.refusal =
            refusalText(recording_.sound != nullptr, triedOctaves, misfits, closest.first, closest.second);
}

bool TakePlacer::mayUse(const Reference& reference) const {
    return reference.source != &source_ && !source_.corrections.ignoresScores &&
           draft_.chosenScore.value_or(reference.source->scoreId) == reference.source->scoreId;
}

bool TakePlacer::suits(const Reference& reference, const Alignment& alignment) const {
    if (draft_.sharesFile && !overlapMostly(alignment.excerpt, draft_.entry->excerpt))
        return false;
    return !reference.isUnasked() || coversAll(alignment.timeline, notesIn(recording_.excerpt, results_.notes()));
}

void TakePlacer::adopt(const Reference& reference, const Attempt& attempt) {
    const Source& score = *reference.source;
    recording_.alignment = attempt.alignment;
    recording_.score = score.scoreId;
    recording_.scoreFile = score.id;
    recording_.writtenScore = score.sharedScore();
    recording_.referencePath = score.path;
    if (!reference.isUnasked())
        draft_.linkTo(score);
    keepOnly(attempt.alignment->excerpt);
    recording_.semitones = attempt.ofSound ? attempt.ofSound->semitones : attempt.alignment->semitones;
    if (recording_.sound && !reference.isDoubtful()) {
        recording_.performance = attempt.ofSound->notes;
        *recording_.tuningHertz *= std::exp2(attempt.ofSound->semitones / 12.0);
    }
    if (draft_.source != draft_.take)
        return;
    const Timeline& timeline = recording_.alignment->timeline;
    recording_.pinKey = reference.pinKey();
    recording_.timeline =
        reference.isPlayed ? withPins(align::onWholeBeats(attempt.ofSound ? align::withEveryBeat(timeline) : timeline),
                                      source_.corrections.pinsOf(recording_.pinKey))
                           : timeline;
    recording_.beatsFile = source_.id;
    recording_.beatsPath = source_.path;
    recording_.beatOrigin = BeatOrigin::Score;
    recording_.meterFile = score.midi() != nullptr || reference.estimate ? score.id : FileId();
    recording_.estimate = reference.estimate;
    // Its own breaks come from the alignment.
    if (recording_.estimate)
        recording_.estimate->interruptions.clear();
    recording_.areBarsUnsure = reference.areBarsUnsure;
    const bool lacksMeter = score.midi() != nullptr && score.midi()->meters.empty();
    recording_.meterOrigin =
        lacksMeter && !score.meter.meter && !reference.isPlayed ? MeterOrigin::Assumed : MeterOrigin::File;
    recording_.warnings += warningsOn(recording_, reference, source_.meter);
}

void TakePlacer::estimate(const Monitor& monitor) {
    const Performance own = notesIn(recording_.excerpt, results_.notes());
    // A damaged project must not have hours of silence filled with beats.
    constexpr double spareSeconds = 120;
    const double end = own.end();
    // Nor must a few notes with hours between them, which have no beat to find.
    constexpr double mostSecondsForNote = 10;
    const std::vector<Note>& notes = own.notes;
    if (!notes.empty() && notes.back().start - notes.front().start >
                              spareSeconds + mostSecondsForNote * static_cast<double>(notes.size()))
        return;
    align::BeatCorrections corrections = source_.corrections.beats;
    std::erase_if(corrections.pins, [&](const align::PinnedBeat& pin) {
        return pin.seconds < -spareSeconds || pin.seconds > end + spareSeconds ||
               !holds(recording_.excerpt, pin.seconds);
    });
    const align::FoundBeats beats = results_.beats(recording_.excerpt, corrections, monitor);
    if (beats.seconds.size() < 2)
        return;
    recording_.timeline = align::timelineOfEstimate(beats, corrections.pins, source_.meter.pickupBeats);
    recording_.beatsFile = recording_.meterFile = source_.id;
    recording_.beatsPath = source_.path;
    recording_.beatOrigin = BeatOrigin::Estimated;
    recording_.estimate = beats.estimate;
    recording_.areBarsUnsure = !areBarsSure(beats.estimate, source_);
    recording_.meterOrigin = source_.meter.meter ? MeterOrigin::Chosen : MeterOrigin::Assumed;
}

} // namespace agogic::importing
