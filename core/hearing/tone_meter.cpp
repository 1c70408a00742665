#include "core/hearing/tone_meter.h"

#include "core/hearing/planes.h"

#include <algorithm>
#include <cmath>

namespace agogic::hearing {
namespace {

/// 96 ms, which parts the semitones from about 350 Hz up and still follows fast notes.
constexpr std::size_t chromaWindow = 1536;
constexpr std::size_t toneReach = chromaWindow / 2;
constexpr float faintestPartial = 1e-6F;

std::uint8_t asByte(float share) {
    return static_cast<std::uint8_t>(255 * std::clamp(share, 0.0F, 1.0F) + 0.49F);
}

} // namespace

ToneMeter::ToneMeter() : samples_(toneReach), spectrum_(chromaWindow), recent_(2) {}

void ToneMeter::add(std::span<const float> samples) {
    samples_.insert(samples_.end(), samples.begin(), samples.end());
    std::size_t start = 0;
    for (; start + 2 * toneReach <= samples_.size(); start += hopSamples) {
        const float* centre = &samples_[start + toneReach];
        for (const float* each : {centre, centre + hopSamples / 2}) {
            const PitchMeter::Reading reading = pitch_.measure(each);
            tones_.pitches.push_back(reading.pitch);
            tones_.clarities.push_back(reading.clarity);
            tones_.decibels.push_back(reading.decibels);
        }
        const Partials partials = partialsAround(centre);
        addChroma(partials);
        addAttacks(partials);
    }
    samples_.erase(samples_.begin(), samples_.begin() + static_cast<std::ptrdiff_t>(start));
}

Tones ToneMeter::finish() {
    add(std::vector<float>(toneReach));
    return take();
}

// Only the peaks count, each at its own frequency, so that low notes are placed more finely than the bins lie.
ToneMeter::Partials ToneMeter::partialsAround(const float* centre) {
    constexpr double lowestHertz = 65.406;
    spectrum_.measure(centre);
    const std::span<const float> power = spectrum_.power();
    Partials partials{};
    for (auto bin = static_cast<std::size_t>(lowestHertz / spectrum_.hertzPerBin()); bin + 1 < power.size(); ++bin) {
        if (power[bin] <= power[bin - 1] || power[bin] < power[bin + 1] ||
            power[bin] < faintestPartial * faintestPartial)
            continue;
        const float before = std::sqrt(std::sqrt(power[bin - 1]));
        const float here = std::sqrt(std::sqrt(power[bin]));
        const float after = std::sqrt(std::sqrt(power[bin + 1]));
        const float shift = (before - after) / std::min(2 * (before - 2 * here + after), -faintestPartial);
        const float place = Tones::chromaBins * std::log2((static_cast<float>(bin) + shift) *
                                                          static_cast<float>(spectrum_.hertzPerBin() / lowestHertz));
        if (place + 1 >= static_cast<float>(partials.size()))
            break;
        const auto below = static_cast<std::size_t>(std::max(place, 0.0F));
        const float share = std::max(place, 0.0F) - static_cast<float>(below);
        partials[below] += (1 - share) * here * here;
        partials[below + 1] += share * here * here;
    }
    return partials;
}

void ToneMeter::addChroma(const Partials& partials) {
    const float floor = 0.03F * std::ranges::max(partials) + faintestPartial;
    std::array<float, Tones::chromaBins> sums{};
    for (std::size_t place = 0; place < partials.size(); ++place) {
        // The top octaves hold mostly high partials, which belong to other classes than their notes.
        const float weight = std::min(1.0F, static_cast<float>(partials.size() - place) / (2 * Tones::chromaBins));
        sums[place % sums.size()] +=
            partials[place] > floor ? weight * (std::sqrt(partials[place]) - std::sqrt(floor)) : 0;
    }
    const float greatest = std::ranges::max(sums) + faintestPartial;
    for (const float sum : sums)
        tones_.chroma.push_back(asByte(sum / greatest));
}

// A partial rises only if it tops its neighbours of before too, or every vibrato would be a row of attacks.
void ToneMeter::addAttacks(const Partials& partials) {
    constexpr float fading = 0.99F;
    constexpr float fullRise = 4;
    strongest_ = std::max(fading * strongest_, std::ranges::max(partials));
    const float floor = 0.05F * strongest_ + faintestPartial;
    const Partials& before = recent_.front();
    std::array<float, Tones::chromaBins> sums{};
    for (std::size_t place = 1; place + 1 < partials.size(); ++place) {
        const float was = std::max(before[place - 1], before[place + 1]) + before[place];
        sums[place % sums.size()] += partials[place] > was ? std::log((partials[place] + floor) / (was + floor)) : 0;
    }
    for (const float sum : sums)
        tones_.attacks.push_back(asByte(sum / fullRise));
    recent_.pop_front();
    recent_.push_back(partials);
}

} // namespace agogic::hearing
