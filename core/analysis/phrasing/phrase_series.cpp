#include "core/analysis/phrasing/phrase_series.h"

#include "core/base/interpolation.h"
#include "core/base/statistics.h"
#include "core/models/phrasing/arc_model.h"

#include "core/base/tolerances.h"
#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::analysis {
namespace {

/// The scale that the published priors were estimated on.
struct Scale {
    double median;
    double deviation;
};
constexpr Scale tempoScale{130, 30};
constexpr Scale loudnessScale{0.45, 0.19};

/// `leastDeviation` keeps a metronome's jitter from being blown up into phrases.
void rescale(PhraseSeries& series, Scale scale, double leastDeviation) {
    const double centre = median(series.values);
    const double deviation = std::max({robustDeviation(series.values), leastDeviation, leastDivisor});
    for (double& value : series.values)
        value = scale.median + scale.deviation * (value - centre) / deviation;
    series.scaling.unit = deviation / scale.deviation;
    series.scaling.zero = centre - scale.median * series.scaling.unit;
}

/// The beats in a bar of the metre that fills most of the piece.
double usualBarBeats(const Timeline& timeline) {
    std::map<double, int> counts;
    const BarGrid& bars = timeline.bars();
    for (int index = bars.indexAt(timeline.span().from); index <= bars.indexAt(timeline.span().to); ++index)
        ++counts[bars.bar(index).beats];
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

/// A step of several bars counts them from the first whole bar.
std::vector<double> gridOf(const Timeline& timeline, double stepBeats) {
    const long barsInStep = std::lround(stepBeats / usualBarBeats(timeline));
    std::vector<double> grid = timeline.beatGrid(stepBeats);
    if (barsInStep > 1) {
        const int firstBar = timeline.bars().indexAt(timeline.originBeat() + timeline.pickupBeats());
        std::erase_if(grid, [&](double beat) { return (timeline.bars().indexAt(beat) - firstBar) % barsInStep != 0; });
    }
    return grid;
}

/// A lone wild value fits no arc, and would be cut out as a tiny phrase of its own.
void tameWildValues(std::vector<double>& values, double reach) {
    const std::vector<double> neighbours = movingMedian(values, 2);
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = std::clamp(values[i], neighbours[i] - reach, neighbours[i] + reach);
}

/// The published loudness curves were smoothed, and the noise that the priors allow for is small to match.
void smoothLikePublished(std::vector<double>& values) {
    constexpr double publishedNoiseShare = 0.12;
    constexpr int mostPasses = 3;
    for (int pass = 0; pass < mostPasses && noiseDeviation(values) > publishedNoiseShare * robustDeviation(values);
         ++pass) {
        const std::vector<double> rough = values;
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = (rough[i > 0 ? i - 1 : 0] + 2 * rough[i] + rough[std::min(i + 1, rough.size() - 1)]) / 4;
    }
}

/// The loudest note struck about each place, as a share of the loudest possible.
LoudnessCurve velocityCurve(const Performance& performance, const Timeline& timeline, std::span<const double> grid,
                            double stepBeats) {
    std::vector<int> loudest(grid.size(), 0);
    for (const Note& note : performance.notes) {
        // A note meant for the beat may come a little before it.
        const double beat = timeline.beatAt(note.start) + stepBeats / 8;
        const auto after = static_cast<std::size_t>(std::ranges::upper_bound(grid, beat) - grid.begin());
        if (after > 0 && beat < grid.back() + stepBeats && !note.isDrum())
            loudest[after - 1] = std::max<int>(loudest[after - 1], note.velocity);
    }
    LoudnessCurve curve;
    for (std::size_t i = 0; i < grid.size(); ++i) {
        if (loudest[i] > 0) {
            curve.beats.push_back(grid[i]);
            curve.levels.push_back(loudest[i] / 127.0);
        }
    }
    return curve;
}

/// A table finer than the grid is averaged over each step, and a coarser one is interpolated.
std::vector<double> levelsOnGrid(const LoudnessCurve& curve, std::span<const double> grid, double stepBeats) {
    std::vector<double> levels;
    for (const double beat : grid) {
        const auto first = std::ranges::lower_bound(curve.beats, beat - beatTolerance) - curve.beats.begin();
        const auto end = std::ranges::lower_bound(curve.beats, beat + stepBeats - beatTolerance) - curve.beats.begin();
        const double inside = std::clamp(beat, curve.beats.front(), curve.beats.back());
        levels.push_back(first < end ? mean({curve.levels.begin() + first, curve.levels.begin() + end})
                                     : readPolyline(curve.beats, curve.levels, inside));
    }
    return levels;
}

} // namespace

double PhraseSeries::unscaled(double value) const {
    const double plain = scaling.zero + value * scaling.unit;
    return scaling.isOfLogs ? std::exp(plain) : plain;
}

std::vector<double> placesInBars(const BarGrid& bars, std::span<const double> beats) {
    std::vector<double> places;
    places.reserve(beats.size());
    for (const double beat : beats) {
        const int index = bars.indexAt(beat);
        const double place = index + (beat - bars.startOf(index)) / bars.bar(index).beats;
        // Two onsets may be closer than the rounding of a bar line.
        places.push_back(places.empty() ? place : std::max(place, places.back() + roundingError));
    }
    return places;
}

double phraseStepFor(const Timeline& timeline, double phraseBars) {
    constexpr double wantedSteps = 12;
    constexpr double mostSteps = 22;
    constexpr double fewestStepsInPiece = 6;
    const double bar = usualBarBeats(timeline);
    std::vector<double> steps{0.125, 0.25, 0.5, 1, bar, 2 * bar, 4 * bar};
    for (const double parts : {2, 3, 4}) {
        if (std::fmod(bar, parts) == 0)
            steps.push_back(bar / parts);
    }
    // Finer than the onsets, there would be nothing new to see.
    const double finest = std::min(median(differences(timeline.beats())), phraseStep(timeline, Priors::Adaptive));
    return std::ranges::min(steps, {}, [&](double step) {
        const double count = phraseBars * bar / step;
        return std::tuple(step * fewestStepsInPiece > timeline.span().length(), count > mostSteps,
                          step < finest - beatTolerance, std::abs(std::log(count / wantedSteps)));
    });
}

double phraseStep(const Timeline& timeline, Priors priors) {
    constexpr double slowestPerMinute = 50;
    constexpr double fewestSteps = 4;
    constexpr double finestStep = 1.0 / 64;
    const double usualTempo = timeline.usualTempo();
    double step = 1;
    while (priors == Priors::Adaptive && step > finestStep &&
           (usualTempo / step < slowestPerMinute || timeline.span().length() / step < fewestSteps))
        step /= 2;
    return step;
}

PhraseSeries tempoSeries(const Timeline& played, double stepBeats, Priors priors) {
    const Timeline timeline = played.withBreaksEvened();
    PhraseSeries series{gridOf(timeline, stepBeats), {}, stepBeats};
    if (priors == Priors::Paper || series.edges.size() < 3)
        series.edges.assign(timeline.beats().begin(), timeline.beats().end());
    series.bars = placesInBars(timeline.bars(), series.edges);
    if (priors == Priors::Paper) {
        series.values = series.measured = timeline.tempi();
        return series;
    }
    for (std::size_t i = 1; i < series.edges.size(); ++i) {
        const double seconds = timeline.secondsAt(series.edges[i]) - timeline.secondsAt(series.edges[i - 1]);
        series.measured.push_back(60 * (series.edges[i] - series.edges[i - 1]) / seconds);
        series.values.push_back(std::log(series.measured.back()));
    }
    series.scaling.isOfLogs = true;
    constexpr double leastLogDeviation = 0.06;
    // In even playing the spread is mostly jitter, which must not be scaled far beyond the noise that the priors
    // expect.
    constexpr double mostNoise = 1.25 * models::tempoArcPriors.noiseDeviation;
    const double noiseFloor = noiseDeviation(series.values) * tempoScale.deviation / mostNoise;
    // A player who holds the tempo between a few deep slowings has a wider range than the robust deviation shows.
    constexpr double mostWidening = 1.5;
    const double fullRange =
        std::min(std::sqrt(variance(series.values)), mostWidening * robustDeviation(series.values));
    rescale(series, tempoScale, std::max({leastLogDeviation, noiseFloor, fullRange}));
    tameWildValues(series.values, 4 * models::tempoArcPriors.noiseDeviation);
    return series;
}

std::optional<PhraseSeries> loudnessSeries(const Recording& recording, double stepBeats, Priors priors) {
    const Timeline& timeline = recording.knownTimeline();
    PhraseSeries series{gridOf(timeline, stepBeats), {}, stepBeats};
    if (series.edges.size() < 2)
        return std::nullopt;
    LoudnessCurve curve = recording.loudness.value_or(LoudnessCurve{});
    if (!recording.loudness && recording.hasOwnNotes())
        curve = velocityCurve(*recording.performance, timeline, series.edges, stepBeats);
    if (std::ranges::adjacent_find(curve.levels, std::not_equal_to()) == curve.levels.end())
        return std::nullopt;

    if (priors == Priors::Paper && recording.loudness) {
        series.edges = curve.beats;
        series.values = curve.levels;
    } else {
        series.values = levelsOnGrid(curve, series.edges, stepBeats);
    }
    series.edges.push_back(series.edges.back() + stepBeats);
    series.bars = placesInBars(timeline.bars(), series.edges);
    series.measured = series.values;
    if (priors == Priors::Adaptive) {
        constexpr double leastVelocityDeviation = 4.0 / 127;
        // About a decibel and a half, as that is.
        constexpr double leastSoundDeviation = 0.08;
        // Smoothing turns noise into slow waves, which must not be scaled up into arcs.
        const double noiseFloor = 2 * noiseDeviation(series.values);
        smoothLikePublished(series.values);
        // A table's unit is unknown, so its floor can only come from its own range.
        const double ofTable = !recording.loudnessFile ? 0 : std::sqrt(variance(series.values)) / 2;
        const double ofPlaying = recording.loudness ? leastSoundDeviation : leastVelocityDeviation;
        rescale(series, loudnessScale, std::max(ofTable > 0 ? ofTable : ofPlaying, noiseFloor));
    }
    return series;
}

models::Playing playingOf(const Timeline& played, const PhraseSeries& series) {
    const Timeline timeline = played.withBreaksEvened();
    models::Playing playing{.bars = series.bars};
    double before = 0;
    for (std::size_t cut = 0; cut < series.edges.size(); ++cut) {
        const double seconds = timeline.secondsAt(series.edges[cut]);
        playing.isBarLine.push_back(timeline.bars().placeOf(series.edges[cut]).beat == 1);
        if (cut > 0)
            playing.logBarSeconds.push_back(
                std::log(std::max(seconds - before, roundingError) / (series.bars[cut] - series.bars[cut - 1])));
        before = seconds;
    }
    return playing;
}

std::vector<double> lengtheningOf(const PhraseSeries& tempo) {
    std::vector<double> lengthening(tempo.measured.size());
    std::ranges::transform(tempo.measured, lengthening.begin(), [](double each) { return -std::log(each); });
    return lengthening;
}

std::vector<double> softnessOf(const PhraseSeries& loudness, std::size_t count) {
    // One deviation of loudness counts as a beat that is longer by this much.
    constexpr double likeLengthening = 0.15;
    const double unit = loudness.scaling.unit * loudnessScale.deviation / likeLengthening;
    std::vector<double> softness(count);
    std::ranges::transform(std::span(loudness.measured).first(count), softness.begin(),
                           [unit](double level) { return -level / unit; });
    return softness;
}

} // namespace agogic::analysis
