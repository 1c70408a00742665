#pragma once

#include "core/music/performance.h"

#include <memory>
#include <span>

namespace agogic::versions {

/// The built-in instrument. Every channel but the drums' is a piano, whatever program a file asks for.
/// One thread at a time may use it. `send` and `render` take no lock and read no file, so that may be the audio thread.
class Piano {
public:
    /// Loads a sound font, which is slow: not for the UI thread. Throws `FileError`.
    explicit Piano(int sampleRate);
    ~Piano();

    void send(MidiMessage message);
    void render(std::span<float> interleavedStereo);

private:
    struct Synthesiser;
    std::unique_ptr<Synthesiser> synthesiser_;
};

/// While it lives, other pianos need not unpack their samples again. Throws `FileError`.
[[nodiscard]] inline std::unique_ptr<Piano> keepPianoWarm() {
    return std::make_unique<Piano>(44100);
}

} // namespace agogic::versions
