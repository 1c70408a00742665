#pragma once

#include "core/document/recording.h"
#include "core/models/phrasing/playing.h"
#include "core/music/priors.h"

namespace agogic::analysis {

/// What the arc model is given. Value `i` lasts from `edges[i]` to `edges[i + 1]`, in running beats.
struct PhraseSeries {
    std::vector<double> edges;
    std::vector<double> values;
    /// The usual length of a value.
    double stepBeats = 1;
    /// The edges, counted in bars.
    std::vector<double> bars;
    /// The values before they were scaled, smoothed or reined in: in beats a minute, or as loudness was given.
    std::vector<double> measured;

    /// How the values were brought to the scale of the priors.
    struct Scaling {
        double zero = 0;
        double unit = 1;
        bool isOfLogs = false;
    } scaling;

    /// In beats a minute, or as loudness was given.
    [[nodiscard]] double unscaled(double value) const;
};

/// Rising beats as a count of bars, of whatever metre.
[[nodiscard]] std::vector<double> placesInBars(const BarGrid& bars, std::span<const double> beats);

/// One beat, halved while that is slower than 50 a minute, or there are too few of them.
[[nodiscard]] double phraseStep(const Timeline& timeline, Priors priors);

/// The part of a beat or of a bar, or the bars, of which a phrase of so many bars holds about a dozen.
[[nodiscard]] double phraseStepFor(const Timeline& timeline, double phraseBars);

/// A stop or a restart is no slowing, so it takes the tempo around it.
[[nodiscard]] PhraseSeries tempoSeries(const Timeline& played, double stepBeats, Priors priors);

/// From a table or a sound if there is one, else from the velocities of recorded notes if they vary.
[[nodiscard]] std::optional<PhraseSeries> loudnessSeries(const Recording& recording, double stepBeats, Priors priors);

/// The bars of a series and how long they last. The lead and the support are left for the caller, from the two below.
[[nodiscard]] models::Playing playingOf(const Timeline& played, const PhraseSeries& series);
[[nodiscard]] std::vector<double> lengtheningOf(const PhraseSeries& tempo);
/// Of its first `count` values.
[[nodiscard]] std::vector<double> softnessOf(const PhraseSeries& loudness, std::size_t count);

} // namespace agogic::analysis
