#include "app/devices/sound_stream.h"

#include "app/devices/quiet_drivers.h"

#include <RtAudio.h>

#include <mutex>

namespace agogic::app {
namespace {

/// RtAudio's error callback takes no user data, so there is one for each use.
std::array<std::atomic<unsigned>, 3> errorCounts{};

template <std::size_t use>
void countError(RtAudioError::Type /*type*/, const std::string& /*text*/) {
    ++errorCounts[use];
}

/// RtAudio keeps what it learns from PulseAudio in globals, and two threads that ask at once hang.
std::mutex probing;

/// Calls `look` for each sound system, the desktop's server first, until it gives true.
void forEachSystem(const std::function<bool(RtAudio&)>& look) {
    const std::scoped_lock lock(probing);
    quietenDrivers();
    std::vector<RtAudio::Api> apis;
    RtAudio::getCompiledApi(apis);
    std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api == RtAudio::LINUX_PULSE; });
    for (const RtAudio::Api api : apis) {
        try {
            RtAudio audio(api);
            audio.showWarnings(false);
            if (audio.getDeviceCount() > 0 && look(audio))
                return;
        } catch (const RtAudioError&) {
            continue; // The next system may have a device.
        }
    }
}

SoundDevice deviceOf(RtAudio& audio, unsigned number, const RtAudio::DeviceInfo& info, unsigned channels) {
    constexpr unsigned usualRate = 44100;
    return {QString::fromStdString(info.name), audio.getCurrentApi(), number,
            static_cast<int>(info.preferredSampleRate > 0 ? info.preferredSampleRate : usualRate),
            static_cast<int>(std::min(channels, 2U))};
}

} // namespace

std::vector<SoundDevice> findSpeakers() {
    std::vector<SoundDevice> devices;
    forEachSystem([&](RtAudio& audio) {
        const unsigned number = audio.getDefaultOutputDevice();
        if (const RtAudio::DeviceInfo info = audio.getDeviceInfo(number); info.probed && info.outputChannels > 0)
            devices.push_back(deviceOf(audio, number, info, 2));
        return !devices.empty() && audio.getCurrentApi() == RtAudio::LINUX_PULSE;
    });
    return devices;
}

std::vector<SoundDevice> findMicrophones() {
    std::vector<SoundDevice> devices;
    forEachSystem([&](RtAudio& audio) {
        for (unsigned number = 0, count = audio.getDeviceCount(); number < count; ++number) {
            // A monitor is what the speakers play.
            if (const RtAudio::DeviceInfo info = audio.getDeviceInfo(number);
                info.probed && info.inputChannels > 0 && !info.name.starts_with("Monitor of "))
                devices.push_back(deviceOf(audio, number, info, info.inputChannels));
        }
        return !devices.empty() || audio.getCurrentApi() == RtAudio::LINUX_PULSE;
    });
    return devices;
}

SoundStream::SoundStream(const SoundDevice& device, Use use, Callback callback)
    : use_(use), callback_(std::move(callback)), channels_(static_cast<std::size_t>(device.channels)),
      audio_(std::make_unique<RtAudio>(static_cast<RtAudio::Api>(device.api))) {
    constexpr unsigned bufferCount = 6;
    constexpr std::array<RtAudioErrorCallback, 3> counters{countError<0>, countError<1>, countError<2>};
    audio_->showWarnings(false);
    RtAudio::StreamParameters parameters;
    parameters.deviceId = device.number;
    parameters.nChannels = static_cast<unsigned>(device.channels);
    RtAudio::StreamOptions options;
    options.numberOfBuffers = bufferCount;
    options.streamName = "Agogic";
    unsigned frames = 512;
    const auto pass = [](void* output, void* input, unsigned count, double, RtAudioStreamStatus, void* self) {
        const SoundStream& stream = *static_cast<SoundStream*>(self);
        stream.callback_(
            {static_cast<float*>(stream.use_ == Use::Microphone ? input : output), count * stream.channels_});
        return 0;
    };
    const bool isInput = use == Use::Microphone;
    audio_->openStream(isInput ? nullptr : &parameters, isInput ? &parameters : nullptr, RTAUDIO_FLOAT32,
                       static_cast<unsigned>(device.sampleRate), &frames, pass, this, &options,
                       counters[static_cast<std::size_t>(use)]);
    // RtAudio may report a latency of 0, though it cannot be less than the buffers.
    latencySeconds_ =
        std::max<double>(static_cast<double>(audio_->getStreamLatency()), frames * options.numberOfBuffers) /
        device.sampleRate;
}

SoundStream::~SoundStream() = default;

std::unique_ptr<SoundStream> SoundStream::open(const SoundDevice& device, Use use, Callback callback) {
    const std::scoped_lock lock(probing);
    try {
        std::unique_ptr<SoundStream> stream(new SoundStream(device, use, std::move(callback)));
        return stream->audio_->isStreamOpen() ? std::move(stream) : nullptr;
    } catch (const RtAudioError&) {
        return nullptr;
    }
}

bool SoundStream::start() {
    errorCounts[static_cast<std::size_t>(use_)] = 0;
    audio_->startStream();
    return audio_->isStreamRunning();
}

bool SoundStream::isBroken() {
    // An underrun gives one error now and then; a lost device fails on every buffer, as fast as they can be filled.
    constexpr unsigned mostUnderruns = 20;
    return errorCounts[static_cast<std::size_t>(use_)].exchange(0) > mostUnderruns || !audio_->isStreamRunning();
}

} // namespace agogic::app
