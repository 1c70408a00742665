#include "app/devices/ring.h"
#include "app/devices/sound_stream.h"
#include "app/playback/output.h"
#include "app/playback/sound_mixer.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace agogic::app {
namespace {

constexpr std::size_t blockFrames = 256;
/// How far the feeder keeps ahead. It is enough to open a file and start a stretcher in.
constexpr double leadSeconds = 0.12;

struct Block {
    std::array<float, 2 * blockFrames> stereo{};
    /// At its end.
    Progress progress;
};

/// A thread of its own decodes and stretches, and the audio thread only copies what that has made.
class SoundOutput : public Output {
public:
    explicit SoundOutput(int sampleRate)
        : mixer_(sampleRate), blocks_(static_cast<std::size_t>(leadSeconds * sampleRate / blockFrames) + 1),
          feeder_([this](const std::stop_token& stop) { feed(stop); }) {}

    [[nodiscard]] bool start(const SoundDevice& device) {
        stream_ = SoundStream::open(device, SoundStream::Use::Recordings,
                                    [this](std::span<float> stereo, bool) { fill(stereo); });
        if (stream_)
            inDevice_.resize(static_cast<std::size_t>(stream_->latencySeconds() * device.sampleRate / blockFrames) + 1);
        return stream_ && stream_->start();
    }

    void post(Controls controls) override {
        const std::scoped_lock lock(mutex_);
        posted_ = std::move(controls);
        wakeUp_.notify_one();
    }

    [[nodiscard]] Progress progress() override {
        heard_.collect();
        return heard_.latest();
    }

    [[nodiscard]] bool isBroken() override { return stream_->isBroken(); }

    [[nodiscard]] QString takeFault() override {
        const std::scoped_lock lock(mutex_);
        return std::exchange(fault_, {});
    }

private:
    void feed(const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            try {
                if (const std::optional<Controls> controls = awaitWork(stop))
                    mixer_.takeUp(*controls);
                if (Block* block = blocks_.back(); block != nullptr && mixer_.isSounding()) {
                    mixer_.render(block->stereo);
                    block->progress = mixer_.progress();
                    blocks_.push();
                }
            } catch (const FileError& error) {
                const std::scoped_lock lock(mutex_);
                fault_ = error.message();
            }
        }
    }

    /// The audio thread may not wake another, so room in the queue is looked for every few milliseconds.
    std::optional<Controls> awaitWork(const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        const auto isPosted = [this] { return posted_.has_value(); };
        if (!mixer_.isSounding())
            wakeUp_.wait(lock, stop, isPosted);
        else if (blocks_.back() == nullptr)
            wakeUp_.wait_for(lock, stop, std::chrono::milliseconds(4), isPosted);
        return std::exchange(posted_, std::nullopt);
    }

    void fill(std::span<float> stereo) {
        for (float& sample : stereo) {
            if (played_ == 0)
                playing_ = blocks_.front();
            sample = playing_ != nullptr ? playing_->stereo[played_] : 0;
            if (++played_ == 2 * blockFrames)
                endBlock();
        }
    }

    void endBlock() {
        played_ = 0;
        const Progress progress = playing_ != nullptr ? playing_->progress : inDevice_[newest_];
        if (playing_ != nullptr)
            blocks_.pop();
        newest_ = (newest_ + 1) % inDevice_.size();
        heard_.post(std::exchange(inDevice_[newest_], progress));
    }

    SoundMixer mixer_;
    Ring<Block> blocks_;
    Mailbox<Progress> heard_;
    std::mutex mutex_;
    std::condition_variable_any wakeUp_;
    std::optional<Controls> posted_;
    QString fault_;

    // The audio thread's.
    const Block* playing_ = nullptr;
    std::size_t played_ = 0;
    /// Of the blocks that have been handed over and not yet heard.
    std::vector<Progress> inDevice_;
    std::size_t newest_ = 0;

    // Last, so that the threads stop before what they use is destroyed.
    std::jthread feeder_;
    std::unique_ptr<SoundStream> stream_;
};

} // namespace

std::unique_ptr<Output> openSoundOutput() {
    for (const SoundDevice& device : findSpeakers()) {
        if (auto output = std::make_unique<SoundOutput>(device.sampleRate); output->start(device))
            return output;
    }
    throw OutputError(Text::tr("No sound device was found."));
}

} // namespace agogic::app
