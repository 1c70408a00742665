#pragma once

#include "core/document/recording.h"

#include <span>
#include <vector>

namespace agogic::analysis {

/// A written note, at the running beats where it is due.
struct DueNote {
    BeatRange beats;
    const PlacedNote* written = nullptr;
    /// Null if it was not played.
    const Note* key = nullptr;
    /// It was missed, or another key was struck for it.
    bool isSlip = false;

    /// Its time is left to the player.
    [[nodiscard]] bool isDecorated() const {
        return written->isGrace || written->isRolled || written->ornament != Ornament::None;
    }
};

/// In order, and empty unless the notes are aligned. The recording must outlive them.
[[nodiscard]] std::vector<DueNote> dueNotesOf(const Recording& recording);

/// Those that begin within the beats.
[[nodiscard]] std::span<const DueNote> dueWithin(std::span<const DueNote> notes, BeatRange beats);

} // namespace agogic::analysis
