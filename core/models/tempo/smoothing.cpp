#include "core/models/tempo/smoothing.h"

#include "core/base/statistics.h"
#include "core/models/tempo/metrical_grid.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace agogic::models {
namespace {

class Smoother {
public:
    Smoother(const Timeline& played, const SmoothingPlan& plan)
        : plan_(plan), steps_(plan.steps), gapSeconds_(differences(played.seconds())),
          gapBeats_(differences(played.beats())), noiseSeconds_(fingerNoise(played)) {
        // Under the published priors a long ramp can reach a tempo of zero.
        const double slowest = quantile(played.tempi(), 0) / 2;
        for (const SmoothedStep& step : steps_) {
            const double beats = played.beats()[step.endOnset] - played.beats()[step.firstOnset];
            double lilting = 0;
            for (std::size_t gap = step.firstOnset; gap < step.endOnset; ++gap)
                lilting += gapBeats_[gap] * plan.lilt[gap];
            const double taken = played.seconds()[step.endOnset] - played.seconds()[step.firstOnset];
            takenSeconds_.push_back(taken);
            heardBeats_.push_back(plan.keepsLilt ? lilting : beats);
            playedPeriods_.push_back(taken / lilting);
            periods_.push_back(60 / std::max(step.tempo, slowest));
        }
    }

    void restoreStretches() {
        for (std::size_t first = 0, end = 0; first < steps_.size(); first = end) {
            double taken = 0;
            double smoothed = 0;
            for (; end < steps_.size() && (end == first || !steps_[end].startsStretch); ++end) {
                taken += steps_[end].tookItsTime ? takenSeconds_[end] : 0;
                smoothed += steps_[end].tookItsTime ? heardBeats_[end] * periods_[end] : 0;
            }
            for (std::size_t step = first; step < end && smoothed > 0; ++step)
                periods_[step] *= taken / smoothed;
        }
    }

    /// The model returns to a new tempo at once, however gently the player did. Time passes between the two steps of
    /// such a jump until it is no greater than the playing had there.
    void easeLurches() {
        constexpr int rounds = 6;
        constexpr double unheardChange = 0.03;
        for (int round = 0; round < rounds; ++round) {
            for (std::size_t i = 1; i < steps_.size(); ++i) {
                if (!steps_[i - 1].tookItsTime || !steps_[i].tookItsTime)
                    continue;
                const double change = std::log(periods_[i] / periods_[i - 1]);
                const double way = std::copysign(1, change);
                const double most = std::max(unheardChange, way * std::log(playedPeriods_[i] / playedPeriods_[i - 1]));
                if (way * change <= most)
                    continue;
                const double seconds = heardBeats_[i - 1] * periods_[i - 1] + heardBeats_[i] * periods_[i];
                const double ratio = std::exp(way * most);
                periods_[i - 1] = seconds / (heardBeats_[i - 1] + heardBeats_[i] * ratio);
                periods_[i] = periods_[i - 1] * ratio;
            }
        }
    }

    [[nodiscard]] std::vector<double> secondsFrom(double start) const {
        std::vector<double> seconds{start};
        for (std::size_t step = 0; step < steps_.size(); ++step) {
            const std::vector<double> shares = sharesOf(step);
            const double whole = std::accumulate(shares.begin(), shares.end(), 0.0);
            for (const double share : shares)
                seconds.push_back(seconds.back() + heardBeats_[step] * periods_[step] * share / whole);
        }
        return seconds;
    }

private:
    /// The change of the log period over a step of a ramp, which goes on through the step's notes.
    [[nodiscard]] double slopeOf(std::size_t step) const {
        if (!isRamp(steps_[step].state) || step == 0 || steps_[step].isPause)
            return 0;
        const double before = std::log(periods_[step] / periods_[step - 1]);
        const bool goesOn = step + 1 < steps_.size() && steps_[step + 1].state == steps_[step].state;
        const double after = goesOn ? std::log(periods_[step + 1] / periods_[step]) : 0;
        // The lesser, or the end of one step would pass the start of the next.
        return before * after > 0 ? std::copysign(std::min(std::abs(before), std::abs(after)), before) : 0;
    }

    /// In proportion to the smoothed lengths of a step's gaps.
    [[nodiscard]] std::vector<double> sharesOf(std::size_t index) const {
        constexpr double heldDeviations = 3;
        // A gap has the noise of two onsets.
        const double heldSeconds = heldDeviations * std::sqrt(2.0) * noiseSeconds_;
        const SmoothedStep& step = steps_[index];
        std::vector<double> periods;
        double beats = 0;
        for (std::size_t gap = step.firstOnset; gap < step.endOnset; ++gap) {
            periods.push_back(gapSeconds_[gap] / gapBeats_[gap] / plan_.lilt[gap]);
            beats += gapBeats_[gap];
        }
        // The lower median, so that of two gaps the longer stands out.
        std::vector<double> sorted = periods;
        std::ranges::sort(sorted);
        const double period = sorted[(sorted.size() - 1) / 2];
        const bool mayHold = step.isPause || step.state == TempoState::Stress || step.state == TempoState::Slowing;
        const double slope = slopeOf(index);
        std::vector<double> shares;
        for (double passed = 0; const double own : periods) {
            const std::size_t gap = step.firstOnset + shares.size();
            const double extra = (own - period) * gapBeats_[gap] * plan_.lilt[gap];
            const double even = period * gapBeats_[gap] * (plan_.keepsLilt ? plan_.lilt[gap] : 1);
            const double place = (passed + gapBeats_[gap] / 2) / beats - 0.5;
            shares.push_back(mayHold && extra > heldSeconds ? even + extra : even * std::exp(slope * place));
            passed += gapBeats_[gap];
        }
        return shares;
    }

    const SmoothingPlan& plan_;
    const std::vector<SmoothedStep>& steps_;
    std::vector<double> gapSeconds_;
    std::vector<double> gapBeats_;
    double noiseSeconds_;
    // The rest are of each step. A period is the seconds of one beat, without the lilt.
    std::vector<double> takenSeconds_;
    /// Its beats, as the lilt lengthens them if that is kept.
    std::vector<double> heardBeats_;
    std::vector<double> playedPeriods_;
    std::vector<double> periods_;
};

} // namespace

std::vector<double> smoothedSeconds(const Timeline& played, const SmoothingPlan& plan) {
    Smoother smoother(played, plan);
    smoother.restoreStretches();
    if (plan.easesLurches)
        smoother.easeLurches();
    return smoother.secondsFrom(played.seconds().front());
}

} // namespace agogic::models
