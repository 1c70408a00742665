#include "core/hearing/live_listener.h"

#include "core/formats/audio/sound_reader.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace agogic::hearing {
namespace {

/// As far as the longest window reaches, but for its faintest end.
constexpr std::size_t liveFramesAhead = 3;

/// The frames that are judged, by how long before the newest they lie.
constexpr std::ptrdiff_t youngestAge = 1;
constexpr std::ptrdiff_t oldestAge = 6;

} // namespace

LiveListener::LiveListener(int ownSampleRate, int channels)
    : channels_(static_cast<std::size_t>(channels)),
      resampler_(ownSampleRate, sampleRate, 1, formats::Resampler::Quality::ForAnalysis),
      spectrogram_([this](const SpectrumFrame& frame) { hear(frame); }, 1, liveFramesAhead) {
    struckSeconds_.fill(-1);
}

LiveSound LiveListener::push(std::span<const float> samples) {
    std::vector<float> mono;
    for (const float sample : samples) {
        waiting_.push_back(std::isfinite(sample) ? sample : 0);
        if (waiting_.size() == channels_) {
            mono.push_back(std::reduce(waiting_.begin(), waiting_.end()) / static_cast<float>(channels_));
            waiting_.clear();
        }
    }
    if (!mono.empty()) {
        const auto& converted = resampler_.convert(mono);
        spectrogram_.add(converted);
        tones_.add(converted);
    }
    return {std::exchange(found_, {}), tones_.take()};
}

void LiveListener::hear(const SpectrumFrame& frame) {
    constexpr float clearConfidence = 0.5F;
    constexpr float leastConfidence = 0.25F;
    constexpr double fastestRepeatSeconds = 0.07;
    network_.add(frame.rows);
    const std::ptrdiff_t newest = frameCount_++;

    // From the frame before the oldest to that after the youngest, since an onset is shared between neighbours.
    std::array<std::array<float, keyCount>, oldestAge - youngestAge + 3> chances{};
    forecast_ = network_;
    for (std::ptrdiff_t age = Network::delayFrames() - 1; age >= youngestAge - 1; --age) {
        forecast_.add(frame.rows);
        if (age <= oldestAge + 1)
            std::ranges::transform(forecast_.latest(Struck),
                                   chances[static_cast<std::size_t>(oldestAge + 1 - age)].begin(),
                                   [](float odds) { return 1 / (1 + std::exp(-odds)); });
    }
    const long semitones = std::lround(spectrogram_.tuningCents() / 100);
    for (std::size_t at = 1; at + 1 < chances.size(); ++at) {
        const auto judged = static_cast<double>(newest - oldestAge - 1 + static_cast<std::ptrdiff_t>(at));
        for (std::size_t key = 0; key < keyCount; ++key) {
            const float before = chances[at - 1][key];
            const float after = chances[at + 1][key];
            const float confidence = before + chances[at][key] + after;
            if (chances[at][key] < std::max(before, after) ||
                confidence < (at == 1 ? leastConfidence : clearConfidence))
                continue;
            const double seconds = std::max(0.0, frameSeconds * (judged + (after - before) / confidence));
            if (seconds < struckSeconds_[key] + fastestRepeatSeconds)
                continue;
            struckSeconds_[key] = seconds;
            const long pitch = std::clamp(lowestPitch + static_cast<long>(key) + semitones, 0L, 127L);
            found_.push_back({seconds, static_cast<std::uint8_t>(pitch), std::min(confidence, 1.0F)});
        }
    }
}

void listenAsIfLive(const QString& path, const Monitor& monitor,
                    const std::function<void(double seconds, const LiveSound&)>& use) {
    const std::unique_ptr<formats::SoundReader> reader = formats::openSound(path);
    const formats::SoundFile& file = reader->file();
    const auto channels = static_cast<std::size_t>(file.channels);
    const auto pieceLength = static_cast<std::size_t>(std::max(file.sampleRate / 100, 1));
    LiveListener listener(file.sampleRate, file.channels);
    std::vector<float> samples(pieceLength * channels);
    for (std::size_t frames = pieceLength, done = 0; frames == pieceLength;) {
        monitor.throwIfCancelled();
        frames = reader->read(samples);
        done += frames;
        use(static_cast<double>(done) / file.sampleRate, listener.push(std::span(samples).first(frames * channels)));
    }
}

} // namespace agogic::hearing
