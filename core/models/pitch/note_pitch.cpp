#include "core/models/pitch/note_pitch.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <numbers>

namespace agogic::models {
namespace {

/// The clear pitches of a note, with their times.
struct Contour {
    std::vector<double> seconds;
    std::vector<double> pitches;

    [[nodiscard]] double length() const { return seconds.back() - seconds.front(); }

    /// A Hann window over it.
    [[nodiscard]] double weightAt(std::size_t index) const {
        const double share =
            (seconds[index] - seconds.front() + Tones::pitchStepSeconds) / (length() + 2 * Tones::pitchStepSeconds);
        return std::pow(std::sin(std::numbers::pi * share), 2);
    }

    /// The mean over every stretch that is as long as a usual cycle of vibrato, in which that cancels out.
    [[nodiscard]] double centre() const {
        constexpr double cycleSeconds = 0.18;
        const double ramp =
            std::clamp(length() + Tones::pitchStepSeconds - cycleSeconds, Tones::pitchStepSeconds / 2, cycleSeconds);
        double sum = 0;
        double weights = 0;
        for (std::size_t index = 0; index < pitches.size(); ++index) {
            const double inside = std::min(seconds[index] - seconds.front(), seconds.back() - seconds[index]);
            const double weight = std::min(inside + Tones::pitchStepSeconds / 2, ramp);
            sum += weight * pitches[index];
            weights += weight;
        }
        return sum / weights;
    }

    /// Between two shares of its length. It is never empty.
    [[nodiscard]] Contour part(double from, double to) const {
        const auto first = std::ranges::lower_bound(seconds, seconds.front() + from * length()) - seconds.begin();
        const auto end =
            std::max(first + 1, std::ranges::upper_bound(seconds, seconds.front() + to * length()) - seconds.begin());
        return {{seconds.begin() + first, seconds.begin() + end}, {pitches.begin() + first, pitches.begin() + end}};
    }
};

/// Without what lies far from its median: the note before, a slide, or a wrong reading.
Contour contourOf(const Tones& tones, double fromSeconds, double toSeconds, double near) {
    constexpr float leastClarity = 0.75F;
    constexpr float decibelsDown = 20;
    constexpr double widestSwing = 1.6;
    const auto stepAt = [&](double seconds) {
        return std::min(static_cast<std::size_t>(std::max(0.0, seconds / Tones::pitchStepSeconds)),
                        tones.pitches.size());
    };
    const std::size_t first = stepAt(fromSeconds);
    const std::size_t end = stepAt(toSeconds);
    if (end <= first)
        return {};
    const float loudest = std::ranges::max(std::span(tones.decibels).subspan(first, end - first));
    Contour all;
    for (std::size_t step = first; step < end; ++step) {
        if (tones.clarities[step] < leastClarity || tones.decibels[step] < loudest - decibelsDown)
            continue;
        all.seconds.push_back(static_cast<double>(step) * Tones::pitchStepSeconds);
        all.pitches.push_back(near + std::remainder(tones.pitches[step] - near, 12));
    }
    const double middle = median(all.pitches);
    Contour kept;
    for (std::size_t index = 0; index < all.pitches.size(); ++index) {
        if (std::abs(all.pitches[index] - middle) > widestSwing)
            continue;
        kept.seconds.push_back(all.seconds[index]);
        kept.pitches.push_back(all.pitches[index]);
    }
    return kept;
}

/// The sinusoid that fits best about a straight line, if it accounts for most of the movement.
std::optional<Vibrato> vibratoOf(const Contour& contour) {
    constexpr double slowest = 3.5;
    constexpr double hertzStep = 0.05;
    constexpr int stepCount = 110;
    constexpr double fewestCycles = 2;
    constexpr double leastCents = 6;
    constexpr double leastShare = 0.5;
    // Each pitch is a mean over so long, which narrows a vibrato a little.
    constexpr double windowSeconds = 0.025;
    if (contour.length() < fewestCycles / (slowest + hertzStep * stepCount))
        return std::nullopt;
    const double slope = covariance(contour.seconds, contour.pitches) / variance(contour.seconds);
    Contour level = contour;
    for (std::size_t index = 0; index < level.pitches.size(); ++index)
        level.pitches[index] -= slope * (level.seconds[index] - level.seconds.front());
    const double centre = level.centre();
    std::vector<double> weighted;
    double weights = 0;
    double power = 0;
    for (std::size_t index = 0; index < level.pitches.size(); ++index) {
        weighted.push_back(level.weightAt(index) * (level.pitches[index] - centre));
        weights += level.weightAt(index);
        power += weighted.back() * (level.pitches[index] - centre);
    }
    std::vector<double> widths;
    for (int step = 0; step <= stepCount; ++step) {
        std::complex<double> sum;
        for (std::size_t index = 0; index < weighted.size(); ++index)
            sum += weighted[index] *
                   std::polar(1.0, 2 * std::numbers::pi * (slowest + hertzStep * step) * level.seconds[index]);
        widths.push_back(2 * std::abs(sum) / weights);
    }
    const auto widest = std::ranges::max_element(widths);
    const double hertz = slowest + hertzStep * static_cast<double>(widest - widths.begin());
    const double turn = std::numbers::pi * hertz * windowSeconds;
    const Vibrato vibrato{hertz, 100 * *widest * turn / std::sin(turn)};
    const bool isPeak = widest != widths.begin() && widest + 1 != widths.end();
    if (!isPeak || hertz * contour.length() < fewestCycles || vibrato.cents < leastCents ||
        *widest * *widest / 2 < leastShare * power / weights)
        return std::nullopt;
    return vibrato;
}

/// In notes, to either side.
constexpr std::size_t tuningReach = 5;

std::map<int, std::vector<double>> byPitch(std::span<const double> values, std::span<const int> pitches) {
    std::map<int, std::vector<double>> grouped;
    for (std::size_t index = 0; index < values.size(); ++index)
        grouped[pitches[index]].push_back(values[index]);
    return grouped;
}

/// How far each pitch usually lies from the others around it. Each of those counts once, or a note that is repeated
/// would be in tune with itself.
std::map<int, double> habitsOf(std::span<const double> offsets, std::span<const int> pitches) {
    constexpr std::size_t fewestOfHabit = 3;
    const std::size_t count = std::min(2 * tuningReach + 1, offsets.size());
    std::vector<double> apart;
    for (std::size_t index = 0; index < offsets.size(); ++index) {
        const std::size_t first = std::min(index - std::min(index, tuningReach), offsets.size() - count);
        std::vector<double> levels;
        for (const auto& [pitch, values] : byPitch(offsets.subspan(first, count), pitches.subspan(first, count)))
            levels.push_back(median(values));
        apart.push_back(offsets[index] - median(levels));
    }
    std::map<int, double> habits;
    for (const auto& [pitch, values] : byPitch(apart, pitches))
        habits[pitch] = values.size() < fewestOfHabit ? 0 : median(values);
    return habits;
}

} // namespace

std::optional<NotePitch> measureNotePitch(const Tones& tones, double fromSeconds, double toSeconds, double near) {
    constexpr std::size_t fewestSteps = 5;
    // A note is often reached by a slide, and left by one.
    constexpr double longestSlideSeconds = 0.12;
    constexpr double longNoteSeconds = 0.8;
    const Contour contour = contourOf(tones, fromSeconds, toSeconds, near);
    if (contour.pitches.size() < fewestSteps)
        return std::nullopt;
    const double slide = std::min(0.25, longestSlideSeconds / contour.length());
    const Contour steady = contour.part(slide, 1 - slide / 2);
    NotePitch pitch{steady.centre(), contour.seconds.back() + Tones::pitchStepSeconds, vibratoOf(steady)};
    if (steady.length() >= longNoteSeconds)
        pitch.slopeCents = 100 * (steady.part(0.5, 1).centre() - steady.part(0, 0.5).centre());
    return pitch;
}

std::vector<double> ownTuningOf(std::span<const double> offsets, std::span<const int> pitches) {
    const std::map<int, double> habits = habitsOf(offsets, pitches);
    std::vector<double> plain(offsets.size());
    std::ranges::transform(offsets, pitches, plain.begin(),
                           [&](double offset, int pitch) { return offset - habits.at(pitch); });
    const std::vector<double> medians = movingMedian(plain, tuningReach);
    // A median is one of its values, so a note would often be exactly in tune with itself.
    std::vector<double> tunings;
    for (std::size_t index = 0; index < medians.size(); ++index) {
        const std::size_t first = index - std::min<std::size_t>(index, 2);
        tunings.push_back(mean(std::span(medians).subspan(first, std::min(index + 3, medians.size()) - first)));
    }
    return tunings;
}

} // namespace agogic::models
