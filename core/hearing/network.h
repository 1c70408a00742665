#pragma once

#include "core/hearing/planes.h"

// A small convolutional network that says which keys are struck. Every semitone shares its weights.
namespace agogic::hearing {

/// Where a layer looks, from the frame and the semitone that it works out.
struct Tap {
    int frames = 0;
    int semitones = 0;
};

struct Layer {
    std::vector<Tap> taps;
    std::size_t inputs = 0;
    std::size_t outputs = 0;
    bool relu = true;

    /// Laid out as `mixRows` takes them, with the channels of one tap after those of another.
    [[nodiscard]] std::size_t weightCount() const { return (taps.size() * inputs + 1) * outputs; }
    [[nodiscard]] int framesAhead() const { return std::ranges::max(taps, {}, &Tap::frames).frames; }
    /// In the order of the weights.
    [[nodiscard]] std::vector<const float*> rowsRead(const Planes& input, std::ptrdiff_t frame) const;
    void apply(std::span<const float> weights, const Planes& input, std::ptrdiff_t frame, Planes& output) const;
};

/// The last layer's channels. `Strength` holds at an onset: how hard the key was struck, against the level of the sound
/// around it. The others are log odds, and an onset or the fall of a damper is shared among the frames beside it.
enum Activation : std::size_t { Struck, Sounding, Strength, Damped, ActivationCount };

/// One unit of `Strength`, on General MIDI's curve of velocity. Its zero is arbitrary.
constexpr double strengthDecibels = 10;

[[nodiscard]] const std::vector<Layer>& networkLayers();
/// Of one layer after another, as `scripts/train` wrote them.
[[nodiscard]] std::span<const float> trainedWeights();

/// Runs the network over a stream of frames.
class Network {
public:
    Network();

    /// The verdicts come this many frames late.
    [[nodiscard]] static int delayFrames();
    void add(std::span<const float> spectrumRows);
    [[nodiscard]] std::span<const float> latest(Activation activation) const;

private:
    std::vector<Planes> planes_;
    std::ptrdiff_t frame_ = 0;
};

} // namespace agogic::hearing
