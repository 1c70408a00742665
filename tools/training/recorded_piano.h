#pragma once

#include "tests/studio/instruments.h"

namespace agogic::testing {

/// Plays single notes that were recorded from a real piano, for the beating and the noises that sound fonts loop away.
class RecordedPiano {
public:
    /// The files are named like `C4.ogg`, `Cs4.ogg` or `D#4v12.ogg`, with `v1` the softest of 16 layers.
    explicit RecordedPiano(const QString& folder);

    /// Another microphone, tuning and set of dampers for each call.
    [[nodiscard]] Samples play(const Performance& sounding, const Session& session, Chance& chance) const;

private:
    struct Tone {
        int pitch = 0;
        /// 0 if the piano has only one.
        int layer = 0;
        /// Interleaved, from the moment that the hammer strikes.
        Samples samples;
    };

    [[nodiscard]] const Tone& toneFor(int pitch, double layer) const;

    std::vector<Tone> tones_;
};

} // namespace agogic::testing
