#pragma once

#include "core/music/performance.h"

#include <span>

namespace agogic::models {

/// How the notes of one written chord were struck. Times are in seconds.
struct ChordTouch {
    /// The mean time of the other notes less that of the highest, and less that of the lowest.
    double melodyLead = 0;
    double bassAnticipation = 0;
    /// From the first note to the last.
    double spread = 0;
    /// The velocity of the highest note less the mean of the others.
    double voicing = 0;
};

/// There must be two notes or more.
[[nodiscard]] ChordTouch measureChord(std::span<const Note> notes);

} // namespace agogic::models
