#include "app/devices/microphone_recorder.h"

#include "app/devices/ring.h"
#include "app/devices/sound_stream.h"
#include "core/formats/audio/growing_wave_file.h"

#include <QElapsedTimer>

#include <thread>

namespace agogic::app {
namespace {

constexpr std::size_t blockSamples = 512;
/// So long may the disk keep the recorder waiting.
constexpr std::size_t queuedSeconds = 20;

class MicrophoneRecorder : public TakeRecorder {
public:
    MicrophoneRecorder(const SoundDevice& device, const QString& path, RecorderSink sink)
        : name_(device.name), path_(path), sink_(std::move(sink)), samplesASecond_(device.sampleRate * device.channels),
          blocks_(queuedSeconds * static_cast<std::size_t>(samplesASecond_) / blockSamples),
          stream_(SoundStream::open(device, SoundStream::Use::Microphone,
                                    [this](std::span<float> samples) { take(samples); })) {
        if (!stream_ || !stream_->start())
            throw FileError(name_, Text::tr("this microphone cannot be opened. Another program may be using it."));
        file_.emplace(path, device.sampleRate, device.channels);

        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    }

    ~MicrophoneRecorder() override {
        thread_ = {};
        stream_.reset();
        file_.reset();
        if (!hasSound_)
            QFile::remove(path_);
    }

private:
    using Block = std::array<float, blockSamples>;

    void take(std::span<const float> samples) {
        for (const float sample : samples) {
            Block* block = hasOverrun_ ? nullptr : blocks_.back();
            if (block == nullptr) {
                hasOverrun_ = true;
                return;
            }
            (*block)[filled_] = sample;
            filled_ = (filled_ + 1) % blockSamples;
            if (filled_ == 0)
                blocks_.push();
        }
    }

    void run(const std::stop_token& stop) {
        constexpr int longestWaitMilliseconds = 5000;
        QElapsedTimer sinceSound;
        sinceSound.start();
        try {
            while (!stop.stop_requested()) {
                std::this_thread::sleep_for(std::chrono::milliseconds(40));
                // A device that has gone hands over its last buffer again and again, which is no part of the take.
                if (stream_->isBroken() || sinceSound.hasExpired(longestWaitMilliseconds))
                    throw FileError(name_, Text::tr("this microphone has gone away. Check its cable."));
                if (drain())
                    sinceSound.restart();
                if (hasOverrun_)
                    throw FileError(path_, Text::tr("the disk is too slow to record on."));
            }
        } catch (const FileError& error) {
            sink_({.seconds = seconds_, .fault = error.message()});
        }
    }

    bool drain() {
        std::vector<float> samples;
        std::vector<float> peaks;
        for (const Block* block = blocks_.front(); block != nullptr; blocks_.pop(), block = blocks_.front()) {
            samples.insert(samples.end(), block->begin(), block->end());
            const auto [lowest, highest] = std::ranges::minmax(*block);
            peaks.push_back(std::max(-lowest, highest));
        }
        file_->append(samples);
        const double stepSeconds = static_cast<double>(blockSamples) / samplesASecond_;
        seconds_ += stepSeconds * static_cast<double>(peaks.size());
        hasSound_ = hasSound_ || std::ranges::any_of(peaks, [](float peak) { return peak > 0; });
        sink_({seconds_, {}, {stepSeconds, std::move(peaks)}});
        return !samples.empty();
    }

    QString name_;
    QString path_;
    RecorderSink sink_;
    int samplesASecond_;
    Ring<Block> blocks_;
    /// The audio thread's.
    std::size_t filled_ = 0;
    std::atomic<bool> hasOverrun_ = false;
    std::unique_ptr<SoundStream> stream_;
    std::optional<formats::GrowingWaveFile> file_;
    double seconds_ = 0;
    bool hasSound_ = false;
    std::jthread thread_;
};

} // namespace

QStringList microphoneNames() {
    QStringList names;
    for (const SoundDevice& device : findMicrophones())
        names.push_back(device.name);
    return names;
}

std::unique_ptr<TakeRecorder> recordMicrophone(const QString& name, const QString& path, RecorderSink sink) {
    const std::vector<SoundDevice> devices = findMicrophones();
    const auto device = std::ranges::find(devices, name, &SoundDevice::name);
    if (device == devices.end())
        throw FileError(name, Text::tr("this microphone is not connected."));
    return std::make_unique<MicrophoneRecorder>(*device, path, std::move(sink));
}

} // namespace agogic::app
