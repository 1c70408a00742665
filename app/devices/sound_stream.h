#pragma once

#include <QStringList>

#include <atomic>
#include <functional>
#include <memory>
#include <span>
#include <vector>

class RtAudio;

namespace agogic::app {

struct SoundDevice {
    /// Devices go by name, since their numbers shift, and RtAudio 6 gives each of its objects others.
    QString name;
    int api = 0;
    int sampleRate = 44100;
    /// 1 or 2.
    int channels = 2;

    [[nodiscard]] bool isOfPulseAudio() const;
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
    /// Takes a microphone's interleaved frames, or fills stereo ones, which are mixed down for a mono output.
    /// It is told if the driver says that input was lost before them. It must not lock, allocate or read a file.
    using Callback = std::function<void(std::span<float> samples, bool followsOverrun)>;
    /// What a sound server calls our streams.
    static constexpr const char* clientName = "Agogic";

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
    void exchange(std::span<float> samples, bool followsOverrun) const;

    Use use_;
    Callback callback_;
    std::size_t channels_;
    double latencySeconds_ = 0;
    /// Last, so that its thread stops before what it uses is destroyed.
    std::unique_ptr<RtAudio> audio_;
};

} // namespace agogic::app
