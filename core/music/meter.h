#pragma once

#include <optional>

namespace agogic {
inline namespace music {

/// A time signature.
struct Meter {
    int numerator = 4;
    int denominator = 4;

    /// 6/8, 9/8 and 12/8 are counted in dotted quarters.
    [[nodiscard]] bool isCompound() const {
        return denominator == 8 && (numerator == 6 || numerator == 9 || numerator == 12);
    }
    [[nodiscard]] bool isValid() const {
        const bool powerOfTwo = denominator > 0 && (denominator & (denominator - 1)) == 0;
        return numerator >= 1 && numerator <= 255 && powerOfTwo && denominator <= 64;
    }
    [[nodiscard]] int beatsPerBar() const { return isCompound() ? numerator / 3 : numerator; }
    [[nodiscard]] double quartersPerBar() const { return 4.0 * numerator / denominator; }
    [[nodiscard]] double quartersPerBeat() const { return quartersPerBar() / beatsPerBar(); }

    bool operator==(const Meter&) const = default;
};

/// What the user said about the metre. It overrules the file.
struct MeterChoice {
    std::optional<Meter> meter;
    std::optional<double> pickupBeats;

    bool operator==(const MeterChoice&) const = default;
};

enum class MeterOrigin { File, Assumed, Chosen };

} // namespace music
} // namespace agogic
