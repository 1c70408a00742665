#pragma once

#include "core/analysis/recording.h"
#include "core/music/priors.h"

namespace agogic {

/// What the arc model is given. Value `i` lasts from `edges[i]` to `edges[i + 1]`, in running beats.
struct PhraseSeries {
    std::vector<double> edges;
    std::vector<double> values;
    /// The usual length of a value.
    double stepBeats = 1;

    /// How the values were brought to the scale of the priors.
    struct Scaling {
        double zero = 0;
        double unit = 1;
        bool isOfLogs = false;
    } scaling;

    /// In beats a minute, or as loudness was given.
    [[nodiscard]] double unscaled(double value) const;
};

/// One beat, halved while that is slower than 50 a minute, or there are too few of them.
[[nodiscard]] double phraseStep(const Timeline& timeline, Priors priors);

/// The part of a beat or of a bar, or the bars, of which a phrase of this length holds about a dozen.
[[nodiscard]] double phraseStepFor(const Timeline& timeline, double phraseBeats);

/// A stop or a restart is no slowing, so it takes the tempo around it.
[[nodiscard]] PhraseSeries tempoSeries(const Timeline& played, double stepBeats, Priors priors);

/// From a table or a sound if there is one, else from the velocities of recorded notes if they vary.
[[nodiscard]] std::optional<PhraseSeries> loudnessSeries(const Recording& recording, double stepBeats, Priors priors);

} // namespace agogic
