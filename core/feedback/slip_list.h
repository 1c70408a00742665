#pragma once

#include "core/feedback/hand_onsets.h"

namespace agogic::feedback {

/// What went wrong with one hand's note or chord, or with an octave of both.
struct Slip {
    enum class Kind { Wrong, WrongOctave, Missed, Added };

    Kind kind = Kind::Wrong;
    /// Null for notes that are added between the written ones.
    const HandOnset* onset = nullptr;
    BeatRange beats;
    /// The notes that were not played, and the keys that were, each from the lowest up.
    std::vector<const PlacedNote*> written;
    std::vector<int> played;
    /// A listener would hardly notice it, or it may be an error of transcription.
    bool isSlight = false;
};

/// In order. Keys that were only brushed, and overtones that were taken for notes, are left out.
[[nodiscard]] std::vector<Slip> slipsOf(const Recording& recording, std::span<const HandOnset> onsets);

} // namespace agogic::feedback
