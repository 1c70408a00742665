#include "core/align/beats/adaptive_cues.h"

#include "core/base/statistics.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

constexpr double lengthBinWidth = 0.07;
/// The bin of beats that are as long as expected.
constexpr double expectedBin = 15;

/// For each chord, whether it has one of these times.
std::vector<bool> chordsAt(std::span<const Chord> chords, std::span<const double> times) {
    std::vector<bool> found(chords.size());
    for (std::size_t i = 0; i < chords.size(); ++i)
        found[i] = std::ranges::binary_search(times, chords[i].seconds);
    return found;
}

/// For each chord, the log odds of being chosen among the other eligible ones of its code, less those among all.
std::vector<float> votesByCode(std::span<const ChordCues> cues, std::uint32_t ChordCues::*code,
                               const std::vector<bool>& isEligible, const std::vector<bool>& isChosen) {
    constexpr double priorCount = 2;
    struct Tally {
        double eligible = 0;
        double chosen = 0;
    };
    const auto ownOf = [&](std::size_t i) { return Tally{isEligible[i] ? 1.0 : 0.0, isChosen[i] ? 1.0 : 0.0}; };
    Tally all;
    std::unordered_map<std::uint32_t, Tally> tallies;
    for (std::size_t i = 0; i < cues.size(); ++i) {
        for (Tally* tally : {&all, &tallies[cues[i].*code]}) {
            tally->eligible += ownOf(i).eligible;
            tally->chosen += ownOf(i).chosen;
        }
    }
    const double share = (all.chosen + 1) / (all.eligible + 2);
    std::vector<float> votes(cues.size());
    for (std::size_t i = 0; i < cues.size(); ++i) {
        const Tally& tally = tallies[cues[i].*code];
        const double chosen = tally.chosen - ownOf(i).chosen;
        const double others = tally.eligible - ownOf(i).eligible - chosen;
        votes[i] = static_cast<float>(std::log((chosen / share + priorCount) / (others / (1 - share) + priorCount)));
    }
    return votes;
}

/// Scaled so that the beats lie 2 above the other chords.
std::vector<float> votesByCues(std::span<const ChordCues> cues, const std::vector<bool>& isBeat) {
    constexpr double leastVariance = 1e-3;
    // Where the cues hardly tell the beats, the scale would make much of noise.
    constexpr float greatestVote = 6;
    std::vector<float> votes(cues.size());
    const auto beatCount = std::ranges::count(isBeat, true);
    if (beatCount == 0 || beatCount == std::ssize(cues))
        return votes;
    double separation = leastVariance;
    std::vector<double> values(cues.size());
    for (std::size_t cue = 0; cue < CueCount; ++cue) {
        double onBeats = 0;
        for (std::size_t i = 0; i < cues.size(); ++i) {
            values[i] = cues[i].ofBeat[cue];
            onBeats += isBeat[i] ? values[i] : 0;
        }
        const double centre = mean(values);
        const double lead = (onBeats / static_cast<double>(beatCount) - centre) * static_cast<double>(cues.size()) /
                            static_cast<double>(std::ssize(cues) - beatCount);
        const double weight = lead / (variance(values) + leastVariance);
        separation += weight * lead;
        for (std::size_t i = 0; i < cues.size(); ++i)
            votes[i] += static_cast<float>(weight * (values[i] - centre));
    }
    for (float& vote : votes)
        vote = std::clamp(vote * static_cast<float>(2 / separation), -greatestVote, greatestVote);
    return votes;
}

} // namespace

AdaptiveCues::AdaptiveCues(std::span<const Chord> chords, std::span<const ChordCues> cues, const CountedBeats& found,
                           double beatSeconds) {
    const std::vector<bool> isChord(chords.size(), true);
    const std::vector<bool> isBeat = chordsAt(chords, found.seconds);
    const std::vector<float> contour = votesByCode(cues, &ChordCues::contour, isChord, isBeat);
    const std::vector<float> rhythm = votesByCode(cues, &ChordCues::rhythm, isChord, isBeat);
    const std::vector<float> byCues = votesByCues(cues, isBeat);
    const std::vector<float> downbeat =
        votesByCode(cues, &ChordCues::contour, isBeat, chordsAt(chords, found.downbeats));
    for (std::size_t i = 0; i < chords.size(); ++i)
        votes_.push_back({contour[i], rhythm[i], byCues[i], downbeat[i]});

    constexpr double usualSilentShare = 0.05;
    constexpr double silentFloor = 0.3;
    const double soundingShare =
        static_cast<double>(std::ranges::count(isBeat, true)) / static_cast<double>(found.seconds.size());
    silentBeats_ = std::log((1 - soundingShare) / usualSilentShare + silentFloor);
    countFigures(chords, found.seconds);
    measureTempo(found.seconds, beatSeconds);
}

void AdaptiveCues::countFigures(std::span<const Chord> chords, std::span<const double> beats) {
    constexpr double rareCount = 0.03;
    constexpr double rareFigure = 0.02;
    double total = 1;
    for (std::size_t beat = 1; beat < beats.size(); ++beat) {
        const std::size_t from = nearestChord(chords, beats[beat - 1]);
        const std::size_t to = nearestChord(chords, beats[beat]);
        if (chords[from].seconds != beats[beat - 1] || chords[to].seconds != beats[beat])
            continue;
        ++counts_[std::min(to - from, counts_.size() - 1)];
        ++figures_[figureOf(chords, from, to)];
        ++total;
    }
    for (double& count : counts_)
        count = std::log(count / total + rareCount) + 2;
    for (auto& [code, count] : figures_)
        count = std::log(1 + (count - 1) / total / rareFigure);
}

void AdaptiveCues::measureTempo(std::span<const double> beats, double beatSeconds) {
    constexpr double leastRubato = 0.01;
    constexpr double kernelWidth = 0.1;
    constexpr double rareLength = 0.02;
    std::vector<double> logRatios = differences(beats);
    for (double& length : logRatios)
        length = std::log(length / beatSeconds);
    std::vector<double> changes = differences(logRatios);
    for (double& change : changes)
        change = std::abs(change);
    rubato_ = median(changes) + leastRubato;
    for (std::size_t bin = 0; bin < lengths_.size(); ++bin) {
        const double centre = (static_cast<double>(bin) + 0.5 - expectedBin) * lengthBinWidth;
        double sum = 0;
        for (const double logRatio : logRatios) {
            const double distance = (logRatio - centre) / kernelWidth;
            sum += std::abs(distance) < 4 ? std::exp(-distance * distance / 2) : 0;
        }
        lengths_[bin] = std::log(sum / static_cast<double>(logRatios.size()) + rareLength) + 1;
    }
}

double AdaptiveCues::beatLength(double logRatio) const {
    const double bin =
        std::clamp(logRatio / lengthBinWidth + expectedBin, 0.0, static_cast<double>(lengths_.size() - 1));
    return lengths_[static_cast<std::size_t>(bin)];
}

double AdaptiveCues::figure(std::uint32_t code) const {
    const auto found = figures_.find(code);
    return found == figures_.end() ? 0 : found->second;
}

} // namespace agogic::align::beats
