#include "core/hearing/spectrogram.h"

#include "core/base/quick_log.h"

#include <numeric>

namespace agogic::hearing {
namespace {

constexpr std::size_t marginSamples = Spectrogram::marginFrames * hopSamples;

/// Sixty decibels.
constexpr float powerRange = 1e6F;
constexpr auto levelScale = static_cast<float>(SpectrumFrame::levelADecibel * 10 / std::numbers::ln10);

enum Window : std::size_t { Long, Middle, Short };

struct Channel {
    Window window;
    double semitonesAbove;
    double halfWidth;
};

/// The long window tells pitches apart, and the short one says when.
constexpr std::array<Channel, SpectrumFrame::levelChannelCount> levelChannels{{{Long, -1.0 / 3, 1.0 / 3},
                                                                               {Long, 0, 1.0 / 3},
                                                                               {Long, 1.0 / 3, 1.0 / 3},
                                                                               {Middle, 0, 0.5},
                                                                               {Middle, 0.5, 0.5},
                                                                               {Short, 0, 1}}};
constexpr std::size_t riseChannel = 6;
constexpr std::size_t pitchChannel = 7;

} // namespace

Spectrogram::Spectrogram(Sink sink, std::size_t blockFrames, std::size_t framesAhead)
    : sink_(std::move(sink)), blockFrames_(blockFrames), framesAhead_(framesAhead),
      samples_(marginSamples), spectra_{PowerSpectrum(2048), PowerSpectrum(1024), PowerSpectrum(512)},
      sones_(spectra_[Middle]) {
    for (std::size_t semitone = 0; semitone < semitoneCount; ++semitone)
        frame_.rows[pitchChannel * semitoneCount + semitone] = 2 * static_cast<float>(semitone) / semitoneCount;
}

void Spectrogram::add(std::span<const float> samples) {
    samples_.insert(samples_.end(), samples.begin(), samples.end());
    const std::size_t unawaited = marginSamples - framesAhead_ * hopSamples;
    const std::size_t needed = blockFrames_ * hopSamples + 2 * marginSamples - unawaited;
    while (samples_.size() >= needed) {
        samples_.insert(samples_.begin() + static_cast<std::ptrdiff_t>(needed), unawaited, 0.0F);
        giveFrames(blockFrames_);
        const auto silence = samples_.begin() + static_cast<std::ptrdiff_t>(2 * marginSamples - unawaited);
        samples_.erase(silence, silence + static_cast<std::ptrdiff_t>(unawaited));
    }
}

void Spectrogram::finish() {
    const std::size_t count = (samples_.size() - marginSamples + hopSamples - 1) / hopSamples;
    samples_.resize(count * hopSamples + 2 * marginSamples);
    giveFrames(count);
}

void Spectrogram::tuneBands() {
    bands_.clear();
    for (const Channel& channel : levelChannels) {
        for (std::size_t semitone = 0; semitone < semitoneCount; ++semitone) {
            const double pitch =
                lowestPitch + static_cast<double>(semitone) + channel.semitonesAbove + tuning_.cents() / 100;
            const PowerSpectrum& spectrum = spectra_[channel.window];
            const double centre = 440 * std::exp2((pitch - 69) / 12) / spectrum.hertzPerBin();
            const double reach = std::max(centre * (std::exp2(channel.halfWidth / 12) - 1), 1.0);
            const std::size_t binCount = spectrum.power().size();
            Band& band = bands_.emplace_back();
            band.firstBin = std::min(static_cast<std::size_t>(std::max(centre - reach + 1, 0.0)), binCount - 1);
            for (std::size_t bin = band.firstBin; bin < binCount && static_cast<double>(bin) < centre + reach; ++bin)
                band.weights.push_back(
                    static_cast<float>(std::max(1 - std::abs(static_cast<double>(bin) - centre) / reach, 0.0)));
        }
    }
}

void Spectrogram::giveFrames(std::size_t count) {
    constexpr double quietestPower = 1e-12;
    tuning_.add(std::span(samples_).first(count * hopSamples + 2 * marginSamples),
                static_cast<double>(blockFrames_) / longestBlockFrames);
    tuneBands();
    std::vector<double> energies(count + 2 * marginFrames);
    for (std::size_t hop = 0; hop < energies.size(); ++hop) {
        const float* first = &samples_[hop * hopSamples];
        energies[hop] = std::transform_reduce(first, first + hopSamples, first, 0.0F);
    }
    const std::size_t unseen = marginFrames - framesAhead_;
    const std::size_t weights = marginFrames * (marginFrames + 1) - unseen * (unseen + 1) / 2;
    for (std::size_t frame = 0; frame < count; ++frame) {
        double weighted = 0;
        for (std::size_t hop = 0; hop < 2 * marginFrames; ++hop)
            weighted += energies[frame + hop] * static_cast<double>(std::min(hop + 1, 2 * marginFrames - hop));
        measure(&samples_[marginSamples + frame * hopSamples],
                static_cast<float>(weighted / static_cast<double>(hopSamples * weights) + quietestPower));
        sink_(frame_);
    }
    samples_.erase(samples_.begin(), samples_.begin() + static_cast<std::ptrdiff_t>(count * hopSamples));
}

void Spectrogram::measure(const float* centre, float meanPower) {
    for (PowerSpectrum& spectrum : spectra_)
        spectrum.measure(centre);
    std::array<float, levelChannels.size() * semitoneCount> levels{};
    for (std::size_t index = 0; const Channel& channel : levelChannels) {
        const float* const power = spectra_[channel.window].power().data();
        for (const Band& band : std::span(bands_).subspan(index, semitoneCount))
            levels[index++] = std::inner_product(band.weights.begin(), band.weights.end(), power + band.firstBin, 0.0F);
    }
    const float gain = powerRange / meanPower;
    for (float& level : levels)
        level = levelScale * quickLog(1 + gain * level);
    float rise = 0;
    static_assert(levelChannels.back().window == Short);
    for (std::size_t index = levels.size() - semitoneCount; index < levels.size(); ++index)
        rise += std::max(levels[index] - frame_.rows[index], 0.0F);
    std::ranges::copy(levels, frame_.rows.begin());
    std::fill_n(&frame_.rows[riseChannel * semitoneCount], semitoneCount, std::sqrt(4 * rise / semitoneCount));
    frame_.meanPower = meanPower;
    frame_.sones = sones_.loudnessOf(spectra_[Middle].power());
}

} // namespace agogic::hearing
