#pragma once

#include "core/analysis/touch/dimension.h"
#include "core/base/messages/applicable.h"
#include "core/document/recording.h"
#include "core/models/touch/chord_touch.h"
#include "core/models/touch/pedalling.h"

#include <map>
#include <optional>
#include <span>
#include <vector>

namespace agogic::analysis {

/// Values at running beats, which never fall.
struct PlacedValues {
    std::vector<double> beats;
    std::vector<double> values;
};

/// How the keys and the sustain pedal were handled. Grace notes are left out.
struct TouchAnalysis {
    struct HeldNote {
        double beat = 0;
        /// Into the performance's notes.
        std::size_t played = 0;
        int staff = 1;
        int voice = 1;
        /// The melody has the highest of the written notes that last at its time, and the bass the lowest.
        Dimension line = Dimension::Articulation;
        /// How long its key was held, as a share of its written length at the tempo that it was played in. Sound does
        /// not tell a held key from the pedal.
        std::optional<double> articulation;
        /// The same for the time until its damper fell.
        double soundingLength = 1;
    };
    struct Chord {
        double beat = 0;
        std::size_t noteCount = 0;
        models::ChordTouch touch;
    };

    /// These two need a score.
    std::vector<HeldNote> notes;
    std::vector<Chord> chords;
    std::vector<models::PedalPress> presses;
    /// In audio, which has no presses.
    std::vector<TimeRange> heardPedal;
    /// Only those that have values. The pedal's depth has one for each quarter of a beat.
    std::map<Dimension, PlacedValues> series;
    Messages warnings;

    /// The median of a series; for the pedal's depth, the mean.
    [[nodiscard]] std::optional<double> typical(Dimension dimension) const;
};

/// Needs a MIDI take, or piano audio with its score. Throws `FileError` if the recording cannot be
/// analysed.
[[nodiscard]] Applicable<TouchAnalysis> analyseTouch(const Recording& recording);

/// What stands for some values of a dimension, as `TouchAnalysis::typical` has it. NaN if there are none.
[[nodiscard]] double typicalOf(Dimension dimension, std::span<const double> values);
/// That of the values within some beats.
[[nodiscard]] double typicalIn(Dimension dimension, const PlacedValues& series, BeatRange beats);

} // namespace agogic::analysis
