#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace agogic {
inline namespace music {

/// What sounds at each moment of a recording, for voices and instruments whose notes are held and not struck.
struct Tones {
    static constexpr double pitchStepSeconds = 0.01;
    static constexpr double chromaStepSeconds = 0.02;
    /// Half semitones up from C, at A = 440.
    static constexpr std::size_t chromaBins = 24;

    // These three have a value for each pitch step.
    /// As a MIDI number at A = 440. It means something only where the clarity is high.
    std::vector<float> pitches;
    /// How nearly the sound repeats at that pitch, from 0 to 1.
    std::vector<float> clarities;
    /// Against full scale.
    std::vector<float> decibels;

    // These two have `chromaBins` values for each chroma step.
    /// The strength of each pitch class, against the strongest.
    std::vector<std::uint8_t> chroma;
    /// How steeply the partials of each class rise.
    std::vector<std::uint8_t> attacks;

    [[nodiscard]] std::size_t chromaSteps() const { return chroma.size() / chromaBins; }
    [[nodiscard]] std::span<const std::uint8_t> chromaAt(std::size_t step) const {
        return std::span(chroma).subspan(step * chromaBins, chromaBins);
    }
    [[nodiscard]] std::span<const std::uint8_t> attacksAt(std::size_t step) const {
        return std::span(attacks).subspan(step * chromaBins, chromaBins);
    }

    void append(const Tones& later);
    /// Between two chroma steps, as far as there are any.
    [[nodiscard]] Tones between(std::size_t first, std::size_t end) const;
};

} // namespace music
} // namespace agogic
