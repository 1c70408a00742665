#pragma once

#include "core/music/tones.h"

#include <optional>

namespace agogic::models {

/// A note that is so far from the player's own tuning is another note, and not the same one out of tune.
constexpr double wrongNoteSemitones = 0.8;

struct Vibrato {
    double hertz = 0;
    /// To either side.
    double cents = 0;
};

/// How one sung or bowed note was pitched.
struct NotePitch {
    /// As a MIDI number at A = 440: the centre of its steady part.
    double centre = 0;
    /// When it stops sounding.
    double endSeconds = 0;
    std::optional<Vibrato> vibrato;
    /// From early in a long note to late in it.
    std::optional<double> slopeCents;
};

/// For the note between two times, in the octave that is nearest to `near`. None if too little of it has a clear pitch.
[[nodiscard]] std::optional<NotePitch> measureNotePitch(const Tones& tones, double fromSeconds, double toSeconds,
                                                        double near);

/// The player's own tuning at each of some notes: the level about which their offsets from the written pitches lie,
/// over the notes around it. It follows a drift, but not a few notes that are out of tune, nor one that always is.
[[nodiscard]] std::vector<double> ownTuningOf(std::span<const double> offsets, std::span<const int> pitches);

} // namespace agogic::models
