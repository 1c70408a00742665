#include "core/versions/sound/stretcher.h"

#include <rubberband/RubberBandStretcher.h>

#include <algorithm>

namespace agogic::versions {
namespace {

using Engine = RubberBand::RubberBandStretcher;

/// It would write to standard error of each extreme ratio.
struct NoLog : Engine::Logger {
    void log(const char* /*text*/) override {}
    void log(const char* /*text*/, double /*value*/) override {}
    void log(const char* /*text*/, double /*first*/, double /*second*/) override {}
};

std::vector<float*> startsOf(std::vector<std::vector<float>>& planes, std::size_t frames) {
    std::vector<float*> starts;
    starts.reserve(planes.size());
    for (std::vector<float>& plane : planes) {
        plane.resize(frames);
        starts.push_back(plane.data());
    }
    return starts;
}

} // namespace

Stretcher::Stretcher(int sampleRate, int channels, Source source, Map map)
    : sampleRate_(sampleRate), channels_(static_cast<std::size_t>(channels)), source_(std::move(source)),
      map_(std::move(map)), engine_(std::make_unique<Engine>(sampleRate, channels, std::make_shared<NoLog>(),
                                                             Engine::OptionProcessRealTime | Engine::OptionEngineFiner |
                                                                 Engine::OptionChannelsTogether)),
      planes_(channels_) {
    steer();
    feed(std::vector<float>(engine_->getPreferredStartPad() * channels_));
}

Stretcher::~Stretcher() = default;

void Stretcher::feed(std::span<const float> samples) {
    const std::vector<float*> planes = startsOf(planes_, samples.size() / channels_);
    for (std::size_t at = 0; at < samples.size(); ++at)
        planes[at % channels_][at / channels_] = samples[at];
    engine_->process(planes.data(), samples.size() / channels_, false);
}

void Stretcher::steer() {
    // More than a hop, which is as many frames at any rate, so that it catches up at once and does not overshoot.
    const double aheadSeconds = std::max(0.02, 400 / sampleRate_);
    constexpr double leastRatio = 0.2;
    constexpr double mostRatio = 20;
    // The middle of the next window lies half a window before what has been read, and as far after what has been made
    // as the delay is long.
    const double source =
        (static_cast<double>(framesRead_) - static_cast<double>(engine_->getPreferredStartPad())) / sampleRate_;
    const double result = static_cast<double>(framesMade_) / sampleRate_;
    engine_->setTimeRatio(
        std::clamp((map_(std::max(source, 0.0) + aheadSeconds) - result) / aheadSeconds, leastRatio, mostRatio));
}

std::span<const float> Stretcher::next() {
    for (;;) {
        while (engine_->available() <= 0) {
            samples_.resize(std::max<std::size_t>(engine_->getSamplesRequired(), 1) * channels_);
            source_(samples_);
            framesRead_ += samples_.size() / channels_;
            steer();
            feed(samples_);
        }
        const auto ready = static_cast<std::size_t>(engine_->available());
        const std::vector<float*> planes = startsOf(planes_, ready);
        const std::size_t frames = engine_->retrieve(planes.data(), ready);
        const std::size_t early = engine_->getStartDelay() - std::min(engine_->getStartDelay(), framesMade_);
        framesMade_ += frames;
        if (frames <= early)
            continue;
        samples_.resize((frames - early) * channels_);
        for (std::size_t at = 0; at < samples_.size(); ++at)
            samples_[at] = planes[at % channels_][early + at / channels_];
        return samples_;
    }
}

} // namespace agogic::versions
