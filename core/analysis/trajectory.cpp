#include "core/analysis/trajectory.h"

#include "core/analysis/beat_faults.h"
#include "core/analysis/phrasing/phrase_series.h"

namespace agogic::analysis {
namespace {

/// It lets the nearest value count, however far away it is.
constexpr double leastWeight = 1e-300;

/// The mean of the values about a beat, under a normal curve.
double smoothedAt(std::span<const double> beats, std::span<const double> values, double beat, double deviation) {
    const auto first = std::ranges::lower_bound(beats, beat - 4 * deviation);
    double sum = 0;
    double total = 0;
    for (auto i = static_cast<std::size_t>(std::max(first - 1, beats.begin()) - beats.begin()); i < values.size();
         ++i) {
        const double distance = (beats[i] - beat) / deviation;
        const double weight = std::exp(-distance * distance / 2) + leastWeight;
        sum += weight * values[i];
        total += weight;
        if (distance > 4)
            break;
    }
    return sum / total;
}

} // namespace

Applicable<Trajectory> traceTrajectory(const RecordingPtr& recording, Priors priors) {
    std::ignore = recording->analysableTimeline();
    const RecordingPtr repaired = priors == Priors::Adaptive ? withoutImpossibleBeats(recording) : recording;
    const Timeline timeline = repaired->timeline->withBreaksEvened();
    const std::optional<PhraseSeries> loudness = loudnessSeries(*repaired, 1, Priors::Paper);
    if (!loudness)
        return recording->error(Text::tr("a worm needs loudness too: open it with a loudness table, or use audio or a "
                                         "MIDI take whose velocities vary."));
    Trajectory trajectory{timeline.beatGrid(0.25)};
    std::vector<double> periods(trajectory.beats.size());
    std::ranges::transform(trajectory.beats, periods.begin(), [&](double beat) {
        return 4 * (timeline.secondsAt(beat + 0.125) - timeline.secondsAt(beat - 0.125));
    });
    const double deviation = timeline.openingBar().beats / 2;
    const std::span<const double> places = std::span(loudness->edges).first(loudness->values.size());
    for (const double beat : trajectory.beats) {
        trajectory.tempi.push_back(60 / smoothedAt(trajectory.beats, periods, beat, deviation));
        trajectory.levels.push_back(smoothedAt(places, loudness->values, beat, deviation));
    }
    return trajectory;
}

} // namespace agogic::analysis
