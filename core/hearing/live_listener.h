#pragma once

#include "core/base/monitor.h"
#include "core/formats/audio/resampler.h"
#include "core/hearing/network.h"
#include "core/hearing/spectrogram.h"
#include "core/hearing/tone_meter.h"
#include "core/music/heard_sound.h"

#include <QString>

#include <array>
#include <functional>

namespace agogic::hearing {

/// Hears piano notes while they are played. A `Listener` waits a second for the sound that the network looks ahead to.
/// This one runs the same network on as if the newest frame lasted, so it answers far sooner and errs more often. It
/// measures the tones as a `Listener` does.
///
/// Latency: an onset is usually given `usualDelaySeconds` after it sounded, and a doubtful one after about a quarter
/// of a second.
/// Threads: one at a time may use it. It allocates, so it is not for the audio thread.
class LiveListener {
public:
    static constexpr double usualDelaySeconds = 0.13;

    LiveListener(int ownSampleRate, int channels);
    LiveListener(const LiveListener&) = delete;
    LiveListener& operator=(const LiveListener&) = delete;

    /// Takes interleaved frames, and gives what they have brought to light.
    LiveSound push(std::span<const float> samples);

private:
    void hear(const SpectrumFrame& frame);

    std::size_t channels_;
    /// The samples of a frame that has not all come.
    std::vector<float> waiting_;
    formats::Resampler resampler_;
    Spectrogram spectrogram_;
    ToneMeter tones_;
    Network network_;
    /// The copy that runs ahead. It is kept so that its memory is used again.
    Network forecast_;
    std::ptrdiff_t frameCount_ = 0;
    /// For each key, the time of its last onset.
    std::array<double, keyCount> struckSeconds_{};
    std::vector<HeardOnset> found_;
};

/// Plays a file to a `LiveListener` a hundredth of a second at a time, as a microphone would. After each, `use` is
/// given the time and what is new. Throws `FileError`.
void listenAsIfLive(const QString& path, const Monitor& monitor,
                    const std::function<void(double seconds, const LiveSound&)>& use);

} // namespace agogic::hearing
