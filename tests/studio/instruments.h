#pragma once

#include "core/music/performance.h"
#include "tests/studio/chance.h"
#include "tests/support/layers.h"

// Synthetic instruments. Each plays a performance into mono samples, on the performance's own clock.
namespace agogic::testing {

using Samples = std::vector<float>;

struct Session {
    int sampleRate = 16000;
    double tuningCents = 0;
    /// How long to go on after the last key is let go.
    double ringingSeconds = 2;

    [[nodiscard]] std::size_t sampleAt(double seconds) const {
        return static_cast<std::size_t>(std::llround(std::max(seconds, 0.0) * sampleRate));
    }
};

/// Each note lasts until its damper falls or its key is struck again, and the pedals are gone.
[[nodiscard]] Performance asSounding(const Performance& performance);

/// Stiff strings in pairs, a soundboard and the knock of a hammer: another piano for each seed.
[[nodiscard]] Samples playModelPiano(const Performance& sounding, const Session& session, std::uint64_t seed = 1);

/// A few even partials that hold or fade, as a simple synthesiser has.
[[nodiscard]] Samples playPlainTones(const Performance& sounding, const Session& session, std::uint64_t seed = 1);

class SampledInstrument {
public:
    struct Voicing {
        int program = 0;
        /// Each key plays the sample of the key this far above it, at its own pitch: a new timbre.
        int borrowedKeys = 0;
        /// How sharp the top of the keyboard is, and how flat the bottom.
        double stretchCents = 0;
    };

    /// Throws `std::runtime_error`.
    SampledInstrument(const QString& soundFont, int sampleRate);
    ~SampledInstrument();

    [[nodiscard]] Samples play(const Performance& sounding, const Session& session, const Voicing& voicing);

private:
    struct Synthesiser;
    std::unique_ptr<Synthesiser> synthesiser_;
};

/// A key's pitch in semitones, on a keyboard whose octaves are stretched.
[[nodiscard]] inline double stretchedPitch(int key, double tuningCents, double stretchCents) {
    return key + (tuningCents + stretchCents * std::pow((key - 64) / 44.0, 3)) / 100;
}

} // namespace agogic::testing
