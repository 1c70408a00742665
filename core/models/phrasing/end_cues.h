#pragma once

#include "core/models/phrasing/playing.h"

#include <array>

namespace agogic::models {

/// What speaks for or against a phrase end at one cut. Lengthening is that of `Playing::lead`, and softening that of
/// `Playing::support`; both are measured against the bars around, in units of the player's own range.
struct EndCue {
    enum Index : std::size_t {
        Constant,
        /// The log of a bar's seconds, less that of two.
        Slowness,
        /// The log of the steps in a bar, less that of three.
        Density,
        BarLine,
        LongSecondLastStep,
        LongLastStep,
        LongNextStep,
        LongSecondLastBar,
        LongLastBar,
        LongNextBar,
        LongSecondNextBar,
        /// Between the four bars before and the four after, either way.
        TempoChange,
        LongLastStepBySlowness,
        /// Lengthening at multiples of eight bars from here.
        LongEightBarsAway,
        SoftLastStep,
        SoftSecondLastBar,
        SoftLastBar,
        SoftLastStepBySlowness,
        /// The log of the range of the whole take's rubato.
        Freedom,
        LongBarsByFreedom,
        /// How uneven the bars on both sides are.
        Unrest,
        Count
    };
};

using EndCues = std::array<double, EndCue::Count>;

/// For each cut.
[[nodiscard]] std::vector<EndCues> endCuesOf(const Playing& playing);

/// How far one series of `Playing` gives way at each cut, against the two bars on either side.
struct Dips {
    std::vector<double> depths;
    /// The median of the deepest, taking one for every eight bars.
    double typical = 0;
    /// What jitter alone could give, or nobody would notice.
    double faintest = 0;

    [[nodiscard]] bool standOut() const { return typical > faintest; }
};

[[nodiscard]] Dips breathsIn(std::span<const double> bars, std::span<const double> values);

/// For each cut, how strongly the player marks it: 1 is as much as a typical phrase end of this take, and 0 not at all.
[[nodiscard]] std::vector<double> endStrengthsOf(const Playing& playing);

} // namespace agogic::models
