#include "core/align/notes/note_alignment.h"

#include "core/align/notes/passage_alignment.h"
#include "core/music/unfolding.h"

#include <map>

namespace agogic::align {
namespace {

std::vector<NoteOnset> noteOnsetsOf(const Performance& performance, bool withDrums) {
    std::vector<NoteOnset> onsets;
    for (std::size_t index = 0; index < performance.notes.size(); ++index) {
        if (const Note& note = performance.notes[index]; withDrums || !note.isDrum())
            onsets.push_back({note.start, note.pitch, index});
    }
    return onsets;
}

/// By chance, most notes of a few bars of another piece may fit somewhere, so a short take must be the cleaner.
bool isConvincing(const Alignment& alignment) {
    constexpr double beyondChance = 200;
    const auto matched = static_cast<double>(alignment.count(NoteLabel::Matched));
    const auto slips = static_cast<double>(std::ranges::count_if(alignment.notes, &AlignedNote::isSlip));
    return matched >= beyondChance || matched >= (1.2 + 25 / matched) * slips;
}

} // namespace

std::vector<NoteOnset> noteOnsetsOf(const Performance& performance) {
    return noteOnsetsOf(performance, std::ranges::all_of(performance.notes, &Note::isDrum));
}

std::optional<Alignment> alignmentOfSteps(const Notation& notation, const ScoreGraph& graph,
                                          std::span<const NoteOnset> onsets, std::span<const AlignmentStep> steps,
                                          const TimingPins& pins, const Monitor& monitor) {
    if (3 * std::ranges::count_if(steps, &AlignmentStep::isAnchor) < std::ssize(onsets))
        return std::nullopt;
    std::vector<MatchedPassage> passages;
    for (const Passage& passage : passagesOf(notation, graph, onsets, steps)) {
        monitor.throwIfCancelled();
        passages.push_back(matchNotes(notation, passage, onsets));
    }
    std::optional<Alignment> alignment = alignmentOfPassages(notation, std::move(passages), pins);
    return alignment && isConvincing(*alignment) ? std::move(alignment) : std::nullopt;
}

std::optional<Alignment> alignmentOfPairs(const Notation& notation, const Performance& performance,
                                          const NotePairs& pairs, const TimingPins& pins) {
    const std::vector<NoteOnset> onsets = noteOnsetsOf(performance, true);
    const std::map<std::string, std::size_t> played(pairs.begin(), pairs.end());
    MatchedPassage passage{writtenOrder(notation), onsets, notesAlong(notation, writtenOrder(notation))};
    for (const WrittenNote& note : passage.written) {
        const auto found = played.find(note.id);
        passage.struckBy.push_back(found != played.end() ? std::optional(found->second) : std::nullopt);
    }
    passage.anchors = passage.medianOnsets();
    return alignmentOfPassages(notation, {std::move(passage)}, pins);
}

} // namespace agogic::align
