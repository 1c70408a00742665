#pragma once

#include "core/music/performance.h"

#include <fluidsynth.h>

#include <array>
#include <vector>

namespace agogic::versions {

/// The sustain and soft pedals of a grand piano. FluidSynth takes the first for a switch, and ignores the second.
/// Only the constructor allocates.
class PianoPedals {
public:
    /// The synthesiser must outlive it.
    explicit PianoPedals(fluid_synth_t* synth);

    /// Gives false for a message that moves neither pedal.
    bool move(MidiMessage controller);
    /// Makes the note that has just been struck softer and duller, as far as the soft pedal is down.
    void soften(int channel, int key);

    /// Whether any dampers lightly touch their strings.
    [[nodiscard]] bool isHalfDown() const;
    /// Takes from the notes that only the pedal holds what such dampers absorb in this time.
    void damp(double seconds);

private:
    static constexpr std::size_t channelCount = 16;

    template <class Change>
    void changeVoices(const Change& change);

    fluid_synth_t* synth_;
    std::vector<fluid_voice_t*> voices_;
    /// In decibels a second.
    std::array<double, channelCount> damping_{};
    /// From 0 to 1.
    std::array<double, channelCount> softness_{};
};

} // namespace agogic::versions
