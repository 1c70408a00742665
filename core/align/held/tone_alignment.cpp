#include "core/align/held/tone_alignment.h"

#include "core/align/audio/heard_labels.h"
#include "core/align/held/part_search.h"
#include "core/align/notes/passage_alignment.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/models/pitch/note_pitch.h"

#include <cmath>
#include <set>

namespace agogic::align {
namespace {

/// At this, no note counts as missed or extra: a part that is followed as a whole cannot tell.
constexpr double heldConfidence = 0.5;

double secondsOfStep(std::size_t step) {
    return static_cast<double>(step) * Tones::chromaStepSeconds;
}

/// The path as if its notes had been struck, for the aligner of notes to cut into passages.
struct StruckPath {
    explicit StruckPath(const FollowedPart& followed) {
        for (const HeldChord& held : followed.path.chords) {
            AlignmentStep::Move move = held.isJump ? AlignmentStep::Move::Jumped : AlignmentStep::Move::WentOn;
            const PitchSet& wanted = followed.part.graph.chords()[held.chord].wanted;
            for (std::size_t pitch = 0; pitch < wanted.size(); ++pitch) {
                if (!wanted[pitch])
                    continue;
                onsets.push_back(
                    {secondsOfStep(held.first), static_cast<std::uint8_t>(pitch), onsets.size(), heldConfidence});
                steps.push_back({held.chord, std::exchange(move, AlignmentStep::Move::Stayed), true});
            }
        }
    }

    std::vector<NoteOnset> onsets;
    std::vector<AlignmentStep> steps;
};

MatchedPassage pairedByPlace(const Notation& notation, const std::set<int>& staves, const Passage& passage,
                             std::span<const NoteOnset> all) {
    MatchedPassage matched{passage.route,
                           all.subspan(passage.firstOnset, passage.endOnset - passage.firstOnset),
                           writtenNotesOf(notation, passage),
                           {},
                           risingMedians(passage.anchors)};
    std::vector<bool> isTaken(matched.onsets.size());
    for (const WrittenNote& note : matched.written) {
        std::optional<std::size_t>& paired = matched.struckBy.emplace_back();
        const auto anchor =
            std::ranges::lower_bound(matched.anchors, note.position - positionTolerance, {}, &Anchor::position);
        if (anchor == matched.anchors.end() || anchor->position > note.position + positionTolerance || note.isGrace ||
            !staves.contains(note.staff))
            continue;
        auto index = static_cast<std::size_t>(
            std::ranges::lower_bound(matched.onsets, anchor->seconds - timeTolerance, {}, &NoteOnset::seconds) -
            matched.onsets.begin());
        for (; index < isTaken.size() && matched.onsets[index].seconds < anchor->seconds + timeTolerance && !paired;
             ++index) {
            if (matched.onsets[index].pitch == note.pitch && !isTaken[index]) {
                paired = index;
                isTaken[index] = true;
            }
        }
    }
    return matched;
}

/// Where several chords in a row explain their sound no better than nothing would.
std::vector<TimeRange> unsureStretchesOf(const FollowedPart& followed) {
    constexpr std::size_t window = 6;
    // Quick chords ring on into each other, and fit their own notes less well than a melody does.
    const double leastFit = followed.texture == ToneEvidence::Texture::Melody ? -0.1 : -0.35;
    const std::vector<HeldChord>& chords = followed.path.chords;
    std::vector<TimeRange> ranges;
    for (std::size_t first = 0; first + window <= chords.size(); ++first) {
        if (mean(std::span(followed.fits).subspan(first, window)) >= leastFit)
            continue;
        const TimeRange seconds{secondsOfStep(chords[first].first), secondsOfStep(chords[first + window - 1].first)};
        if (ranges.empty() || seconds.from > ranges.back().to)
            ranges.push_back(seconds);
        ranges.back().to = seconds.to;
    }
    return ranges;
}

/// How far above the score it usually sounds. A melody tells its octave too.
double usualOffsetOf(const FollowedPart& followed, const Tones& tones) {
    const std::vector<HeldChord>& chords = followed.path.chords;
    std::vector<double> offsets;
    std::vector<double> octaves;
    for (const HeldChord& held : chords) {
        const double before = offsets.empty() ? 0 : offsets.back();
        offsets.push_back(before + std::remainder(static_cast<double>(held.key) / 2 - before, 12));
        const double top = followed.part.topPitchOf(held.chord);
        // Soon after its start, since the rest of its time may be a silence.
        const std::size_t step = 2 * held.first + std::min<std::size_t>(held.end - held.first, 15);
        if (followed.texture == ToneEvidence::Texture::Melody && tones.clarities[step] > 0.8F)
            octaves.push_back(std::round((tones.pitches[step] - top - offsets.back()) / 12));
    }
    // The key that they set out in is the one that they meant.
    offsets.resize(std::min<std::size_t>(offsets.size(), 12));
    return median(offsets) + 12 * std::round(median(octaves));
}

/// In a hall, a short note is easily mistaken for the one before, or for an open string that rings on.
bool isPlainlyWrong(double semitonesOff, double heldSeconds) {
    constexpr double widestStep = 2.5;
    return std::abs(semitonesOff) >= models::wrongNoteSemitones &&
           heldSeconds >= (std::abs(semitonesOff) <= widestStep ? 0.25 : 0.4);
}

/// Gives each note of a melody its true end, and the pitch that it had if that is nearer to another note.
void measureMelody(SoundAlignment& result, const FollowedPart& followed, const Tones& tones, double offset) {
    std::vector<AlignedNote*> measured;
    std::vector<double> offsets;
    std::vector<int> pitches;
    for (AlignedNote& note : result.alignment.notes) {
        if (!note.played)
            continue;
        Note& key = result.notes.notes[*note.played];
        const HeldChord& held =
            *std::ranges::lower_bound(followed.path.chords, key.start - timeTolerance, {},
                                      [](const HeldChord& each) { return secondsOfStep(each.first); });
        const double shift = offset + std::remainder(static_cast<double>(held.key) / 2 - offset, 12);
        if (const std::optional<models::NotePitch> pitch =
                models::measureNotePitch(tones, key.start, secondsOfStep(held.end), key.pitch + shift)) {
            key.end = pitch->endSeconds;
            measured.push_back(&note);
            offsets.push_back(pitch->centre - key.pitch);
            pitches.push_back(key.pitch);
        }
    }
    const std::vector<double> tunings = models::ownTuningOf(offsets, pitches);
    if (!tunings.empty())
        result.semitones = static_cast<int>(std::lround(tunings.front()));
    for (std::size_t index = 0; index < measured.size(); ++index) {
        Note& key = result.notes.notes[*measured[index]->played];
        const double off = offsets[index] - tunings[index];
        if (!isPlainlyWrong(off, key.end - key.start) || measured[index]->written->ornament != Ornament::None)
            continue;
        measured[index]->label = NoteLabel::Wrong;
        key.pitch = static_cast<std::uint8_t>(std::clamp<long>(key.pitch + std::lround(off), 0, 127));
    }
}

bool jumps(const Alignment& alignment) {
    return std::ranges::any_of(alignment.timeline.breaks(),
                               [](const Break& gap) { return gap.kind != Break::Kind::Stop; });
}

/// Where a singer's notes were hardly heard, since the network knows only the piano's.
bool isPatchy(const Alignment& alignment) {
    constexpr double mostUnheard = 0.15;
    return jumps(alignment) || !alignment.unsure.empty() ||
           static_cast<double>(alignment.count(NoteLabel::Unheard)) >
               mostUnheard * static_cast<double>(alignment.notes.size());
}

} // namespace

std::optional<SoundAlignment> alignTones(const Notation& notation, const HeardSound& sound, const TimingPins& pins,
                                         const Monitor& monitor) {
    const std::optional<FollowedPart> followed = findPart(notation, sound.tones, pins.pinned, monitor);
    if (!followed)
        return std::nullopt;
    const StruckPath path(*followed);
    const std::set<int> staves = stavesOf(followed->part.notation);
    std::vector<MatchedPassage> passages;
    for (const Passage& passage : passagesOf(notation, followed->part.graph, path.onsets, path.steps, true))
        passages.push_back(pairedByPlace(notation, staves, passage, path.onsets));
    std::optional<Alignment> alignment = alignmentOfPassages(notation, std::move(passages), pins);
    if (!alignment)
        return std::nullopt;
    for (AlignedNote& note : alignment->notes) {
        if (note.written && !staves.contains(note.written->staff))
            note = {NoteLabel::LeftOut, {}, note.written, note.seconds, note.passage};
    }
    const bool isMelody = followed->texture == ToneEvidence::Texture::Melody;
    alignment->by = isMelody ? AlignedBy::Pitch : AlignedBy::Harmony;
    alignment->unsure = unsureStretchesOf(*followed);
    Performance notes = settleHeardLabels(*alignment, path.onsets);
    const double offset = usualOffsetOf(*followed, sound.tones);
    // Between two keys, the tuning says which is meant.
    const double semitones = offset == std::round(offset) ? offset : offset - std::copysign(0.5, sound.tuningCents);
    SoundAlignment result{std::move(*alignment), std::move(notes), static_cast<int>(std::lround(semitones))};
    if (isMelody)
        measureMelody(result, *followed, sound.tones, offset);
    return result;
}

SearchResult<SoundAlignment> alignAnySound(const Notation& notation, const HeardSound& sound, const TimingPins& pins,
                                           const Monitor& monitor) {
    const std::size_t staffCount = stavesOf(notation).size();
    // A score on two staves is for a keyboard, however poor the recording of that is.
    const bool isHeld = sound.kind == SoundKind::OneVoice || (sound.kind == SoundKind::Held && staffCount != 2);
    if (std::optional<SoundAlignment> found = isHeld ? alignTones(notation, sound, pins, monitor) : std::nullopt)
        return {std::move(found), {}};
    SearchResult<SoundAlignment> byOnsets = alignSound(notation, ScoreOrigin::Written, sound.onsets, pins, monitor);
    const bool hasOthers = staffCount > 2;
    // A man sings an octave below the page, and the partials of a voice pass for keys.
    if (hasOthers && byOnsets.found)
        byOnsets.found->alignment.octaveErrors.clear();
    const bool isPiano = sound.kind == SoundKind::Struck;
    const bool isInDoubt =
        byOnsets.found ? hasOthers && (isPiano ? jumps : isPatchy)(byOnsets.found->alignment) : hasOthers || !isPiano;
    if (isHeld || !isInDoubt)
        return byOnsets;
    std::optional<SoundAlignment> byTones = alignTones(notation, sound, pins, monitor);
    if (byTones && (!byOnsets.found || !jumps(byTones->alignment)))
        return {std::move(byTones), {}};
    return byOnsets;
}

} // namespace agogic::align
