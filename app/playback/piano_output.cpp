#include "app/devices/sound_stream.h"
#include "app/playback/output.h"
#include "core/versions/sound/piano.h"

#include <cmath>

namespace agogic::app {
namespace {

class PianoOutput : public Output, private MidiSink {
public:
    /// Throws `FileError`.
    explicit PianoOutput(int sampleRate) : sampleRate_(sampleRate), piano_(sampleRate), sequencer_(*this) {}

    [[nodiscard]] bool start(const SoundDevice& device) {
        stream_ =
            SoundStream::open(device, SoundStream::Use::Piano, [this](std::span<float> stereo, bool) { fill(stereo); });
        if (stream_)
            sequencer_.setLatency(stream_->latencySeconds());
        return stream_ && stream_->start();
    }

    void post(Controls controls) override { sequencer_.post(std::move(controls)); }
    [[nodiscard]] Progress progress() override { return sequencer_.progress(); }
    [[nodiscard]] bool isBroken() override { return stream_->isBroken(); }

private:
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
    versions::Piano piano_;
    Sequencer sequencer_;
    /// Last, so that its thread stops before what it uses is destroyed.
    std::unique_ptr<SoundStream> stream_;
};

} // namespace

std::unique_ptr<Output> openPianoOutput() {
    try {
        for (const SoundDevice& device : findSpeakers()) {
            if (auto output = std::make_unique<PianoOutput>(device.sampleRate); output->start(device))
                return output;
        }
    } catch (const FileError& error) {
        throw OutputError(error.message());
    }
    throw OutputError(Text::tr("No sound device was found."));
}

} // namespace agogic::app
