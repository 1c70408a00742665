#include "core/models/touch/chord_touch.h"

#include <algorithm>

namespace agogic::models {

ChordTouch measureChord(std::span<const Note> notes) {
    double starts = 0;
    double velocities = 0;
    for (const Note& note : notes) {
        starts += note.start;
        velocities += note.velocity;
    }
    const auto others = static_cast<double>(notes.size() - 1);
    const auto [lowest, highest] = std::ranges::minmax(notes, {}, &Note::pitch);
    const auto [first, last] = std::ranges::minmax(notes, {}, &Note::start);
    return {(starts - highest.start) / others - highest.start, (starts - lowest.start) / others - lowest.start,
            last.start - first.start, highest.velocity - (velocities - highest.velocity) / others};
}

} // namespace agogic::models
