#include "core/versions/sound/warped_sound.h"

#include <cmath>
#include <numeric>

namespace agogic::versions {

WarpedSound::WarpedSound(const QString& path, const Pacing& pacing, double fromSeconds)
    : reader_(formats::openSound(path)) {
    constexpr double runUpSeconds = 0.1;
    const bool isStretched = pacing != Pacing{};
    const double start = std::max(0.0, fromSeconds - (isStretched ? runUpSeconds : 0));
    const double lead = (pacing.elapsedAt(fromSeconds) - pacing.elapsedAt(start)) * sampleRate();
    (lead < 0 ? silentFrames_ : unwantedFrames_) = static_cast<std::size_t>(std::llround(std::abs(lead)));
    if (start > 0)
        reader_->seek(std::llround(start * sampleRate()));
    if (isStretched)
        stretcher_.emplace(
            sampleRate(), channels(), [this](std::span<float> samples) { fillFromFile(samples); },
            [pacing, start](double seconds) { return pacing.elapsedAt(start + seconds) - pacing.elapsedAt(start); });
}

void WarpedSound::fillFromFile(std::span<float> samples) {
    const auto own = static_cast<std::size_t>(reader_->file().channels);
    if (own <= 2) {
        std::ranges::fill(samples.subspan(reader_->read(samples) * own), 0);
        return;
    }
    surround_.assign(samples.size() / 2 * own, 0);
    reader_->read(surround_);
    // The centre and the surround channels go to both sides.
    for (std::size_t at = 0; at < samples.size(); ++at) {
        const std::span<const float> all = std::span(surround_).subspan(at / 2 * own, own);
        samples[at] = (2 * all[at % 2] + std::accumulate(all.begin() + 2, all.end(), 0.0F)) / static_cast<float>(own);
    }
}

std::span<const float> WarpedSound::next() {
    constexpr std::size_t pieceFrames = 512;
    const auto count = static_cast<std::size_t>(channels());
    if (silentFrames_ > 0) {
        samples_.assign(std::min(silentFrames_, pieceFrames) * count, 0);
        silentFrames_ -= samples_.size() / count;
        return samples_;
    }
    if (!stretcher_) {
        samples_.resize(pieceFrames * count);
        fillFromFile(samples_);
        return samples_;
    }
    std::span<const float> piece = stretcher_->next();
    for (; unwantedFrames_ * count >= piece.size(); piece = stretcher_->next())
        unwantedFrames_ -= piece.size() / count;
    return piece.subspan(std::exchange(unwantedFrames_, 0) * count);
}

} // namespace agogic::versions
