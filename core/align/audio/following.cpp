#include "core/align/audio/following.h"

#include "core/base/tolerances.h"

namespace agogic::align {
namespace {

FollowerCosts costsByEar(ScoreOrigin origin) {
    // Even the right piece fits less well than a MIDI take does.
    constexpr FollowerCosts withWrittenScore{1.7};
    // Of two like passages of a recording, one is always heard the better. That is no reason to jump to it.
    constexpr FollowerCosts withHeardScore{1.9, 2.5};
    return origin == ScoreOrigin::Written ? withWrittenScore : withHeardScore;
}

std::vector<NoteOnset> followedOnsets(std::span<const HeardOnset> heard, int semitones, ScoreOrigin origin) {
    // More doubtful onsets would only mislead the follower.
    constexpr double leastConfidence = 0.25;
    // A score that was heard lacks notes itself, so an onset that is not in it says less.
    constexpr double trustInHeardScore = 0.7;
    std::vector<NoteOnset> onsets = noteOnsetsOf(heard, semitones, leastConfidence);
    for (NoteOnset& onset : onsets)
        onset.confidence *= origin == ScoreOrigin::Written ? 1 : trustInHeardScore;
    return onsets;
}

double shareFollowed(const ScoreGraph& graph, ScoreOrigin origin, std::span<const NoteOnset> onsets,
                     const Monitor& monitor) {
    constexpr std::size_t mostProbes = 6;
    constexpr std::size_t probeOnsets = 120;
    const std::size_t probes = std::min(onsets.size() / probeOnsets + 1, mostProbes);
    const std::size_t count = std::min(onsets.size(), probeOnsets);
    double followed = 0;
    double all = emptyWeight;
    for (std::size_t probe = 0; probe < probes; ++probe) {
        const auto part = onsets.subspan((onsets.size() - count) * (2 * probe + 1) / (2 * probes), count);
        for (std::size_t index = 0;
             const AlignmentStep& step : followScore(graph, part, {}, monitor, costsByEar(origin))) {
            followed += step.isAnchor ? part[index].confidence : 0;
            all += part[index++].confidence;
        }
    }
    return followed / all;
}

/// Tries a few stretches in each likely tuning, since a poor recording may have too few whole figures to show its key.
/// No key is likely if none fits at all.
SearchOptions probedOptions(const ScoreGraph& graph, ScoreOrigin origin, std::span<const HeardOnset> heard,
                            const Monitor& monitor) {
    constexpr double hopeless = 0.12;
    constexpr double beyondDoubt = 0.7;
    constexpr double ofPieceThroughout = 0.55;
    double bestShare = hopeless;
    std::optional<int> best;
    for (const int semitones : {0, -1, 1, -2, 12, -12}) {
        const double share = shareFollowed(graph, origin, followedOnsets(heard, semitones, origin), monitor);
        if (share > bestShare) {
            bestShare = share;
            best = semitones;
        }
        if (bestShare > beyondDoubt)
            break;
    }
    return {costsByEar(origin), best, origin == ScoreOrigin::Written, bestShare > ofPieceThroughout};
}

} // namespace

std::vector<NoteOnset> noteOnsetsOf(std::span<const HeardOnset> heard, int semitones, double leastConfidence) {
    std::vector<NoteOnset> onsets;
    for (std::size_t index = 0; index < heard.size(); ++index) {
        const HeardOnset& onset = heard[index];
        if (const int pitch = onset.pitch - semitones; onset.confidence >= leastConfidence && pitch >= 0 && pitch < 128)
            onsets.push_back({onset.seconds, static_cast<std::uint8_t>(pitch), index, onset.confidence, onset.velocity,
                              onset.soundingSeconds});
    }
    return onsets;
}

SearchResult<FollowedPiece> searchByEar(const Notation& notation, const ScoreGraph& graph, ScoreOrigin origin,
                                        std::span<const HeardOnset> heard, std::span<const TimingPoint> pins,
                                        const Monitor& monitor) {
    if (graph.chords().empty())
        return {};
    const SearchOptions options = probedOptions(graph, origin, heard, monitor);
    return searchForPiece(notation, graph, followedOnsets(heard, 0, origin), pins, options, monitor);
}

} // namespace agogic::align
