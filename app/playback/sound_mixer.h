#pragma once

#include "app/playback/controls.h"

namespace agogic::app {

/// Plays audio recordings as the controls say, all at one level, with a crossfade at each change. It has no clock and
/// no thread of its own. It reads files: not for the audio thread.
class SoundMixer {
public:
    explicit SoundMixer(int sampleRate) : sampleRate_(sampleRate) {}

    // These two throw `FileError`, and leave it stopped.
    void takeUp(const Controls& controls);
    /// Fills a few milliseconds of interleaved stereo.
    void render(std::span<float> stereo);

    /// At the next frame.
    [[nodiscard]] Progress progress() const;
    [[nodiscard]] bool isSounding() const { return voice_ || !fading_.empty(); }

private:
    struct Fading {
        std::unique_ptr<versions::SoundVoice> voice;
        double strength = 1;
    };

    [[nodiscard]] versions::SoundVoice::Plan wantedPlan() const;
    void fadeOut();
    void startAt(double seconds);
    /// Moves `strength` towards 0 or 1 as it adds the voice.
    void mixIn(versions::SoundVoice& voice, double& strength, bool isRising, std::span<float> stereo);

    int sampleRate_;
    Controls controls_;
    std::unique_ptr<versions::SoundVoice> voice_;
    double strength_ = 0;
    std::vector<Fading> fading_;
    std::vector<float> scratch_;
    /// The place when nothing plays, and the earliest to report when something does.
    double seconds_ = 0;
    bool finished_ = false;
};

} // namespace agogic::app
