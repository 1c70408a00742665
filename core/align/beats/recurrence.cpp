#include "core/align/beats/recurrence.h"

#include <cmath>
#include <utility>

namespace agogic::align::beats {
namespace {

/// Chords this near may be one that was spread or split between the hands.
constexpr double splitSeconds = 0.12;

bool isSplitAfter(std::span<const Chord> chords, std::size_t index) {
    return index + 1 < chords.size() && chords[index + 1].seconds - chords[index].seconds < splitSeconds;
}

/// The keys of a chord, and those with the ones that it may have been split from.
struct Keys {
    std::bitset<128> own;
    std::bitset<128> wider;
    double count = 0;
    bool isSplit = false;
    /// The player may have broken off before all its keys were struck.
    bool mayBeCut = false;

    Keys(std::span<const Chord> chords, std::size_t index)
        : own(chords[index].keys), wider(own), count(static_cast<double>(own.count())) {
        if (index > 0 && isSplitAfter(chords, index - 1))
            wider |= chords[index - 1].keys;
        if (isSplitAfter(chords, index))
            wider |= chords[index + 1].keys;
        isSplit = wider != own;
    }

    /// From -1 for no key in common to 1 for the same keys.
    [[nodiscard]] double similarityTo(const Keys& other) const {
        if ((own & other.own).none())
            return -1;
        if (other.mayBeCut && (other.own & ~wider).none())
            return 1;
        return 2 * static_cast<double>((own & other.wider).count() + (wider & other.own).count()) /
                   (count + other.count) -
               1;
    }
    [[nodiscard]] double skipCost() const { return isSplit ? 0.25 : 1; }
};

/// An alignment of the later chords so far with the earlier ones from some chord on.
struct Match {
    double score = -HUGE_VAL;
    double peak = 0;
    std::size_t from = 0;

    /// It is given up once it has fallen far behind its best.
    [[nodiscard]] Match plus(double gain) const {
        constexpr double greatestLoss = 5;
        return peak - score - gain > greatestLoss ? Match() : Match{score + gain, std::max(peak, score + gain), from};
    }
};

/// Takes in one more later chord, and says whether any match is left. The row has one match before each earlier chord,
/// and one after the last.
bool extend(std::span<Match> row, std::span<const Keys> earlier, const Keys& later) {
    // Chords of one harmony share some keys by chance.
    constexpr double chanceSimilarity = 0.5;
    Match diagonal = std::exchange(row.front(), row.front().plus(-later.skipCost()));
    bool isAnyLeft = false;
    for (std::size_t i = 0; i < earlier.size(); ++i) {
        const std::array ways{
            std::isfinite(diagonal.score) ? diagonal.plus(later.similarityTo(earlier[i]) - chanceSimilarity) : diagonal,
            row[i + 1].plus(-later.skipCost()), row[i].plus(-earlier[i].skipCost())};
        diagonal = std::exchange(row[i + 1], std::ranges::max(ways, {}, &Match::score));
        isAnyLeft = isAnyLeft || std::isfinite(row[i + 1].score);
    }
    return isAnyLeft;
}

} // namespace

std::optional<Replay> replayAfter(std::span<const Chord> chords, std::size_t last) {
    constexpr std::size_t longest = 600;
    // About four chords, all right.
    constexpr double leastScore = 1.4;
    // The last notes before a restart are often wrong, but a replay must not be another passage that begins alike.
    constexpr double greatestFinalLoss = 2.5;
    constexpr double splitLoss = 0.6;
    // A longer replay must be clearly the closer one.
    constexpr double leastGain = 0.06;
    constexpr double fewChords = 2;
    const std::size_t first = last - std::min(last, longest);
    std::vector<Keys> earlier;
    std::vector<Match> row;
    for (std::size_t i = first; i <= last; ++i) {
        earlier.emplace_back(chords, i);
        row.push_back({0, 0, i});
    }
    row.emplace_back();
    earlier.back().mayBeCut = true;
    std::optional<Replay> best;
    double bestCloseness = 0;
    for (std::size_t end = last + 1;
         end < chords.size() && end - last <= longest && extend(row, earlier, {chords, end}); ++end) {
        const Match& whole = row.back();
        if (whole.score < leastScore || whole.peak - whole.score > greatestFinalLoss)
            continue;
        const double closeness = whole.score / (static_cast<double>(end - last) + fewChords);
        if (!best || closeness > bestCloseness + (whole.from == best->from ? 0 : leastGain)) {
            best = {whole.from, end, whole.peak - whole.score < splitLoss};
            bestCloseness = closeness;
        }
    }
    return best;
}

std::vector<double> sameGapsElsewhere(std::span<const Chord> chords, std::size_t last, std::size_t side) {
    // These two bound the work in music that repeats one figure without end.
    constexpr std::size_t reach = 3000;
    constexpr std::size_t mostPlaces = 16;
    constexpr double leastSimilarity = 0.75;
    const auto gapAfter = [&](std::size_t index) { return chords[index + 1].seconds - chords[index].seconds; };
    const auto timeAround = [&](std::size_t index) {
        return chords[index].seconds - chords[index + 1 - side].seconds + chords[index + side].seconds -
               chords[index + 1].seconds;
    };
    std::vector<double> gaps;
    if (last + 1 < side || last + side >= chords.size())
        return gaps;
    for (std::size_t other = std::max(side - 1, last - std::min(last, reach));
         other + side < chords.size() && other < last + reach && gaps.size() < mostPlaces; ++other) {
        const auto shares = [&](std::size_t k) { return (chords[last + k].keys & chords[other + k].keys).any(); };
        if (other == last || !shares(0) || !shares(1))
            continue;
        double similarity = 0;
        for (std::size_t k = 0; k < 2 * side; ++k)
            similarity += Keys(chords, last + 1 + k - side).similarityTo(Keys(chords, other + 1 + k - side));
        if (similarity >= leastSimilarity * static_cast<double>(2 * side))
            gaps.push_back(gapAfter(other) * timeAround(last) / timeAround(other));
    }
    return gaps;
}

} // namespace agogic::align::beats
