#include "core/analysis/hesitation.h"

#include "core/support/statistics.h"

namespace agogic {

bool isHesitant(const Timeline& played) {
    constexpr double leastRatio = 1.5;
    constexpr double leastSeconds = 0.25;
    constexpr std::size_t onsetsForEach = 50;
    if (std::ranges::any_of(played.breaks(), [](const Break& gap) { return gap.kind != Break::Kind::Skip; }))
        return true;
    const Timeline timeline = played.withBreaksEvened();
    const std::vector<double> tempi = timeline.tempi();
    const std::vector<double> around = movingMedian(tempi, 2);
    const std::vector<double> gaps = differences(timeline.seconds());
    std::size_t count = 0;
    for (std::size_t i = 1; i + 1 < tempi.size(); ++i) {
        // The end of a ritardando is no slower than the note before it by so much.
        const double ratio = std::min({tempi[i - 1], tempi[i + 1], around[i]}) / tempi[i];
        count += ratio > leastRatio && gaps[i] * (1 - 1 / ratio) > leastSeconds ? 1 : 0;
    }
    return count >= 2 && count * onsetsForEach >= tempi.size();
}

ModelSettings settingsForRendering(const Recording& recording, ModelSettings settings) {
    if (!settings.tempo.model && settings.priors == Priors::Adaptive && isHesitant(recording.analysableTimeline()))
        settings.tempo.model = TempoModel::Intervals;
    return settings;
}

} // namespace agogic
