#include "core/analysis/score/played_score.h"

#include "core/base/tolerances.h"
#include "core/music/route_layout.h"
#include "core/music/unfolding.h"

#include <QFileInfo>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace agogic::analysis {
namespace {

/// What was played of a measure's beats. The last note before a jump sounds on to the end of its beat.
BeatRange playedPartOf(const Timeline& timeline, BeatRange beats) {
    BeatRange part{std::max<double>(beats.from, timeline.span().from), beats.to};
    if (timeline.span().to < beats.from - beatTolerance)
        part.to = part.from;
    for (const Break& gap : timeline.breaks()) {
        if (gap.kind == Break::Kind::Stop || gap.beats.to < beats.from + beatTolerance || gap.beats.from >= beats.to)
            continue;
        if (gap.beats.from < beats.from - beatTolerance)
            part.from = std::max(part.from, gap.beats.to);
        else if (gap.beats.to > beats.to - beatTolerance)
            part.to = std::min<double>(part.to, std::floor(gap.beats.from + beatTolerance) + 1);
    }
    part.from = part.from < beats.from + beatTolerance ? beats.from : part.from;
    part.to = part.to > beats.to - beatTolerance ? beats.to : part.to;
    return part.length() > beatTolerance ? part : BeatRange{beats.from, beats.from};
}

bool isSameVoice(const WrittenNote& first, const WrittenNote& second, int semitones) {
    return first.pitch + semitones == second.pitch && first.staff == second.staff && first.voice == second.voice;
}

std::vector<std::size_t> inOrderOfPosition(const std::vector<WrittenNote>& notes) {
    std::vector<std::size_t> order(notes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return notes[index].position; });
    return order;
}

} // namespace

PlayedScore::PlayedScore(RecordingPtr recording) : recording_(std::move(recording)), times_(notation().size()) {
    const Timeline& timeline = recording_->knownTimeline();
    for (const Measure& measure : notation())
        isLinked_.emplace_back(measure.notes.size());
    for (const MeasureBeats& lent : recording_->lentMeasures)
        addOccurrence(lent.measure, lent.beats);

    std::vector<double> positions;
    const RouteLayout page(notation(), writtenOrder(notation()));
    for (const PlayedMeasure& played :
         recording_->alignment ? timeline.scoreMap().measures : std::vector<PlayedMeasure>()) {
        const Quarters end = timeline.bars().quartersAt(played.startBeat) + played.quarters;
        addOccurrence(page.stepAt(played.writtenPlace), {played.startBeat, timeline.bars().beatAtQuarters(end)});
        positions.resize(occurrences_.size(), played.position);
    }
    if (recording_->hasAlignedNotes() && !occurrences_.empty())
        linkNotes(positions);
    followTies();
    takeStock();
}

void PlayedScore::takeStock() {
    constexpr double fewShare = 0.03;
    double notes = 0;
    double unreached = 0;
    for (std::size_t index = 0; index < occurrences_.size(); ++index) {
        const Occurrence& occurrence = occurrences_[index];
        for (std::size_t note = 0; note < occurrence.notes.size(); ++note) {
            if (occurrence.notes[note].aligned || !recording_->hasAlignedNotes())
                isLinked_[occurrence.measure][note] = true;
            ++notes;
            unreached += wasReached({index, note}) || written({index, note}).isUnprinted ? 0 : 1;
        }
    }
    leavesOutMuch_ = unreached > fewShare * notes;
    for (std::size_t measure = 0; measure < notation().size(); ++measure)
        leavesOutMuch_ = leavesOutMuch_ || (times_[measure].empty() && !notation()[measure].notes.empty());
}

void PlayedScore::addOccurrence(std::size_t measure, BeatRange beats) {
    if (!occurrences_.empty())
        beats.from = std::max(beats.from, occurrences_.back().beats.to);
    if (beats.length() < beatTolerance || notation()[measure].length <= 0)
        return;
    Occurrence occurrence{measure, beats, playedPartOf(*recording_->timeline, beats)};
    if (!occurrences_.empty())
        occurrence.run = occurrences_.back().run + (measure > occurrences_.back().measure ? 0 : 1);
    for (const WrittenNote& note : notation()[measure].notes)
        occurrence.notes.push_back({occurrence.beatAt(note.position / notation()[measure].length)});
    if (occurrence.wasPlayed())
        times_[measure].push_back(occurrences_.size());
    occurrences_.push_back(std::move(occurrence));
}

// A position comes again after each restart, so of the measures that hold it the nearest in time is taken.
void PlayedScore::linkNotes(std::span<const double> positions) {
    const Timeline& timeline = *recording_->timeline;
    std::map<double, std::vector<std::size_t>> byPosition;
    for (std::size_t index = 0; index < positions.size(); ++index)
        byPosition[std::round(positions[index] / positionTolerance) * positionTolerance].push_back(index);

    for (std::size_t index = 0; index < recording_->alignment->notes.size(); ++index) {
        const AlignedNote& note = recording_->alignment->notes[index];
        if (!note.seconds) {
            linkLeftOut(*note.written);
            continue;
        }
        const double beat = timeline.beatAt(*note.seconds);
        if (note.label == NoteLabel::Extra && !isBetweenAttempts(note, timeline))
            occurrences_[occurrenceAt(beat)].extras.push_back(index);
        if (!note.written)
            continue;
        // A grace note may stand at the very end of the measure before.
        std::vector<std::size_t> candidates;
        auto start = byPosition.upper_bound(note.written->position + 2 * positionTolerance);
        for (int back = 0; back < 2 && start != byPosition.begin(); ++back)
            std::ranges::copy((--start)->second, std::back_inserter(candidates));
        std::ranges::stable_sort(candidates, {}, [&](std::size_t each) {
            const Occurrence& occurrence = occurrences_[each];
            return std::abs(
                occurrence.beatAt((note.written->position - positions[each]) / notation()[occurrence.measure].length) -
                beat);
        });
        candidates.resize(std::min<std::size_t>(candidates.size(), 2));
        std::ignore = std::ranges::any_of(candidates, [&](std::size_t each) {
            return claim(occurrences_[each], note.written->position - positions[each], index);
        });
    }
}

bool PlayedScore::claim(Occurrence& occurrence, double position, std::size_t aligned) {
    const Alignment& alignment = *recording_->alignment;
    const std::vector<WrittenNote>& notes = notation()[occurrence.measure].notes;
    const WrittenNote& wanted = *alignment.notes[aligned].written;
    // A grace note that is tied to its main note is no longer one in the alignment.
    for (const bool mindsGraces : {true, false}) {
        for (std::size_t note = 0; note < notes.size(); ++note) {
            if (!occurrence.notes[note].aligned && std::abs(notes[note].position - position) < placeTolerance &&
                isSameVoice(notes[note], wanted, alignment.semitones) &&
                (!mindsGraces || (notes[note].isGrace == wanted.isGrace && notes[note].endsTie == wanted.endsTie))) {
                occurrence.notes[note].aligned = aligned;
                return true;
            }
        }
    }
    return false;
}

// A note of a passage that was not played has no time, but it names its bar.
void PlayedScore::linkLeftOut(const PlacedNote& note) {
    for (std::size_t index = 0; index < notation().size(); ++index) {
        const Measure& measure = notation()[index];
        if (measure.number != note.bar.number || measure.movement.number != note.bar.movement.number)
            continue;
        for (const std::size_t each : inOrderOfPosition(measure.notes)) {
            if (!isLinked_[index][each] && measure.notes[each].endsTie == note.endsTie &&
                isSameVoice(measure.notes[each], note, recording_->alignment->semitones)) {
                isLinked_[index][each] = true;
                return;
            }
        }
    }
}

void PlayedScore::followTies() {
    std::map<int, PlayedNote> open;
    for (Occurrence& occurrence : occurrences_) {
        const std::vector<WrittenNote>& notes = notation()[occurrence.measure].notes;
        for (const std::size_t index : inOrderOfPosition(notes)) {
            PlayedNote& note = occurrence.notes[index];
            const auto held = open.find(notes[index].pitch);
            if (notes[index].endsTie && !note.aligned && held != open.end())
                note = {note.beat, held->second.aligned, held->second.tiedFrom.value_or(held->second.beat)};
            if (notes[index].startsTie)
                open[notes[index].pitch] = note;
        }
    }
    std::map<int, bool> isOpenLinked;
    for (std::size_t measure = 0; measure < notation().size(); ++measure) {
        const std::vector<WrittenNote>& notes = notation()[measure].notes;
        for (const std::size_t index : inOrderOfPosition(notes)) {
            if (notes[index].endsTie && isOpenLinked[notes[index].pitch])
                isLinked_[measure][index] = true;
            if (notes[index].startsTie)
                isOpenLinked[notes[index].pitch] = isLinked_[measure][index];
        }
    }
}

std::size_t PlayedScore::occurrenceAt(double beat) const {
    const auto next = std::ranges::upper_bound(occurrences_.begin() + 1, occurrences_.end(), beat + beatTolerance, {},
                                               [](const Occurrence& each) { return each.beats.from.value(); });
    return static_cast<std::size_t>(next - occurrences_.begin()) - 1;
}

const AlignedNote* PlayedScore::aligned(PlayedNoteIndex index) const {
    const std::optional<std::size_t> note = played(index).aligned;
    return note ? &recording_->alignment->notes[*note] : nullptr;
}

const Note* PlayedScore::struck(PlayedNoteIndex index) const {
    const AlignedNote* note = aligned(index);
    return note != nullptr && note->played ? &recording_->performance->notes[*note->played] : nullptr;
}

bool PlayedScore::wasReached(PlayedNoteIndex index) const {
    const Occurrence& occurrence = occurrences_[index.occurrence];
    const AlignedNote* note = aligned(index);
    if (note == nullptr)
        return !recording_->hasAlignedNotes() && !written(index).isCue &&
               occurrence.played.contains(played(index).beat + beatInset);
    if (note->label != NoteLabel::LeftOut)
        return true;
    // Of two voices in unison, one key serves both.
    for (std::size_t other = 0; other < occurrence.notes.size(); ++other) {
        const PlayedNoteIndex twin{index.occurrence, other};
        if (written(twin).pitch == written(index).pitch && aligned(twin) != nullptr &&
            aligned(twin)->label != NoteLabel::LeftOut && std::abs(played(twin).beat - played(index).beat) < beatInset)
            return true;
    }
    return false;
}

std::vector<PlayedNoteIndex> PlayedScore::chordAt(std::size_t occurrence, double beat) const {
    std::vector<PlayedNoteIndex> chord;
    for (std::size_t note = 0; note < occurrences_[occurrence].notes.size(); ++note) {
        const PlayedNoteIndex index{occurrence, note};
        if (std::abs(played(index).beat - beat) < beatInset && !written(index).isUnprinted)
            chord.push_back(index);
    }
    std::ranges::stable_sort(chord, std::greater(), [&](PlayedNoteIndex index) { return written(index).pitch; });
    return chord;
}

double PlayedScore::cueBeatOf(PlayedNoteIndex index) const {
    const Timeline& timeline = *recording_->timeline;
    double seconds = timeline.secondsAt(played(index).beat);
    for (const PlayedNoteIndex each : chordAt(index.occurrence, played(index).beat)) {
        const Note* key =
            played(each).isTiedOver() || (written(each).isGrace && each != index) ? nullptr : struck(each);
        seconds = key != nullptr ? std::min(seconds, key->start) : seconds;
    }
    return timeline.beatAt(seconds - timeTolerance);
}

std::optional<PlayedNoteIndex> PlayedScore::onsetFrom(double beat, int steps) const {
    const int way = steps < 0 ? -1 : 1;
    const double limit = beat + (steps == 0 ? -1 : way) * beatInset;
    for (auto index = static_cast<std::ptrdiff_t>(occurrenceAt(beat)); index >= 0 && index < std::ssize(occurrences_);
         index += way) {
        const auto occurrence = static_cast<std::size_t>(index);
        std::optional<double> nearest;
        for (std::size_t note = 0; note < occurrences_[occurrence].notes.size(); ++note) {
            const double there = played({occurrence, note}).beat;
            if (way * (there - limit) > 0 && (!nearest || way * (there - *nearest) < 0) &&
                !written({occurrence, note}).isUnprinted && wasReached({occurrence, note}))
                nearest = there;
        }
        if (nearest)
            return std::abs(steps) > 1 ? onsetFrom(*nearest, steps - way) : chordAt(occurrence, *nearest).front();
    }
    return std::nullopt;
}

PlayedNoteIndex PlayedScore::neighbourInChord(PlayedNoteIndex index, bool goesDown) const {
    const std::vector<PlayedNoteIndex> chord = chordAt(index.occurrence, played(index).beat);
    const auto place = static_cast<std::size_t>(std::ranges::find(chord, index) - chord.begin());
    return chord.empty() ? index : chord[(place + (goesDown ? 1 : chord.size() - 1)) % chord.size()];
}

QString whyNoNotation(const Recording& recording) {
    const bool hasPlaces = recording.timeline && (recording.alignment || !recording.lentMeasures.empty());
    if (recording.writtenScore && hasPlaces)
        return {};
    const QString score = recording.referencePath.isEmpty() ? recording.scorePath : recording.referencePath;
    if (score.isEmpty())
        return Text::tr("This recording has no score. Open the piece as MusicXML, MEI or kern to see it on the page.");
    return Text::tr(
               "%1 holds notes but no notation, so there is no page to show. Open the piece as MusicXML, MEI or kern.")
        .arg(QFileInfo(score).fileName());
}

} // namespace agogic::analysis
