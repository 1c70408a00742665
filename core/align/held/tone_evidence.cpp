#include "core/align/held/tone_evidence.h"

#include "core/hearing/voicing.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace agogic::align {
namespace {

constexpr std::size_t bins = Tones::chromaBins;

// The weights of the evidence against each other, and against the lengths of the notes.
constexpr float costOfNote = 3;
constexpr float costOfSilentStart = 4;
/// For a melody, and then for harmony: of any rise in the sound, and of one in the notes' own pitch classes.
constexpr std::array worthOfRise{6.0F, 2.0F};
constexpr std::array worthOfAttack{1.0F, 4.5F};
constexpr float costOfSemitone = 0.5F;
/// A melody is better explained as something else from here on, and harmony up to here.
constexpr float neutralSemitones = 1;
constexpr float neutralCorrelation = 0.6F;

/// With half of each neighbour, so that a pitch between two bins counts in full.
float aroundBin(std::span<const std::uint8_t> values, std::size_t bin) {
    return static_cast<float>(values[bin % bins]) +
           0.5F * static_cast<float>(values[(bin + 1) % bins] + values[(bin + bins - 1) % bins]);
}

bool soundAlike(const Tones& tones, ToneEvidence::Texture texture, std::size_t first, std::size_t second) {
    constexpr float widestSwing = 0.8F;
    constexpr float leastCosine = 0.8F;
    if (texture == ToneEvidence::Texture::Melody)
        return std::abs(std::remainder(tones.pitches[2 * first + 1] - tones.pitches[2 * second + 1], 12.0F)) <
               widestSwing;
    const auto product = [&](std::size_t a, std::size_t b) {
        return std::inner_product(tones.chromaAt(a).begin(), tones.chromaAt(a).end(), tones.chromaAt(b).begin(), 0.0F);
    };
    return product(first, second) > leastCosine * std::sqrt(product(first, first) * product(second, second));
}

} // namespace

ToneEvidence::ToneEvidence(const Tones& tones, Texture texture)
    : tones_(tones), texture_(texture), setsIn_(tones.chromaSteps()) {
    constexpr std::size_t breathSteps = 6;
    const std::vector<float> heard =
        texture == Texture::Melody ? hearing::voicingOf(tones) : hearing::audibilityOf(tones);
    const std::vector<float> rises = hearing::risesOf(tones, heard);
    for (std::size_t step = 0, silent = breathSteps; step < tones.chromaSteps(); ++step) {
        presence_.push_back(heard[2 * step + 1]);
        starts_.push_back(rises[2 * step]);
        setsIn_[step] = presence_[step] > 0.5F && silent >= breathSteps;
        silent = presence_[step] > 0.5F ? 0 : silent + 1;
    }
    constexpr float freshSteps = 15;
    constexpr float leastWeight = 0.2F;
    for (std::size_t step = 0, changed = 0; step < presence_.size(); ++step) {
        if (presence_[step] < 0.5F || starts_[step] > 0.5F || !soundAlike(tones, texture, changed, step))
            changed = step;
        weights_.push_back(presence_[step] *
                           std::clamp(freshSteps / static_cast<float>(step - changed + 1), leastWeight, 1.0F));
    }
}

ToneEvidence::Moment ToneEvidence::momentAt(std::size_t step) const {
    constexpr float fullAttack = 128;
    constexpr float finestSemitones = 0.15F;
    constexpr float farthestSemitones = 2;
    // A note's third partial sounds a fifth above its class.
    constexpr std::size_t fifth = 14;
    constexpr float shareOfFifth = 0.3F;
    const auto kind = static_cast<std::size_t>(texture_);
    Moment moment;
    moment.texture_ = texture_;
    moment.setsIn_ = setsIn_[step];
    moment.presence_ = presence_[step];
    moment.weight_ = weights_[step];
    const float sounds =
        std::max(presence_[std::min(step + 1, stepCount() - 1)], presence_[std::min(step + 2, stepCount() - 1)]);
    moment.anyStart_ = costOfSilentStart * (1 - sounds) + costOfNote - worthOfRise[kind] * starts_[step];
    // The chroma is taken against its mean, so that noise speaks for no chord.
    const std::span<const std::uint8_t> chroma = tones_.chromaAt(step);
    const float mean = 2 * std::accumulate(chroma.begin(), chroma.end(), 0.0F) / bins;
    float squares = 1;
    for (std::size_t bin = 0; bin < bins; ++bin)
        squares += (aroundBin(chroma, bin) - mean) * (aroundBin(chroma, bin) - mean) / 2;
    for (std::size_t bin = 0; bin < bins; ++bin) {
        if (texture_ == Texture::Melody) {
            const float off =
                std::abs(std::remainder(tones_.pitches[2 * step + 1] - 0.5F * static_cast<float>(bin), 12.0F));
            moment.fits_[bin] =
                costOfSemitone * (neutralSemitones - std::clamp(off, finestSemitones, farthestSemitones));
        } else {
            moment.fits_[bin] =
                (aroundBin(chroma, bin) - mean + shareOfFifth * (aroundBin(chroma, bin + fifth) - mean)) /
                std::sqrt(squares);
        }
        moment.attacks_[bin] =
            worthOfAttack[kind] * std::min(1.0F, aroundBin(tones_.attacksAt(step), bin) / fullAttack);
        moment.fits_[bin + bins] = moment.fits_[bin];
        moment.attacks_[bin + bins] = moment.attacks_[bin];
    }
    return moment;
}

float ToneEvidence::Moment::soundingCost(std::uint16_t classes, HalfSemitones key) const {
    // What makes the sum over so many classes a correlation.
    static constexpr std::array<float, 13> scales{0,     1,     0.74F, 0.64F, 0.59F, 0.56F, 0.55F,
                                                  0.56F, 0.59F, 0.64F, 0.64F, 0.64F, 0.64F};
    float sum = 0;
    float best = -HUGE_VALF;
    std::size_t count = 0;
    for (unsigned left = classes; left != 0; left &= left - 1, ++count) {
        const float fit = fits_[key + 2 * static_cast<std::size_t>(std::countr_zero(left))];
        sum += fit;
        best = std::max(best, fit);
    }
    if (texture_ == Texture::Melody)
        return -weight_ * best;
    return weight_ * (neutralCorrelation - scales[count] * sum);
}

float ToneEvidence::Moment::startingCost(std::uint16_t classes, HalfSemitones key) const {
    // One over the root of the count of classes.
    static constexpr std::array weights{1.0F,   1.0F,    0.7071F, 0.5774F, 0.5F,    0.4472F, 0.4082F,
                                        0.378F, 0.3536F, 0.3333F, 0.3162F, 0.3015F, 0.2887F};
    float sum = 0;
    std::size_t count = 0;
    for (unsigned left = classes; left != 0; left &= left - 1, ++count)
        sum += attacks_[key + 2 * static_cast<std::size_t>(std::countr_zero(left))];
    return anyStart_ - sum * weights[count];
}

} // namespace agogic::align
