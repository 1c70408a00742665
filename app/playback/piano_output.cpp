#include "app/devices/quiet_drivers.h"
#include "app/playback/output.h"
#include "core/render/piano.h"

#include <RtAudio.h>

#include <cmath>

namespace agogic {
namespace {

constexpr unsigned bufferCount = 6;
constexpr unsigned wantedBufferFrames = 512;

/// RtAudio's error callback takes no user data, and only one device is open at a time.
std::atomic<unsigned> deviceErrors = 0;

class PianoOutput : public Output, private MidiSink {
public:
    /// Throws `RtAudioError` or `FileError`.
    PianoOutput(std::unique_ptr<RtAudio> audio, unsigned device, unsigned sampleRate)
        : sampleRate_(sampleRate), piano_(static_cast<int>(sampleRate)), sequencer_(*this), audio_(std::move(audio)) {
        RtAudio::StreamParameters stereo;
        stereo.deviceId = device;
        stereo.nChannels = 2;
        RtAudio::StreamOptions options;
        options.numberOfBuffers = bufferCount;
        options.streamName = "Agogic";
        unsigned frames = wantedBufferFrames;
        audio_->openStream(&stereo, nullptr, RTAUDIO_FLOAT32, sampleRate, &frames, &PianoOutput::callback, this,
                           &options, [](RtAudioError::Type, const std::string&) { ++deviceErrors; });
        // RtAudio may report a latency of 0, though it cannot be less than the buffers.
        sequencer_.setLatency(
            std::max<double>(static_cast<double>(audio_->getStreamLatency()), frames * options.numberOfBuffers) /
            sampleRate);
        deviceErrors = 0;
        audio_->startStream();
    }

    [[nodiscard]] Sequencer& sequencer() override { return sequencer_; }

    /// An underrun gives one error now and then; a lost device fails on every buffer, as fast as they can be filled.
    [[nodiscard]] bool isBroken() override {
        constexpr unsigned mostUnderruns = 20;
        return deviceErrors.exchange(0) > mostUnderruns || !audio_->isStreamRunning();
    }

private:
    static int callback(void* output, void* /*input*/, unsigned frames, double /*time*/, RtAudioStreamStatus /*status*/,
                        void* self) {
        static_cast<PianoOutput*>(self)->fill({static_cast<float*>(output), std::size_t{2} * frames});
        return 0;
    }

    void fill(std::span<float> stereo) {
        while (!stereo.empty()) {
            const double frames =
                std::clamp(std::ceil(sequencer_.sendDue() * sampleRate_), 1.0, static_cast<double>(stereo.size()) / 2);
            const std::size_t samples = 2 * static_cast<std::size_t>(frames);
            piano_.render(stereo.first(samples));
            sequencer_.advance(frames / sampleRate_);
            stereo = stereo.subspan(samples);
        }
    }

    void send(MidiMessage message) override { piano_.send(message); }

    double sampleRate_;
    Piano piano_;
    Sequencer sequencer_;
    /// Last, so that its thread stops before what it uses is destroyed.
    std::unique_ptr<RtAudio> audio_;
};

std::unique_ptr<Output> openWith(RtAudio::Api api) {
    constexpr unsigned usualRate = 44100;
    auto audio = std::make_unique<RtAudio>(api);
    audio->showWarnings(false);
    if (audio->getDeviceCount() == 0)
        return nullptr;
    const unsigned device = audio->getDefaultOutputDevice();
    const RtAudio::DeviceInfo info = audio->getDeviceInfo(device);
    if (!info.probed || info.outputChannels == 0)
        return nullptr;
    return std::make_unique<PianoOutput>(std::move(audio), device,
                                         info.preferredSampleRate > 0 ? info.preferredSampleRate : usualRate);
}

} // namespace

std::unique_ptr<Output> openPianoOutput() {
    quietenDrivers();
    std::vector<RtAudio::Api> apis;
    RtAudio::getCompiledApi(apis);
    // The desktop's sound server shares the device; ALSA would take it from other programs.
    std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api == RtAudio::LINUX_PULSE; });
    for (const RtAudio::Api api : apis) {
        try {
            if (std::unique_ptr<Output> output = openWith(api))
                return output;
        } catch (const RtAudioError&) {
            continue; // The next system may have a device.
        } catch (const FileError& error) {
            throw OutputError(error.message());
        }
    }
    throw OutputError(Text::tr("No sound device was found."));
}

} // namespace agogic
