#include "core/align/audio/following.h"

namespace agogic {
namespace {

double shareFollowed(const ScoreGraph& graph, ScoreOrigin origin, std::span<const Strike> strikes,
                     const Monitor& monitor) {
    constexpr std::size_t mostProbes = 6;
    constexpr std::size_t probeStrikes = 120;
    const std::size_t probes = std::min(strikes.size() / probeStrikes + 1, mostProbes);
    const std::size_t count = std::min(strikes.size(), probeStrikes);
    double followed = 0;
    double all = 1e-9;
    for (std::size_t probe = 0; probe < probes; ++probe) {
        const auto part = strikes.subspan((strikes.size() - count) * (2 * probe + 1) / (2 * probes), count);
        for (std::size_t index = 0; const Footing& footing : followByEar(graph, origin, part, {}, monitor)) {
            followed += footing.isAnchor ? part[index].sureness : 0;
            all += part[index++].sureness;
        }
    }
    return followed / all;
}

} // namespace

std::vector<Strike> strikesOf(std::span<const HeardStrike> heard, int semitones, double leastSureness) {
    std::vector<Strike> strikes;
    for (const HeardStrike& strike : heard) {
        if (const int pitch = strike.pitch - semitones; strike.sureness >= leastSureness && pitch >= 0 && pitch < 128)
            strikes.push_back({strike.seconds, static_cast<std::uint8_t>(pitch), strikes.size(), strike.sureness});
    }
    return strikes;
}

std::vector<Footing> followByEar(const ScoreGraph& graph, ScoreOrigin origin, std::span<const Strike> strikes,
                                 std::span<const TimingPoint> pins, const Monitor& monitor) {
    // Even the right piece fits less well than a MIDI take does.
    constexpr Caution withWrittenScore{1.7};
    // Of two like passages of a recording, one is always heard the better. That is no reason to jump to it.
    constexpr Caution withHeardScore{1.9, 2.5};
    // A score that was heard lacks notes itself, so a strike that is not in it says less.
    constexpr double trustInHeardScore = 0.7;
    if (origin == ScoreOrigin::Written)
        return followScore(graph, strikes, pins, monitor, withWrittenScore);
    std::vector<Strike> doubted(strikes.begin(), strikes.end());
    for (Strike& strike : doubted)
        strike.sureness *= trustInHeardScore;
    return followScore(graph, doubted, pins, monitor, withHeardScore);
}

std::optional<int> semitonesAboveScore(const ScoreGraph& graph, ScoreOrigin origin, std::span<const HeardStrike> heard,
                                       const Monitor& monitor) {
    constexpr double hopeless = 0.12;
    constexpr double beyondDoubt = 0.7;
    double bestShare = hopeless;
    std::optional<int> best;
    for (const int semitones : {0, -1, 1, -2, 12, -12}) {
        const double share = shareFollowed(graph, origin, strikesOf(heard, semitones, followedSureness), monitor);
        if (share > bestShare) {
            bestShare = share;
            best = semitones;
        }
        if (bestShare > beyondDoubt)
            break;
    }
    return best;
}

} // namespace agogic
