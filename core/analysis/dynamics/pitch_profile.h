#pragma once

#include "core/base/messages/applicable.h"
#include "core/document/recording.h"

#include <vector>

namespace agogic::analysis {

/// A take's velocities against pitch, with the cubic that Grachten et al. draw through them.
struct PitchProfile {
    struct Key {
        int pitch = 60;
        /// Of each note that was played on it. It may be empty.
        std::vector<double> velocities;
        /// By least squares, from pitch alone.
        double fitted = 0;
    };
    /// From the lowest that was played to the highest.
    std::vector<Key> keys;
    /// Of the cubic with the velocities.
    double r = 0;
};

/// Needs a MIDI take whose velocities vary. Throws `FileError` if the recording cannot be analysed.
[[nodiscard]] Applicable<PitchProfile> pitchProfileOf(const Recording& recording);

} // namespace agogic::analysis
