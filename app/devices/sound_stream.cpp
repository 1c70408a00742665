#include "app/devices/sound_stream.h"

#include "app/devices/quiet_drivers.h"

#include <RtAudio.h>

#include <algorithm>
#include <array>
#include <mutex>
#include <numeric>

namespace agogic::app {
namespace {

/// The error callback of RtAudio 5 takes no user data, so there is one for each use.
std::array<std::atomic<unsigned>, 3> errorCounts{};

/// RtAudio 5 keeps what it learns from PulseAudio in globals, and two threads that ask at once hang.
std::mutex probing;

struct StreamRequest {
    RtAudio::StreamParameters* output;
    RtAudio::StreamParameters* input;
    unsigned sampleRate;
    unsigned* frames;
    RtAudioCallback callback;
    void* user;
    RtAudio::StreamOptions* options;
};

// These two functions hold all that differs between the versions of RtAudio. Version 5 has no macro for its number.
#ifdef RTAUDIO_VERSION_MAJOR

std::vector<unsigned> deviceIds(RtAudio& audio) {
    return audio.getDeviceIds();
}

void openCountingErrors(RtAudio& audio, const StreamRequest& request, std::size_t use) {
    audio.setErrorCallback([use](RtAudioErrorType /*type*/, const std::string& /*text*/) { ++errorCounts[use]; });
    // A lost device gives only warnings, and hidden ones do not reach the callback.
    audio.showWarnings(true);
    audio.openStream(request.output, request.input, RTAUDIO_FLOAT32, request.sampleRate, request.frames,
                     request.callback, request.user, request.options);
}

#else

template <std::size_t use>
void countError(RtAudioError::Type /*type*/, const std::string& /*text*/) {
    ++errorCounts[use];
}

std::vector<unsigned> deviceIds(RtAudio& audio) {
    std::vector<unsigned> ids(audio.getDeviceCount());
    std::iota(ids.begin(), ids.end(), 0U);
    return ids;
}

void openCountingErrors(RtAudio& audio, const StreamRequest& request, std::size_t use) {
    constexpr std::array<RtAudioErrorCallback, 3> counters{countError<0>, countError<1>, countError<2>};
    audio.openStream(request.output, request.input, RTAUDIO_FLOAT32, request.sampleRate, request.frames,
                     request.callback, request.user, request.options, counters[use]);
}

#endif

/// Calls `look` with the devices of each sound system, the desktop's server first, until it gives true.
void forEachSystem(const std::function<bool(RtAudio&, const std::vector<unsigned>& ids)>& look) {
    const std::scoped_lock lock(probing);
    quietenDrivers();
    std::vector<RtAudio::Api> apis;
    RtAudio::getCompiledApi(apis);
    std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api == RtAudio::LINUX_PULSE; });
    for (const RtAudio::Api api : apis) {
        try {
            RtAudio audio(api);
            audio.showWarnings(false);
            if (const std::vector<unsigned> ids = deviceIds(audio); !ids.empty() && look(audio, ids))
                return;
        } catch (const std::runtime_error&) {
            continue; // RtAudio 5 throws, and the next system may have a device.
        }
    }
}

SoundDevice deviceOf(RtAudio& audio, const RtAudio::DeviceInfo& info, unsigned channels) {
    constexpr unsigned usualRate = 44100;
    return {QString::fromStdString(info.name), audio.getCurrentApi(),
            static_cast<int>(info.preferredSampleRate > 0 ? info.preferredSampleRate : usualRate),
            static_cast<int>(std::min(channels, 2U))};
}

} // namespace

std::vector<SoundDevice> findSpeakers() {
    std::vector<SoundDevice> devices;
    forEachSystem([&](RtAudio& audio, const std::vector<unsigned>& /*ids*/) {
        if (const RtAudio::DeviceInfo info = audio.getDeviceInfo(audio.getDefaultOutputDevice());
            info.outputChannels > 0)
            devices.push_back(deviceOf(audio, info, info.outputChannels));
        return !devices.empty() && audio.getCurrentApi() == RtAudio::LINUX_PULSE;
    });
    return devices;
}

std::vector<SoundDevice> findMicrophones() {
    std::vector<SoundDevice> devices;
    forEachSystem([&](RtAudio& audio, const std::vector<unsigned>& ids) {
        for (const unsigned id : ids) {
            // A monitor is what the speakers play.
            if (const RtAudio::DeviceInfo info = audio.getDeviceInfo(id);
                info.inputChannels > 0 && !info.name.starts_with("Monitor of "))
                devices.push_back(deviceOf(audio, info, info.inputChannels));
        }
        return !devices.empty() || audio.getCurrentApi() == RtAudio::LINUX_PULSE;
    });
    return devices;
}

bool SoundDevice::isOfPulseAudio() const {
    return api == RtAudio::LINUX_PULSE;
}

SoundStream::SoundStream(const SoundDevice& device, Use use, Callback callback)
    : use_(use), callback_(std::move(callback)), channels_(static_cast<std::size_t>(device.channels)),
      audio_(std::make_unique<RtAudio>(static_cast<RtAudio::Api>(device.api))) {
    constexpr unsigned bufferCount = 6;
    const bool isInput = use == Use::Microphone;
    audio_->showWarnings(false);
    const std::vector<unsigned> ids = deviceIds(*audio_);
    const auto id = std::ranges::find_if(ids, [&](unsigned each) {
        const RtAudio::DeviceInfo info = audio_->getDeviceInfo(each);
        return QString::fromStdString(info.name) == device.name &&
               (isInput ? info.inputChannels : info.outputChannels) > 0;
    });
    if (id == ids.end())
        return;

    RtAudio::StreamParameters parameters;
    parameters.deviceId = *id;
    parameters.nChannels = static_cast<unsigned>(device.channels);
    RtAudio::StreamOptions options;
    options.numberOfBuffers = bufferCount;
    options.streamName = clientName;
    unsigned frames = 512;
    const auto pass = [](void* output, void* input, unsigned count, double, RtAudioStreamStatus status, void* self) {
        const SoundStream& stream = *static_cast<SoundStream*>(self);
        stream.exchange(
            {static_cast<float*>(stream.use_ == Use::Microphone ? input : output), count * stream.channels_},
            (status & RTAUDIO_INPUT_OVERFLOW) != 0);
        return 0;
    };
    openCountingErrors(*audio_,
                       {isInput ? nullptr : &parameters, isInput ? &parameters : nullptr,
                        static_cast<unsigned>(device.sampleRate), &frames, pass, this, &options},
                       static_cast<std::size_t>(use));
    // RtAudio may report a latency of 0, though it cannot be less than the buffers.
    if (audio_->isStreamOpen())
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
    } catch (const std::runtime_error&) {
        return nullptr;
    }
}

void SoundStream::exchange(std::span<float> samples, bool followsOverrun) const {
    if (use_ == Use::Microphone || channels_ == 2) {
        callback_(samples, followsOverrun);
        return;
    }
    constexpr std::size_t mixedFrames = 512;
    std::array<float, 2 * mixedFrames> stereo{};
    while (!samples.empty()) {
        const std::size_t frames = std::min(samples.size(), mixedFrames);
        callback_(std::span(stereo).first(2 * frames), false);
        for (std::size_t frame = 0; frame < frames; ++frame)
            samples[frame] = (stereo[2 * frame] + stereo[2 * frame + 1]) / 2;
        samples = samples.subspan(frames);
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
