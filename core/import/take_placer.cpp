#include "core/import/take_placer.h"

#include "core/align/estimated_timeline.h"
#include "core/align/notes/note_alignment.h"
#include "core/align/transcription.h"

#include "core/import/cache/cached.h"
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

} // namespace

TakePlacer::TakePlacer(Draft& draft, TakeCache& cache)
    : draft_(draft), recording_(draft.recording), source_(*draft.take), cache_(cache),
      earlier_(std::exchange(cache.attempts, {})) {}

const Performance& TakePlacer::ownNotes() const {
    return recording_.sound ? recording_.sound->notes : std::get<formats::MidiFile>(*source_.content).performance;
}

void TakePlacer::align(std::span<const Reference> references, bool mayRefuse, const Monitor& monitor) {
    const bool hasGivenBeats = recording_.timeline && recording_.beatOrigin != BeatOrigin::Estimated;
    const Reference* best = nullptr;
    Attempt bestAttempt;
    QStringList misfits;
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
        const Attempt tried = attempt(reference, monitor);
        if (!tried.alignment && reference.isMeantAsScore())
            misfits.push_back(reference.name());
        if (tried.alignment && (!reference.isUnasked() || coversAll(tried.alignment->timeline, ownNotes())) &&
            (best == nullptr || (isLinked(*best) && isNewerEdition(*reference.source, *best->source)) ||
             meritOf(reference, *tried.alignment) > meritOf(*best, *bestAttempt.alignment))) {
            best = &reference;
            bestAttempt = tried;
        }
    }
    const QString names = misfits.join(Text::tr(" or "));
    if (best != nullptr)
        adopt(*best, bestAttempt);
    else if (!misfits.isEmpty() && recording_.timeline)
        recording_.warnings.push_back(Message::tr("Its notes are not those of the score %1, so it keeps its own beats.")
                                          .arg(misfits.join(u", ")));
    else if (!misfits.isEmpty() && mayRefuse)
        recording_.refusal =
            (recording_.sound ? Text::tr("the music heard in it is not that of the score %1. Is it the right piece?")
                              : Text::tr("its notes are not those of the score %1. Is it the right piece?"))
                .arg(names);
}

bool TakePlacer::mayUse(const Reference& reference) const {
    return reference.source != &source_ && !source_.corrections.ignoresScores &&
           draft_.chosenScore.value_or(reference.source->scoreId) == reference.source->scoreId;
}

TakePlacer::Attempt TakePlacer::attempt(const Reference& reference, const Monitor& monitor) {
    // The same notes give another result once the user has chosen them as the score.
    Attempt attempt{packed(reference.digest, reference.isDoubtful()), source_.corrections.pinsOf(reference.pinKey())};
    const auto same = std::ranges::find_if(earlier_, [&](const Attempt& other) {
        return other.scoreDigest == attempt.scoreDigest && other.pins == attempt.pins;
    });
    if (same != earlier_.end()) {
        attempt = *same;
    } else if (!recording_.sound && !reference.isDoubtful()) {
        if (auto found = align::alignInAnyOctave(*reference.notation, ownNotes(), attempt.pins, monitor))
            attempt.alignment = std::make_shared<const Alignment>(std::move(*found));
    } else if (auto found =
                   cached(cache_.disk, diskKeyOf(source_, "alignment" + packed(attempt.scoreDigest, attempt.pins)),
                          [&] { return alignByEar(reference, attempt.pins, monitor); })) {
        attempt.ofSound = std::make_shared<const align::SoundAlignment>(std::move(*found));
        attempt.alignment = {attempt.ofSound, &attempt.ofSound->alignment};
    }
    return cache_.attempts.emplace_back(std::move(attempt));
}

std::optional<align::SoundAlignment> TakePlacer::alignByEar(const Reference& reference, const TimingPins& pins,
                                                            const Monitor& monitor) const {
    const align::ScoreOrigin origin = reference.isDoubtful() ? align::ScoreOrigin::Heard : align::ScoreOrigin::Written;
    if (recording_.sound)
        return align::alignSound(*reference.notation, origin, recording_.sound->onsets, pins, monitor);
    std::vector<HeardOnset> onsets;
    for (const Note& note : ownNotes().notes) {
        if (!note.isDrum())
            onsets.push_back({note.start, note.pitch});
    }
    return align::alignSound(*reference.notation, origin, onsets, pins, monitor);
}

void TakePlacer::adopt(const Reference& reference, const Attempt& attempt) {
    const Source& score = *reference.source;
    recording_.alignment = attempt.alignment;
    recording_.score = score.scoreId;
    recording_.scoreFile = score.id;
    recording_.referencePath = score.path;
    if (!reference.isUnasked())
        draft_.linkTo(score);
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
    std::optional<TakeCache::Estimate>& known = cache_.estimate;
    // A damaged project must not have hours of silence filled with beats.
    constexpr double spareSeconds = 120;
    const double end = ownNotes().end();
    // Nor must a few notes with hours between them, which have no beat to find.
    constexpr double mostSecondsForNote = 10;
    const std::vector<Note>& notes = ownNotes().notes;
    if (!notes.empty() && notes.back().start - notes.front().start >
                              spareSeconds + mostSecondsForNote * static_cast<double>(notes.size()))
        return;
    align::BeatCorrections corrections = source_.corrections.beats;
    std::erase_if(corrections.pins, [&](const align::PinnedBeat& pin) {
        return pin.seconds < -spareSeconds || pin.seconds > end + spareSeconds;
    });
    if (!known || known->meter != source_.meter.meter || known->corrections != corrections)
        known = {source_.meter.meter, corrections,
                 cached(cache_.disk, diskKeyOf(source_, "beats" + packed(source_.meter.meter, corrections)),
                        [&] { return align::findBeats(ownNotes(), source_.meter.meter, corrections, monitor); })};
    if (known->beats.seconds.size() < 2)
        return;
    recording_.timeline = align::timelineOfEstimate(known->beats, corrections.pins, source_.meter.pickupBeats);
    recording_.beatsFile = recording_.meterFile = source_.id;
    recording_.beatsPath = source_.path;
    recording_.beatOrigin = BeatOrigin::Estimated;
    recording_.estimate = known->beats.estimate;
    recording_.areBarsUnsure = !areBarsSure(known->beats.estimate, source_);
    recording_.meterOrigin = source_.meter.meter ? MeterOrigin::Chosen : MeterOrigin::Assumed;
}

} // namespace agogic::importing
