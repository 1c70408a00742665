#include "core/render/warped_sound.h"

#include <rubberband/RubberBandStretcher.h>

#include <cmath>
#include <numeric>

namespace agogic {
namespace {

using Stretcher = RubberBand::RubberBandStretcher;

/// Small, since the stretcher looks at its key frames only once for each piece that it is given.
constexpr std::size_t pieceFrames = 256;

} // namespace

WarpedSound::WarpedSound(const QString& path, double totalSeconds, const Pacing& pacing, double fromSeconds)
    : reader_(openSound(path)) {
    constexpr double runUpSeconds = 0.1;
    const bool isStretched = pacing != Pacing{} && fromSeconds < totalSeconds;
    const double start = std::max(0.0, fromSeconds - (isStretched ? runUpSeconds : 0));
    const double lead = (pacing.elapsedAt(fromSeconds) - pacing.elapsedAt(start)) * sampleRate();
    (lead < 0 ? silentFrames_ : unwantedFrames_) = static_cast<std::size_t>(std::llround(std::abs(lead)));
    if (start > 0)
        reader_->seek(std::llround(start * sampleRate()));
    if (isStretched)
        startStretcher(pacing, start, totalSeconds);
}

WarpedSound::~WarpedSound() = default;

void WarpedSound::startStretcher(const Pacing& pacing, double startSeconds, double totalSeconds) {
    constexpr double leastStepSeconds = 0.04;
    const auto framesIn = [&](double seconds) {
        return static_cast<std::size_t>(std::llround(seconds * sampleRate()));
    };
    const auto elapsedAt = [&](double seconds) { return pacing.elapsedAt(seconds) - pacing.elapsedAt(startSeconds); };
    std::map<std::size_t, std::size_t> keyFrames;
    double last = startSeconds;
    for (const double knot : pacing.warp.knots()) {
        if (std::min({knot - last, elapsedAt(knot) - elapsedAt(last), totalSeconds - knot}) < leastStepSeconds)
            continue;
        keyFrames[framesIn(knot - startSeconds)] = framesIn(elapsedAt(knot));
        last = knot;
    }
    stretcher_ = std::make_unique<Stretcher>(sampleRate(), channels(),
                                             Stretcher::OptionProcessOffline | Stretcher::OptionEngineFiner |
                                                 Stretcher::OptionChannelsTogether,
                                             elapsedAt(totalSeconds) / (totalSeconds - startSeconds));
    stretcher_->setExpectedInputDuration(framesIn(totalSeconds - startSeconds));
    stretcher_->setKeyFrameMap(keyFrames);
}

std::span<const float> WarpedSound::nextOfFile() {
    const auto own = static_cast<std::size_t>(reader_->file().channels);
    samples_.resize(pieceFrames * own);
    const std::size_t frames = reader_->read(samples_);
    // The centre and the surround channels go to both sides.
    for (std::size_t frame = 0; own > 2 && frame < frames; ++frame) {
        const std::span<const float> all = std::span(samples_).subspan(frame * own, own);
        const float rest = std::accumulate(all.begin() + 2, all.end(), 0.0F) / 2;
        const float share = 2 / static_cast<float>(own);
        std::tie(samples_[2 * frame], samples_[2 * frame + 1]) =
            std::pair(share * (all[0] + rest), share * (all[1] + rest));
    }
    return std::span(samples_).first(frames * static_cast<std::size_t>(channels()));
}

std::span<const float> WarpedSound::nextStretched() {
    const auto count = static_cast<std::size_t>(channels());
    for (std::vector<float>& plane : planes_)
        plane.resize(pieceFrames);
    const std::array<float*, 2> planes{planes_[0].data(), planes_[1].data()};
    while (stretcher_->available() <= 0 && !hasEnded_) {
        const std::span<const float> piece = nextOfFile();
        for (std::size_t at = 0; at < piece.size(); ++at)
            planes[at % count][at / count] = piece[at];
        hasEnded_ = piece.size() < pieceFrames * count;
        stretcher_->process(planes.data(), piece.size() / count, hasEnded_);
    }
    const auto ready = static_cast<std::size_t>(std::max(stretcher_->available(), 0));
    samples_.resize(count * stretcher_->retrieve(planes.data(), std::min(ready, pieceFrames)));
    for (std::size_t at = 0; at < samples_.size(); ++at)
        samples_[at] = planes[at % count][at / count];
    return samples_;
}

std::span<const float> WarpedSound::next() {
    const auto count = static_cast<std::size_t>(channels());
    if (silentFrames_ > 0) {
        samples_.assign(std::min(silentFrames_, pieceFrames) * count, 0);
        silentFrames_ -= samples_.size() / count;
        return samples_;
    }
    if (!stretcher_)
        return nextOfFile();
    for (std::span<const float> piece = nextStretched(); !piece.empty(); piece = nextStretched()) {
        const std::size_t dropped = std::min(unwantedFrames_, piece.size() / count);
        unwantedFrames_ -= dropped;
        if (dropped * count < piece.size())
            return piece.subspan(dropped * count);
    }
    return {};
}

} // namespace agogic
