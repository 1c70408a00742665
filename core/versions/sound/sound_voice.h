#pragma once

#include "core/formats/audio/resampler.h"
#include "core/music/performance.h"
#include "core/versions/sound/warped_sound.h"

#include <optional>

namespace agogic::versions {

/// A recording as it is played or written: retimed, at the rate and level wanted, and with any clicks over it.
/// It reads the file as it goes: not for the audio thread.
class SoundVoice {
public:
    struct Plan {
        QString path;
        double totalSeconds = 0;
        Pacing pacing;
        int sampleRate = 44100;
        /// 2, or 1 for a mono file.
        int channels = 2;
        double gain = 1;
        /// The root mean square of the music after the gain, which the clicks must stand out from.
        double level = 0;

        bool operator==(const Plan&) const = default;
    };

    /// Throws `FileError`.
    SoundVoice(Plan plan, double fromSeconds);

    [[nodiscard]] const Plan& plan() const { return plan_; }
    /// Of the next frame, on the recording's own clock.
    [[nodiscard]] double seconds() const { return plan_.pacing.secondsAt(elapsed_); }
    /// Fills it with interleaved frames, silent past the end. Each key that goes down in `clicks` is a click.
    void render(std::span<float> samples, std::span<const TimedMessage> clicks);

private:
    void addClicks(std::span<float> samples, std::span<const TimedMessage> clicks) const;

    Plan plan_;
    WarpedSound sound_;
    std::optional<formats::Resampler> resampler_;
    std::span<const float> piece_;
    double elapsed_;
};

} // namespace agogic::versions
