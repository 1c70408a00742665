#include "core/hearing/voicing.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace agogic::hearing {
namespace {

float shareBetween(float value, float from, float to) {
    return std::clamp((value - from) / (to - from), 0.0F, 1.0F);
}

} // namespace

std::vector<float> audibilityOf(const Tones& tones, float decibelsDown) {
    constexpr float faintestMusic = -70;
    constexpr float fadeDecibels = 12;
    std::vector<float> levels = tones.decibels;
    if (levels.empty())
        return {};
    const auto loud = levels.begin() + static_cast<std::ptrdiff_t>(levels.size() * 95 / 100);
    std::ranges::nth_element(levels, loud);
    const float floor = std::max(*loud, faintestMusic) - decibelsDown;
    std::ranges::transform(tones.decibels, levels.begin(),
                           [floor](float level) { return shareBetween(level, floor, floor + fadeDecibels); });
    return levels;
}

std::vector<float> voicingOf(const Tones& tones) {
    std::vector<float> voicing = audibilityOf(tones);
    for (std::size_t step = 0; step < voicing.size(); ++step)
        voicing[step] *= shareBetween(tones.clarities[step], 0.5F, 0.85F);
    return voicing;
}

std::vector<float> risesOf(const Tones& tones, std::span<const float> presence) {
    // A consonant may be as loud as its vowel, and must still count as a dip.
    constexpr float unvoicedDecibels = 12;
    constexpr float clearRiseDecibels = 8;
    std::vector<float> levels(presence.size());
    for (std::size_t step = 0; step < levels.size(); ++step)
        levels[step] = tones.decibels[step] - unvoicedDecibels * (1 - presence[step]);
    std::vector<float> rises(levels.size());
    for (std::size_t step = 0; step < rises.size(); ++step) {
        const auto at = [step](std::span<const float> values, int offset) {
            return values[static_cast<std::size_t>(
                std::clamp(static_cast<std::ptrdiff_t>(step) + offset, std::ptrdiff_t{0}, std::ssize(values) - 1))];
        };
        const float after = (at(levels, 2) + at(levels, 3) + at(levels, 5)) / 3;
        const float before = std::min({at(levels, 0), at(levels, -1), at(levels, -2)});
        const float sounds = (at(presence, 3) + at(presence, 5) + at(presence, 7)) / 3;
        rises[step] = sounds * (1 - std::exp(-std::max(0.0F, after - before) / clearRiseDecibels));
    }
    return rises;
}

double pitchedShareOf(const Tones& tones) {
    // Breaths and the noise of the room lie lower.
    constexpr float decibelsDown = 31;
    constexpr float clear = 0.9F;
    const std::vector<float> audibility = audibilityOf(tones, decibelsDown);
    double pitched = 0;
    for (std::size_t step = 0; step < audibility.size(); ++step)
        pitched += tones.clarities[step] > clear ? audibility[step] : 0;
    return pitched / std::accumulate(audibility.begin(), audibility.end(), 1.0);
}

double waverCentsOf(const Tones& tones) {
    constexpr std::size_t apart = 5;
    constexpr float clear = 0.9F;
    std::vector<double> moves;
    for (std::size_t step = apart; step < tones.pitches.size(); step += apart) {
        const double move = std::abs(tones.pitches[step] - tones.pitches[step - apart]);
        if (std::min(tones.clarities[step], tones.clarities[step - apart]) > clear && move < 1)
            moves.push_back(100 * move);
    }
    return median(moves);
}

} // namespace agogic::hearing
