#include "core/analysis/hesitation.h"

#include "core/analysis/timing/timing.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"

namespace agogic::analysis {
namespace {

Intentions withHesitationsSteadied(const Recording& recording, const TempoAnalysis& tempo) {
    Intentions intentions = recording.intentions;
    const Timing timing(recording, tempo);
    // A score with no signs at all may lack its fermatas too, and is believed only of a student.
    if (!timing.hasMarkedScore() && !(recording.alignment && isHesitant(recording.knownTimeline())))
        return intentions;
    for (const Finding& finding : findInterruptions(timing, findTempoChanges(timing))) {
        if (finding.kind != Finding::Kind::Hesitation)
            continue;
        for (const TempoEvent& event :
             std::span(&tempo.eventAt(finding.beats.from + beatInset), &tempo.eventAt(finding.beats.to) + 1)) {
            const TimeRange seconds{recording.timeline->secondsAt(event.beats.from),
                                    recording.timeline->secondsAt(event.beats.to)};
            if (!timing.pulse.flows(static_cast<std::size_t>(&event - tempo.events.data())) && !event.isOverruled)
                intentions.overrule(seconds, models::TempoState::Steady);
        }
    }
    return intentions;
}

} // namespace

bool isHesitant(const Timeline& played) {
    constexpr double leastRatio = 1.5;
    constexpr double leastSeconds = 0.25;
    constexpr std::size_t onsetsForEach = 50;
    if (std::ranges::any_of(played.breaks(), [&](const Break& gap) {
            return gap.kind != Break::Kind::Skip && !played.partsMovements(gap);
        }))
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
    if (!settings.tempo.model && settings.tempo.given.rows.empty() && settings.priors == Priors::Adaptive &&
        isHesitant(recording.analysableTimeline()))
        settings.tempo.model = models::TempoModel::Intervals;
    return settings;
}

std::optional<TempoAnalysis> fitForRendering(const Recording& recording, const ModelSettings& settings,
                                             const TempoAnalysis& own, const Monitor& monitor) {
    Recording meant = recording;
    if (settings.priors == Priors::Adaptive)
        meant.intentions = withHesitationsSteadied(recording, own);
    const ModelSettings heard = settingsForRendering(recording, settings);
    if (heard == settings && meant.intentions == recording.intentions)
        return std::nullopt;
    return analyseTempo(meant, heard, UncertaintyMode::Ignored, monitor);
}

} // namespace agogic::analysis
