#pragma once

#include "tests/studio/instruments.h"

// What comes between an instrument and its recording.
namespace agogic::testing {

struct Room {
    /// To fall by 60 dB.
    double reverberationSeconds = 0.5;
    /// The reverberation against the direct sound.
    double wetDecibels = -6;
    double lowestHertz = 30;
    double highestHertz = 20000;
    /// How uneven the microphone is.
    double colourDecibels = 0;
    /// The noise against the music.
    double noiseDecibels = -50;
};

/// The result is as long as the sound, and its root mean square is about 0.05.
[[nodiscard]] Samples recordedIn(const Room& room, const Samples& sound, int sampleRate, std::uint64_t seed = 1);

// These have a root mean square of 1.

/// Syllables with a gliding pitch and formants.
[[nodiscard]] Samples babble(double seconds, int sampleRate, std::uint64_t seed = 1);
/// With few claps a second it is a creaking chair, or the crackle of a disc.
[[nodiscard]] Samples applause(double seconds, int sampleRate, double clapsASecond = 150, std::uint64_t seed = 1);

[[nodiscard]] double rootMeanSquare(std::span<const float> sound);
void setLevel(Samples& sound, double level);
/// Lengthens `sound` if need be.
void mixInto(Samples& sound, const Samples& added, std::size_t firstSample, double gain);

} // namespace agogic::testing
