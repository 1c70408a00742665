#include "core/align/audio/sound_alignment.h"

#include "core/align/audio/following.h"
#include "core/align/audio/heard_labels.h"
#include "core/align/notes/passage_alignment.h"
#include "core/music/route_layout.h"
#include "core/music/unfolding.h"

#include "core/align/search/octave_errors.h"
#include "core/base/tolerances.h"
#include "core/music/excerpt.h"
#include <cmath>
#include <map>

namespace agogic::align {
namespace {

/// The least confidence of the onsets that are paired with notes. Chords are timed from all.
constexpr double pairedConfidence = 0.15;

std::span<const NoteOnset> onsetsIn(std::span<const NoteOnset> onsets, TimeRange seconds) {
    return {std::ranges::lower_bound(onsets, seconds.from, {}, &NoteOnset::seconds),
            std::ranges::lower_bound(onsets, seconds.to, {}, &NoteOnset::seconds)};
}

/// Up to the first onset of the next passage, and the softer ones that go with that.
TimeRange secondsOf(const Passage& passage, std::span<const NoteOnset> followed) {
    constexpr double chordSeconds = 0.03;
    return {passage.firstOnset == 0 ? -HUGE_VAL : followed[passage.firstOnset].seconds - chordSeconds,
            passage.endOnset == followed.size() ? HUGE_VAL : followed[passage.endOnset].seconds - chordSeconds};
}

/// The pins of a passage, at their positions along its route.
std::vector<Anchor> pinsAlong(const Notation& notation, const Passage& passage, TimeRange seconds,
                              std::span<const TimingPoint> pins) {
    const RouteLayout page(notation, writtenOrder(notation));
    const RouteLayout layout(notation, passage.route);
    std::vector<Anchor> pinned;
    for (const TimingPoint& pin : pins) {
        if (!seconds.contains(pin.seconds))
            continue;
        const double near = std::ranges::min(passage.anchors, {}, [&](const Anchor& anchor) {
                                return std::abs(anchor.seconds - pin.seconds);
                            }).position;
        const std::size_t measure = page.stepAt(pin.place);
        std::optional<double> nearest;
        for (std::size_t step = 0; step < passage.route.size(); ++step) {
            const double position = layout.startOf(step) + pin.place - page.startOf(measure);
            if (passage.route[step] == measure && (!nearest || std::abs(position - near) < std::abs(*nearest - near)))
                nearest = position;
        }
        if (nearest)
            pinned.push_back({*nearest, pin.seconds});
    }
    return pinned;
}

/// With the piece's first and last measures if it comes within one of them: a soft upbeat or a closing chord may have
/// been too doubtful to follow. Lengthens the route to match.
std::vector<WrittenNote> notesWithBothEnds(const Notation& notation, Passage& passage, std::vector<WrittenNote> notes) {
    const RouteLayout layout(notation, passage.route);
    const bool reachesStart = layout.stepAt(notes.front().position) <= 1;
    const double from = reachesStart ? -HUGE_VAL : notes.front().position - positionTolerance;
    if (passage.route.back() + 2 == notation.size() && notation.back().signs.endings.empty())
        passage.route.push_back(notation.size() - 1);
    else if (!reachesStart)
        return notes;
    notes = notesAlong(notation, passage.route, layout.startOf(0));
    std::erase_if(notes, [from](const WrittenNote& note) { return note.position < from; });
    return notes;
}

/// Without the staff of a hand that is not playing, whose chords would only be found in noise.
std::vector<WrittenNote> withoutRestingHand(std::vector<WrittenNote> notes, const MatchedPassage& rough) {
    constexpr double leastOfBest = 0.3;
    std::map<int, std::pair<double, double>> heardAndWritten;
    for (std::size_t index = 0; index < rough.written.size(); ++index) {
        auto& [heard, written] = heardAndWritten[rough.written[index].staff];
        heard += rough.struckBy[index] ? rough.onsets[*rough.struckBy[index]].confidence : 0;
        ++written;
    }
    const auto shareOf = [&](int staff) { return heardAndWritten[staff].first / heardAndWritten[staff].second; };
    double best = 0;
    for (const auto& [staff, counts] : heardAndWritten)
        best = std::max(best, shareOf(staff));
    std::erase_if(notes, [&](const WrittenNote& note) {
        return heardAndWritten.contains(note.staff) && shareOf(note.staff) < leastOfBest * best;
    });
    return notes;
}

/// A doubtful onset far from its chord is more likely a partial of another chord's note.
void unpairStrays(MatchedPassage& passage, std::span<const TimedChord> chords) {
    constexpr double leastReachSeconds = 0.06;
    constexpr double sure = 0.6;
    for (std::size_t index = 0; index < passage.written.size(); ++index) {
        const WrittenNote& note = passage.written[index];
        const auto chord =
            std::ranges::lower_bound(chords, note.position - positionTolerance, {}, &TimedChord::position);
        if (!passage.struckBy[index] || note.isGrace || chord == chords.end())
            continue;
        const NoteOnset& onset = passage.onsets[*passage.struckBy[index]];
        if (onset.confidence < sure &&
            std::abs(onset.seconds - chord->seconds) > leastReachSeconds + onset.confidence / 3)
            passage.struckBy[index].reset();
    }
}

/// So is one that comes with a note of another chord, and is that note's octave or twelfth.
void unpairPartials(MatchedPassage& passage) {
    constexpr double togetherSeconds = 0.03;
    constexpr double sure = 0.85;
    std::map<std::size_t, double> positionOf;
    for (std::size_t index = 0; index < passage.written.size(); ++index) {
        if (passage.struckBy[index] && !passage.written[index].isGrace)
            positionOf[*passage.struckBy[index]] = passage.written[index].position;
    }
    for (std::optional<std::size_t>& paired : passage.struckBy) {
        if (!paired || !positionOf.contains(*paired) || passage.onsets[*paired].confidence >= sure)
            continue;
        const NoteOnset& onset = passage.onsets[*paired];
        const double position = positionOf[*paired];
        for (const NoteOnset& other :
             onsetsIn(passage.onsets, {onset.seconds - togetherSeconds, onset.seconds + togetherSeconds})) {
            const auto its = positionOf.find(static_cast<std::size_t>(&other - passage.onsets.data()));
            const int above = onset.pitch - other.pitch;
            if ((above == 12 || above == 19) && other.confidence >= sure && its != positionOf.end() &&
                std::abs(its->second - position) > positionTolerance)
                paired.reset();
        }
    }
}

/// Much of the score must be heard, and much of what is heard be in the score. By chance, a few chords may be both.
bool isConvincing(std::span<const TimedChord> chords, std::span<const AlignedNote> notes,
                  std::span<const NoteOnset> onsets) {
    constexpr double likely = 0.4;
    constexpr double leastProduct = 0.2;
    constexpr double luckyChords = 1;
    double evidence = 0;
    for (const TimedChord& chord : chords)
        evidence += chord.evidence;
    double written = 0;
    double heard = emptyWeight;
    for (const AlignedNote& note : notes) {
        const double confidence = note.played ? onsets[*note.played].confidence : 0;
        heard += confidence > likely ? confidence : 0;
        written += confidence > likely && !note.isSlip() ? confidence : 0;
    }
    return evidence * written / heard >= leastProduct * static_cast<double>(chords.size()) + luckyChords;
}

/// The piece's own onsets, the doubtful ones too, at the score's pitch. Each has its index in `heard` as its note.
std::vector<NoteOnset> onsetsOfPiece(const FollowedPiece& piece, std::span<const HeardOnset> heard) {
    std::vector<NoteOnset> all = noteOnsetsOf(heard, piece.semitones, 0);
    std::erase_if(all, [&](const NoteOnset& onset) { return !holds(piece.excerpt, onset.seconds); });
    for (const NoteOnset& followed : piece.onsets) {
        if (const auto same = std::ranges::lower_bound(all, followed.note, {}, &NoteOnset::note);
            same != all.end() && same->note == followed.note)
            same->pitch = followed.pitch;
    }
    return all;
}

} // namespace

SearchResult<SoundAlignment> alignSound(const Notation& notation, ScoreOrigin origin, std::span<const HeardOnset> heard,
                                        const TimingPins& pins, const Monitor& monitor) {
    const ScoreGraph graph(notation);
    auto [piece, closest] = searchByEar(notation, graph, origin, heard, pins.pinned, monitor);
    if (!piece)
        return {std::nullopt, closest};
    const std::vector<NoteOnset> all = onsetsOfPiece(*piece, heard);
    std::vector<NoteOnset>& followed = piece->onsets;
    for (NoteOnset& onset : followed)
        onset.confidence = heard[onset.note].confidence;
    std::vector<NoteOnset> paired;
    std::vector<int> playedPitches;
    for (const NoteOnset& onset : all) {
        if (onset.confidence < pairedConfidence)
            continue;
        playedPitches.push_back(heard[onset.note].pitch);
        paired.push_back(onset);
        paired.back().note = paired.size() - 1;
    }
    std::vector<MatchedPassage> matched;
    std::vector<TimedChord> timed;
    for (Passage& passage : passagesOf(notation, graph, followed, piece->steps, true)) {
        monitor.throwIfCancelled();
        const TimeRange seconds = secondsOf(passage, followed);
        const MatchedPassage rough = matchNotes(notation, passage, followed);
        if (rough.written.empty())
            continue;
        const std::vector<WrittenNote> written =
            withoutRestingHand(notesWithBothEnds(notation, passage, rough.written), rough);
        const std::vector<TimedChord> chords =
            timeChords(written, onsetsIn(all, seconds), risingMedians(passage.anchors),
                       pinsAlong(notation, passage, seconds, pins.pinned));
        const std::span<const NoteOnset> own = onsetsIn(paired, seconds);
        if (chords.empty() || own.empty())
            continue;
        timed.insert(timed.end(), chords.begin(), chords.end());
        const std::vector<Anchor> anchors = anchorsOf(chords);
        matched.push_back(matchNotes(notation, {passage.route, 0, own.size(), anchors}, own));
        matched.back().anchors = anchors;
        unpairStrays(matched.back(), chords);
        unpairPartials(matched.back());
    }
    std::optional<Alignment> alignment = alignmentOfPassages(notation, std::move(matched), pins);
    if (!alignment || !isConvincing(timed, alignment->notes, paired))
        return {std::nullopt, closest};
    alignment->unsure = unsureOfHearing(timed, *alignment, paired);
    alignment->excerpt = std::move(piece->excerpt);
    Displacement displacement = displacementOf(alignment->notes, playedPitches);
    alignment->octaveErrors = std::move(displacement.octaveErrors);
    if (origin == ScoreOrigin::Heard)
        alignment->notes.clear();
    Performance notes = settleHeardLabels(*alignment, paired);
    return {SoundAlignment{std::move(*alignment), std::move(notes), displacement.semitones}, closest};
}

} // namespace agogic::align
