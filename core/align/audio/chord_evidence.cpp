#include "core/align/audio/chord_evidence.h"

#include "core/support/quick_log.h"

#include <cmath>

namespace agogic {

ChordEvidence::ChordEvidence(std::span<const Strike> strikes) {
    for (const Strike& strike : strikes)
        byPitch_[strike.pitch].push_back(strike);
}

std::span<const Strike> ChordEvidence::strikesOf(std::uint8_t pitch, TimeRange seconds) const {
    const std::vector<Strike>& all = byPitch_[pitch];
    return {std::ranges::lower_bound(all, seconds.from, {}, &Strike::seconds),
            std::ranges::upper_bound(all, seconds.to, {}, &Strike::seconds)};
}

std::pair<const Strike*, double> ChordEvidence::bestStrike(std::uint8_t pitch, double seconds,
                                                           double spreadSeconds) const {
    // About as sure as noise makes a key that was not struck.
    constexpr double background = 0.03;
    std::pair<const Strike*, double> best{nullptr, 0};
    for (const Strike& strike : strikesOf(pitch, {seconds - spreadSeconds, seconds + spreadSeconds})) {
        const double support =
            quickLog(1 + strike.sureness / background) * (1 - std::abs(strike.seconds - seconds) / spreadSeconds);
        if (support > best.second)
            best = {&strike, support};
    }
    return best;
}

std::vector<Sighting> ChordEvidence::sightings(Pitches pitches, TimeRange band, double spreadSeconds) const {
    constexpr std::size_t most = 40;
    constexpr double sameSeconds = 0.025;
    std::vector<Sighting> all;
    for (const std::uint8_t pitch : pitches) {
        for (const Strike& strike : strikesOf(pitch, band)) {
            all.push_back({strike.seconds, 0, strike.sureness});
            for (const std::uint8_t each : pitches)
                all.back().support += bestStrike(each, strike.seconds, spreadSeconds).second;
        }
    }
    std::ranges::stable_sort(all, std::greater<>(), &Sighting::support);
    std::vector<Sighting> best;
    for (const Sighting& sighting : all) {
        const auto isSame = [&](const Sighting& kept) {
            return std::abs(kept.seconds - sighting.seconds) < sameSeconds;
        };
        if (best.size() < most && std::ranges::none_of(best, isSame))
            best.push_back(sighting);
    }
    return best;
}

ChordEvidence::Heard ChordEvidence::heardAt(Pitches pitches, double seconds, double spreadSeconds) const {
    // The mean of the middle of the weight, so that it lies between the notes of a pair.
    constexpr double shareCutOff = 0.2;
    Heard heard;
    std::vector<std::pair<double, double>> weighted;
    double total = 0;
    for (const std::uint8_t pitch : pitches) {
        if (const Strike* strike = bestStrike(pitch, seconds, spreadSeconds).first) {
            total += weighted.emplace_back(strike->seconds, std::sqrt(strike->sureness)).second;
            heard.meanSureness += strike->sureness / static_cast<double>(pitches.size());
        }
    }
    std::ranges::sort(weighted);
    const auto middle = [&](double weight) { return std::clamp(weight / total, shareCutOff, 1 - shareCutOff); };
    for (double below = 0; const auto& [time, weight] : weighted) {
        heard.seconds += time * (middle(below + weight) - middle(below)) / (1 - 2 * shareCutOff);
        below += weight;
    }
    return heard;
}

} // namespace agogic
