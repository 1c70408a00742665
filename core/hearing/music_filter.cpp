#include "core/hearing/music_filter.h"

namespace agogic::hearing {
namespace {

struct Run {
    double from = 0;
    double to = 0;
};

/// Whether enough of the onsets around a time are sure. Slow music has few of any kind.
bool isAmidMusic(std::span<const HeardOnset> onsets, double seconds) {
    constexpr double reachSeconds = 2;
    constexpr double leastMeanConfidence = 0.55;
    constexpr float doubtful = 0.3F;
    double sum = 0;
    double count = 0;
    for (auto near = std::ranges::lower_bound(onsets, seconds - reachSeconds, {}, &HeardOnset::seconds);
         near != onsets.end() && near->seconds < seconds + reachSeconds; ++near) {
        sum += near->confidence > doubtful ? near->confidence : 0;
        count += near->confidence > doubtful ? 1 : 0;
    }
    return sum >= leastMeanConfidence * count;
}

std::vector<Run> runsOfMusic(std::span<const HeardOnset> onsets) {
    constexpr float sure = 0.8F;
    constexpr double longestRestSeconds = 5;
    constexpr std::size_t fewestSure = 8;
    std::vector<double> times;
    for (const HeardOnset& onset : onsets) {
        if (onset.confidence > sure && isAmidMusic(onsets, onset.seconds))
            times.push_back(onset.seconds);
    }
    std::vector<Run> runs;
    for (std::size_t first = 0, end = 1; end <= times.size(); ++end) {
        if (end < times.size() && times[end] - times[end - 1] < longestRestSeconds)
            continue;
        if (end - first >= fewestSure)
            runs.push_back({times[first], times[end - 1]});
        first = end;
    }
    return runs;
}

} // namespace

void keepOnlyMusic(HeardSound& sound) {
    // An upbeat or a closing chord is often soft.
    constexpr double leadSeconds = 1;
    constexpr double tailSeconds = 3;
    const std::vector<Run> runs = runsOfMusic(sound.onsets);
    std::erase_if(sound.notes.notes, [&](const Note& note) {
        const auto run = std::ranges::lower_bound(runs, note.start - tailSeconds, {}, &Run::to);
        return run == runs.end() || note.start < run->from - leadSeconds;
    });
}

} // namespace agogic::hearing
