#include "core/align/held/part.h"

#include "core/base/tolerances.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <map>

namespace agogic::align {
namespace {

std::uint16_t classBitOf(const WrittenNote& note) {
    return static_cast<std::uint16_t>(1U << (note.pitch % 12U));
}

/// Without the notes that another of the staff covers, from above or from below, when they begin.
Notation outerLineOf(Notation notation, int staff, bool isTop) {
    for (Measure& measure : notation) {
        std::erase_if(measure.notes, [&](const WrittenNote& note) { return note.staff != staff || note.isCue; });
        const std::vector<WrittenNote> all = measure.notes;
        std::erase_if(measure.notes, [&](const WrittenNote& note) {
            return std::ranges::any_of(all, [&](const WrittenNote& other) {
                return !other.isGrace && (isTop ? other.pitch > note.pitch : other.pitch < note.pitch) &&
                       other.position < note.position + positionTolerance &&
                       other.position + 0.75 * other.length > note.position;
            });
        });
    }
    return notation;
}

std::size_t noteCountOf(const Notation& notation) {
    std::size_t count = 0;
    for (const Measure& measure : notation)
        count += measure.notes.size();
    return count;
}

} // namespace

Part::Part(const Notation& whole, Notation own)
    : notation(std::move(own)), graph(notation),
      chordCount(static_cast<std::size_t>(std::ranges::count(graph.chords(), false, &Chord::isOneHand))),
      struck(chordCount), sounding(chordCount),
      restQuarters(leadQuarters(notation, writtenOrder(notation)) - leadQuarters(whole, writtenOrder(whole))),
      noteCount(noteCountOf(notation)) {
    const std::span<const Chord> chords = std::span(graph.chords()).first(chordCount);
    for (const WrittenNote& note : notesAlong(notation, writtenOrder(notation))) {
        auto index = static_cast<std::size_t>(
            std::ranges::lower_bound(chords, note.position - positionTolerance, {}, &Chord::writtenPlace) -
            chords.begin());
        if (index == chordCount || !chords[index].wanted[note.pitch])
            continue;
        struck[index] |= classBitOf(note);
        sounding[index] |= classBitOf(note);
        // A MIDI score may let each note run a little into the next.
        for (++index; index < chordCount && chords[index].writtenPlace < note.position + 0.9 * note.length; ++index)
            sounding[index] |= classBitOf(note);
    }
}

std::optional<std::size_t> Part::chordAt(double place) const {
    const std::span<const Chord> chords = std::span(graph.chords()).first(chordCount);
    const auto chord =
        std::ranges::lower_bound(chords, place - restQuarters - positionTolerance, {}, &Chord::writtenPlace);
    if (chord == chords.end() || chord->writtenPlace > place - restQuarters + positionTolerance)
        return std::nullopt;
    return static_cast<std::size_t>(chord - chords.begin());
}

std::uint8_t Part::topPitchOf(std::size_t chord) const {
    const PitchSet& wanted = graph.chords()[chord].wanted;
    std::size_t top = wanted.size() - 1;
    while (top > 0 && !wanted[top])
        --top;
    return static_cast<std::uint8_t>(top);
}

std::vector<Notation> linesOf(const Notation& notation) {
    std::map<int, std::size_t> counts;
    for (const Measure& measure : notation) {
        for (const WrittenNote& note : measure.notes)
            counts[note.staff] += note.isCue ? 0 : 1;
    }
    std::vector<Notation> lines;
    for (const auto& [staff, count] : counts) {
        if (count == 0)
            continue;
        lines.push_back(outerLineOf(notation, staff, true));
        if (3 * noteCountOf(lines.back()) < 2 * count)
            lines.push_back(outerLineOf(notation, staff, false));
    }
    return lines;
}

std::set<int> stavesOf(const Notation& notation) {
    std::set<int> staves;
    for (const Measure& measure : notation) {
        for (const WrittenNote& note : measure.notes)
            staves.insert(note.staff);
    }
    return staves;
}

} // namespace agogic::align
