#pragma once

#include <QStringList>

#include <atomic>
#include <functional>
#include <memory>
#include <span>

class RtAudio;

namespace agogic::app {

struct SoundDevice {
    QString name;
    int api = 0;
    unsigned number = 0;
    int sampleRate = 44100;
    int channels = 2;
};

// The desktop's sound server shares its devices, and ALSA would take them from other programs. So these two list
// the server's first, or alone.

/// The default one of each sound system.
[[nodiscard]] std::vector<SoundDevice> findSpeakers();
[[nodiscard]] std::vector<SoundDevice> findMicrophones();

/// Calls a function from the audio thread for as long as it lives.
class SoundStream {
public:
    /// Only one stream may be open for each.
    enum class Use : std::size_t { Piano, Recordings, Microphone };
    /// Fills or takes interleaved frames. It must not lock, allocate or read a file.
    using Callback = std::function<void(std::span<float> samples)>;

    /// Null if the device cannot be opened. It waits for `start`.
    [[nodiscard]] static std::unique_ptr<SoundStream> open(const SoundDevice& device, Use use, Callback callback);
    ~SoundStream();

    /// False if it cannot.
    [[nodiscard]] bool start();
    [[nodiscard]] double latencySeconds() const { return latencySeconds_; }
    /// Whether the device has gone away. To be asked several times a second, and from one thread.
    [[nodiscard]] bool isBroken();

private:
    SoundStream(const SoundDevice& device, Use use, Callback callback);

    Use use_;
    Callback callback_;
    std::size_t channels_;
    double latencySeconds_ = 0;
    /// Last, so that its thread stops before what it uses is destroyed.
    std::unique_ptr<RtAudio> audio_;
};

} // namespace agogic::app
