#include "core/align/pairing.h"

#include <cmath>

namespace agogic::align {
namespace {

bool hasOnsetNear(const std::vector<double>& onsets, double place, double tolerance) {
    const auto next = std::ranges::lower_bound(onsets, place - tolerance);
    return next != onsets.end() && *next <= place + tolerance;
}

double coincidenceWithin(const std::vector<double>& onsets, std::span<const double> beats, double tolerance) {
    double covered = 0;
    for (std::size_t i = 1; i < onsets.size(); ++i)
        covered += std::min(2 * tolerance, onsets[i] - onsets[i - 1]);
    const double chance = covered / (onsets.back() - onsets.front());
    double count = 0;
    double hits = 0;
    for (const double beat : beats) {
        count += std::isnan(beat) ? 0 : 1;
        hits += !std::isnan(beat) && hasOnsetNear(onsets, beat, tolerance) ? 1 : 0;
    }
    return count > 0 && chance < 0.9 ? (hits / count - chance) / (1 - chance) : 0;
}

} // namespace

double coincidence(const Performance& performance, std::span<const double> beatSeconds) {
    // Beats taken from the notes need the narrow window to stand out in a dense piece; tapped ones need the wide.
    const std::vector<double> onsets = performance.onsets();
    if (onsets.size() < 2)
        return 0;
    return std::max(coincidenceWithin(onsets, beatSeconds, 0.012), coincidenceWithin(onsets, beatSeconds, 0.05));
}

double scoreFit(const Score& score, const Timeline& timeline, Overlay overlay) {
    const double scale = overlay.scale;
    const std::vector<double> onsets = score.onsets();
    if (onsets.empty())
        return 0;
    const double first = onsets.front() + overlay.leadQuarters;
    const double length = timeline.positionAt(timeline.span().to);
    const double bar = timeline.bars().barAt(timeline.span().to).meter.quartersPerBar();
    if ((length + bar) * scale < onsets.back() - first || (length - bar) * scale > score.end() - first)
        return 0;
    const auto withNotes = std::ranges::count_if(timeline.beats(), [&](double beat) {
        return hasOnsetNear(onsets, first + scale * timeline.positionAt(beat), 0.03);
    });
    constexpr double leastShare = 0.7;
    const double share = static_cast<double>(withNotes) / static_cast<double>(timeline.size());
    return share >= leastShare ? share : 0;
}

Performance playAlong(const Score& score, const Timeline& timeline, Overlay overlay) {
    const double scale = overlay.scale;
    const double first = score.onsets().front() + overlay.leadQuarters;
    const double earliest =
        std::min<double>(0.0, timeline.secondsAt(timeline.beatAtPosition(-overlay.leadQuarters / scale)));
    return score.retimed<InSeconds>([&](double quarters) {
        return std::max<double>(earliest, timeline.secondsAt(timeline.beatAtPosition((quarters - first) / scale)));
    });
}

std::optional<Performance> playInTiming(const Score& score, const Timeline& timeline) {
    for (const double scale : {1.0, 0.5, 2.0, 1.5, 3.0, 0.25}) {
        if (scoreFit(score, timeline, {scale}) > 0)
            return playAlong(score, timeline, {scale});
    }
    return std::nullopt;
}

} // namespace agogic::align
