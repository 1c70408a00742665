#include "core/align/search/take_alignment.h"

#include "core/align/notes/note_alignment.h"
#include "core/align/search/octave_errors.h"
#include "core/music/excerpt.h"

namespace agogic::align {

SearchResult<Alignment> alignTake(const Notation& notation, const Performance& performance, const TimingPins& pins,
                                  const Monitor& monitor) {
    const ScoreGraph graph(notation);
    auto [piece, closest] = searchForPiece(notation, graph, noteOnsetsOf(performance), pins.pinned, {}, monitor);
    if (!piece)
        return {std::nullopt, closest};

    std::vector<int> playedPitches;
    std::vector<std::size_t> indexInExcerpt;
    for (const Note& note : performance.notes) {
        indexInExcerpt.push_back(playedPitches.size());
        if (holds(piece->excerpt, note.start))
            playedPitches.push_back(note.pitch);
    }
    for (NoteOnset& onset : piece->onsets)
        onset.note = indexInExcerpt[onset.note];
    std::optional<Alignment> alignment = alignmentOfSteps(notation, graph, piece->onsets, piece->steps, pins, monitor);
    if (!alignment)
        return {std::nullopt, closest};

    Displacement displacement = displacementOf(alignment->notes, playedPitches);
    alignment->excerpt = std::move(piece->excerpt);
    alignment->semitones = displacement.semitones;
    alignment->octaveErrors = std::move(displacement.octaveErrors);
    for (AlignedNote& note : alignment->notes) {
        if (note.written)
            note.written->pitch =
                static_cast<std::uint8_t>(std::clamp(note.written->pitch + alignment->semitones, 0, 127));
    }
    return {std::move(alignment), closest};
}

} // namespace agogic::align
