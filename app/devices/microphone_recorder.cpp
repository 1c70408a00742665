#include "app/devices/microphone_recorder.h"

#include "app/devices/gap_finder.h"
#include "app/devices/ring.h"
#include "app/devices/sound_stream.h"
#include "app/devices/source_watch.h"
#include "core/base/messages/number_text.h"
#include "core/formats/audio/growing_wave_file.h"
#include "core/hearing/live_listener.h"

#include <array>
#include <chrono>
#include <cmath>
#include <deque>
#include <optional>
#include <thread>

namespace agogic::app {
namespace {

constexpr std::size_t blockSamples = 512;
/// So long may the disk keep the recorder waiting before sound is lost.
constexpr std::size_t queuedSeconds = 20;

class MicrophoneRecorder : public TakeRecorder {
public:
    MicrophoneRecorder(const SoundDevice& device, bool hearsNotes, const QString& path, RecorderSink sink)
        : name_(device.name), path_(path), sink_(std::move(sink)), channels_(static_cast<std::size_t>(device.channels)),
          samplesASecond_(device.sampleRate * device.channels),
          blocks_(queuedSeconds * static_cast<std::size_t>(samplesASecond_) / blockSamples),
          stream_(SoundStream::open(
              device, SoundStream::Use::Microphone,
              [this](std::span<float> samples, bool followsOverrun) { take(samples, followsOverrun); })) {
        if (!stream_ || !stream_->start())
            throw FileError(name_, Text::tr("this microphone cannot be opened. Another program may be using it."));
        if (device.isOfPulseAudio())
            source_.emplace();
        file_.emplace(path, device.sampleRate, device.channels);
        if (hearsNotes)
            listener_.emplace(device.sampleRate, device.channels);

        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    }

    ~MicrophoneRecorder() override {
        thread_ = {};
        if (source_)
            source_->endStream();
        stream_.reset();
        file_.reset();
        if (!hasSound_)
            QFile::remove(path_);
    }

private:
    struct Block {
        std::array<float, blockSamples> samples{};
        /// Of its last sample, on the steady clock.
        double arrivalSeconds = 0;
        bool followsOverrun = false;
    };

    [[nodiscard]] double secondsOf(std::size_t samples) const { return static_cast<double>(samples) / samplesASecond_; }

    /// On the audio thread.
    void take(std::span<const float> samples, bool followsOverrun) {
        const double now = std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
        filling_.followsOverrun = filling_.followsOverrun || followsOverrun;
        for (std::size_t left = samples.size(); const float sample : samples) {
            --left;
            filling_.samples[filled_] = sample;
            filled_ = (filled_ + 1) % blockSamples;
            if (filled_ > 0)
                continue;
            filling_.arrivalSeconds = now - secondsOf(left);
            Block* const slot = blocks_.back();
            if (slot != nullptr) {
                *slot = filling_;
                blocks_.push();
            }
            filling_.followsOverrun = slot == nullptr;
        }
    }

    void run(const std::stop_token& stop) {
        try {
            const bool isGone = !recordUntil(stop);
            write(gaps_.takeLastGaps());
            if (isGone)
                throw FileError(name_, Text::tr("this microphone has gone away. Check its cable."));
        } catch (const FileError& error) {
            next_.fault = error.message();
        }
        report();
    }

    /// Gives false if the microphone went away first.
    bool recordUntil(const std::stop_token& stop) {
        const std::chrono::milliseconds round(listener_ ? 10 : 40);
        // Rounds are counted, and not time, which also passes while this program is suspended.
        const auto mostEmptyRounds = std::chrono::seconds(5) / round;
        for (int emptyRounds = 0; !stop.stop_requested();) {
            std::this_thread::sleep_for(round);
            const SourceWatch::State source = source_ ? source_->look() : SourceWatch::State::Same;
            // What has come since the last round is then another microphone's, or one buffer again and again.
            if (source == SourceWatch::State::Unplugged || stream_->isBroken() || emptyRounds > mostEmptyRounds)
                return false;
            if (source == SourceWatch::State::Replaced && !replacedAt_)
                replacedAt_ = secondsOf(written_);
            emptyRounds = blocks_.front() == nullptr ? emptyRounds + 1 : 0;
            for (const Block* block = blocks_.front(); block != nullptr; blocks_.pop(), block = blocks_.front()) {
                gaps_.push(block->arrivalSeconds, block->followsOverrun);
                unjudged_.push_back(*block);
            }
            write(gaps_.takeGaps());
            report();
        }
        return true;
    }

    /// Writes a waiting block after each gap.
    void write(const std::vector<double>& gaps) {
        std::vector<float> samples;
        for (const double gap : gaps) {
            if (gap > 0) {
                append(std::exchange(samples, {}));
                appendSilence(gap);
            }
            samples.insert(samples.end(), unjudged_.front().samples.begin(), unjudged_.front().samples.end());
            unjudged_.pop_front();
        }
        append(samples);
    }

    void appendSilence(double seconds) {
        gapTimes_.push_back(secondsOf(written_));
        lostSeconds_ += seconds;
        const std::vector<float> silence(static_cast<std::size_t>(samplesASecond_));
        for (auto left = static_cast<std::size_t>(seconds * samplesASecond_) / channels_ * channels_; left > 0;) {
            const std::size_t count = std::min(left, silence.size());
            append(std::span(silence).first(count));
            left -= count;
        }
    }

    void append(std::span<const float> samples) {
        file_->append(samples);
        if (listener_)
            next_.heard.append(listener_->push(samples));
        for (const float sample : samples) {
            peak_ = std::max(peak_, std::abs(sample));
            if (++written_ % blockSamples == 0) {
                hasSound_ = hasSound_ || peak_ > 0;
                next_.peaks.values.push_back(std::exchange(peak_, 0.0F));
            }
        }
    }

    void report() {
        next_.seconds = secondsOf(written_);
        next_.peaks.stepSeconds = secondsOf(blockSamples);
        if (replacedAt_)
            next_.warnings
                << Message::tr("The sound server changed to another microphone at %1.").arg(clockText(*replacedAt_));
        if (!gapTimes_.empty())
            next_.warnings << Message::tr("Sound was lost at %1. Silence takes its place, %2 s in all, so later notes "
                                          "keep their times.")
                                  .arg(firstGapTimes())
                                  .arg(lostSeconds_, 2);
        sink_(std::exchange(next_, {}));
    }

    [[nodiscard]] Message firstGapTimes() const {
        constexpr qsizetype mostNamed = 5;
        Messages times;
        for (const double seconds : gapTimes_) {
            const Message time = Message::verbatim(clockText(seconds));
            if (times.contains(time))
                continue;
            if (times.size() == mostNamed)
                return listOf(times << Message::verbatim(QStringLiteral("…")));
            times << time;
        }
        return listOf(times);
    }

    QString name_;
    QString path_;
    RecorderSink sink_;
    std::size_t channels_;
    int samplesASecond_;
    Ring<Block> blocks_;

    // The audio thread's.
    Block filling_;
    std::size_t filled_ = 0;

    std::unique_ptr<SoundStream> stream_;
    std::optional<SourceWatch> source_;
    GapFinder gaps_{secondsOf(blockSamples)};
    std::deque<Block> unjudged_;
    std::optional<formats::GrowingWaveFile> file_;
    std::optional<hearing::LiveListener> listener_;
    std::size_t written_ = 0;
    float peak_ = 0;
    bool hasSound_ = false;
    std::vector<double> gapTimes_;
    double lostSeconds_ = 0;
    std::optional<double> replacedAt_;
    RecorderEvent next_;
    std::jthread thread_;
};

} // namespace

QStringList microphoneNames() {
    QStringList names;
    for (const SoundDevice& device : findMicrophones())
        names.push_back(device.name);
    return names;
}

std::unique_ptr<TakeRecorder> recordMicrophone(const Input& input, const QString& path, RecorderSink sink) {
    const std::vector<SoundDevice> devices = findMicrophones();
    const auto device = std::ranges::find(devices, input.name, &SoundDevice::name);
    if (device == devices.end())
        throw FileError(input.name, Text::tr("this microphone is not connected."));
    return std::make_unique<MicrophoneRecorder>(*device, input.hearsNotes, path, std::move(sink));
}

} // namespace agogic::app
