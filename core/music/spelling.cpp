#include "core/music/spelling.h"

#include <algorithm>
#include <array>

namespace agogic {
inline namespace music {
namespace {

/// None if the key without that accidental is a black one.
std::optional<Spelling> spelledWith(int pitch, int alter) {
    constexpr std::array letters{0, -1, 1, -1, 2, 3, -1, 4, -1, 5, -1, 6};
    const int natural = pitch - alter + 12;
    const int letter = natural < 0 ? -1 : letters[static_cast<std::size_t>(natural % 12)];
    return letter < 0 ? std::nullopt : std::optional(Spelling{7 * (natural / 12 - 2) + letter, alter});
}

Spelling plainSpelling(int pitch, bool prefersFlats) {
    return spelledWith(pitch, 0).value_or(spelledWith(pitch, prefersFlats ? -1 : 1).value_or(Spelling{}));
}

/// The nearest measures first. A key seldom changes within so few.
std::vector<const WrittenNote*> notesNear(const Notation& notation, std::size_t measure) {
    constexpr std::size_t reach = 8;
    std::vector<const WrittenNote*> notes;
    const auto add = [&](std::size_t index) {
        for (const WrittenNote& note : notation[index].notes)
            notes.push_back(&note);
    };
    for (std::size_t distance = 0; distance <= reach; ++distance) {
        if (distance <= measure)
            add(measure - distance);
        if (distance > 0 && measure + distance < notation.size())
            add(measure + distance);
    }
    return notes;
}

} // namespace

Spelling spellingOf(const WrittenNote& note) {
    // A transposing instrument's accidental is not that of the pitch that sounds.
    return spelledWith(note.pitch, note.alter).value_or(plainSpelling(note.pitch, note.alter < 0));
}

Spelling spellingIn(const Notation& notation, std::size_t measure, int pitch) {
    // A white key is read most easily by its own name.
    if (const std::optional<Spelling> natural = spelledWith(pitch, 0))
        return *natural;
    int sharps = 0;
    for (const WrittenNote* note : notesNear(notation, measure)) {
        if ((note->pitch - pitch) % 12 == 0)
            return plainSpelling(pitch, note->alter < 0);
        sharps += note->alter;
    }
    // With no accidental to go by, B flat and E flat are the usual names.
    return plainSpelling(pitch, sharps == 0 ? pitch % 12 == 10 || pitch % 12 == 3 : sharps < 0);
}

bool isAlteredNear(const Notation& notation, std::size_t measure, int letter) {
    return std::ranges::any_of(notesNear(notation, measure), [&](const WrittenNote* note) {
        return note->alter != 0 && spellingOf(*note).letter() == letter;
    });
}

} // namespace music
} // namespace agogic
