#include "core/models/phrasing/end_cues.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace agogic::models {
namespace {

/// A change of tempo of 3% is about the least that is heard.
constexpr double leastHeard = 0.03;

/// One series, as it departs from the bars around each cut.
class LocalContrast {
public:
    LocalContrast(std::span<const double> bars, std::span<const double> values)
        : bars_(bars), values_(values), near_(meansAround(bars, values, -2, 2)), far_(meansAround(bars, values, -4, 4)),
          residuals_(values.size()) {
        std::vector<double> squares(values.size());
        for (std::size_t i = 0; i < values.size(); ++i) {
            residuals_[i] = std::abs(values[i] - near_[i]);
            squares[i] = residuals_[i] * residuals_[i];
        }
        range_ = std::max(std::sqrt(mean(squares)), leastHeard);
        // Half local, so that a free passage does not hide the ends of a strict one.
        units_ = meansAround(bars, squares, -8, 8);
        for (double& unit : units_)
            unit = std::sqrt((unit + range_ * range_) / 2);
    }

    [[nodiscard]] double range() const { return range_; }

    /// Of the value so many steps after the cut.
    [[nodiscard]] double ofStep(std::size_t cut, std::ptrdiff_t steps) const {
        const std::ptrdiff_t index =
            std::clamp(static_cast<std::ptrdiff_t>(cut) + steps, std::ptrdiff_t{0}, std::ssize(values_) - 1);
        return scaled(cut, values_[static_cast<std::size_t>(index)] - near_[cut]);
    }

    /// Of the bar that begins so many bars after each cut.
    [[nodiscard]] std::vector<double> ofBar(double from) const {
        return contrast(meansAround(bars_, values_, from, from + 1), far_);
    }

    [[nodiscard]] std::vector<double> change() const {
        return contrast(meansAround(bars_, values_, -4, 0), meansAround(bars_, values_, 0, 4));
    }

    [[nodiscard]] std::vector<double> unrest(double from, double to) const {
        return meansAround(bars_, residuals_, from, to);
    }

private:
    /// Compressed, so that a fermata does not outweigh all else.
    [[nodiscard]] double scaled(std::size_t cut, double difference) const {
        return std::asinh(difference / units_[cut]);
    }

    [[nodiscard]] std::vector<double> contrast(std::vector<double> means, std::span<const double> others) const {
        for (std::size_t cut = 0; cut < means.size(); ++cut)
            means[cut] = scaled(cut, means[cut] - others[cut]);
        return means;
    }

    std::span<const double> bars_;
    std::span<const double> values_;
    std::vector<double> near_;
    std::vector<double> far_;
    std::vector<double> residuals_;
    std::vector<double> units_;
    double range_ = 0;
};

std::vector<double> greatestNear(std::span<const double> bars, std::span<const double> ofCuts, double reach) {
    std::vector<double> greatest(ofCuts.size());
    for (std::size_t cut = 0; cut < ofCuts.size(); ++cut) {
        const auto [first, end] = cutsNear(bars, cut, reach);
        greatest[cut] = std::ranges::max(ofCuts.subspan(first, end - first));
    }
    return greatest;
}

void addLengthening(const Playing& playing, std::vector<EndCues>& cues) {
    using enum EndCue::Index;
    constexpr double usualRange = 0.15;
    constexpr double widestRange = 0.4;
    const LocalContrast lead(playing.bars, playing.lead);
    const std::array bars{lead.ofBar(-2), lead.ofBar(-1), lead.ofBar(0), lead.ofBar(1)};
    const std::vector<double> change = lead.change();
    const std::array unrest{lead.unrest(-3, -1), lead.unrest(1, 3)};
    const double freedom = std::log(std::min(lead.range(), widestRange) / usualRange);
    for (std::size_t cut = 0; cut < cues.size(); ++cut) {
        EndCues& here = cues[cut];
        here[LongSecondLastStep] = lead.ofStep(cut, -2);
        here[LongLastStep] = lead.ofStep(cut, -1);
        here[LongNextStep] = lead.ofStep(cut, 0);
        for (std::size_t bar = 0; bar < bars.size(); ++bar)
            here[LongSecondLastBar + bar] = bars[bar][cut];
        here[TempoChange] = std::abs(change[cut]);
        here[LongLastStepBySlowness] = here[LongLastStep] * here[Slowness];
        here[Freedom] = freedom;
        here[LongBarsByFreedom] = freedom * (here[LongLastBar] + here[LongNextBar]) / 2;
        here[Unrest] = (unrest[0][cut] + unrest[1][cut]) / (2 * lead.range());
    }
}

void addEchoes(std::span<const double> bars, std::vector<EndCues>& cues) {
    std::vector<double> held(cues.size());
    std::ranges::transform(cues, held.begin(), [](const EndCues& here) {
        return std::pow(std::max(0.0, here[EndCue::LongLastStep] + here[EndCue::LongLastBar]) / 2, 2);
    });
    held = greatestNear(bars, held, 0);
    const double usual = mean(held);
    for (const double shift : {-32, -24, -16, -8, 8, 16, 24, 32}) {
        const std::vector<double> there = shiftedByBars(bars, held, shift);
        for (std::size_t cut = 0; cut < cues.size(); ++cut) {
            if (bars[cut] + shift >= bars.front() && bars[cut] + shift <= bars.back())
                cues[cut][EndCue::LongEightBarsAway] += (there[cut] - usual) / 4;
        }
    }
}

void addSoftening(const Playing& playing, std::vector<EndCues>& cues) {
    using enum EndCue::Index;
    const LocalContrast support(playing.bars, playing.support);
    const std::array bars{support.ofBar(-2), support.ofBar(-1)};
    for (std::size_t cut = 0; cut < cues.size(); ++cut) {
        EndCues& here = cues[cut];
        here[SoftLastStep] = support.ofStep(cut, -1);
        here[SoftSecondLastBar] = bars[0][cut];
        here[SoftLastBar] = bars[1][cut];
        here[SoftLastStepBySlowness] = here[SoftLastStep] * here[Slowness];
    }
}

double typicalDepth(std::span<const double> bars, std::span<const double> depths) {
    constexpr double barsInPhrase = 8;
    const std::vector<double> greatest = greatestNear(bars, depths, 2);
    std::vector<double> summits;
    for (std::size_t cut = 0; cut < depths.size(); ++cut) {
        // The close of a piece is no measure of the ends within it.
        if (depths[cut] == greatest[cut] && bars[cut] < bars.back() - 1)
            summits.push_back(depths[cut]);
    }
    std::ranges::sort(summits, std::greater());
    const auto wanted = static_cast<std::size_t>(std::lround((bars.back() - bars.front()) / barsInPhrase));
    summits.resize(std::min(summits.size(), std::max<std::size_t>(wanted, 1)));
    return median(summits);
}

} // namespace

std::vector<EndCues> endCuesOf(const Playing& playing) {
    std::vector<EndCues> cues(playing.bars.size());
    const std::vector<double> logSeconds = meansAround(playing.bars, playing.logBarSeconds, -4, 4);
    for (std::size_t cut = 0; cut < cues.size(); ++cut) {
        const std::size_t value = std::min(cut, playing.size() - 1);
        cues[cut][EndCue::Constant] = 1;
        // No music that the weights were fitted on has bars of under half a second, or over twelve.
        cues[cut][EndCue::Slowness] = std::clamp(logSeconds[cut], -0.7, 2.5) - std::numbers::ln2;
        cues[cut][EndCue::Density] = -std::log(3 * (playing.bars[value + 1] - playing.bars[value]));
        cues[cut][EndCue::BarLine] = playing.isBarLine[cut] ? 1 : 0;
    }
    addLengthening(playing, cues);
    addEchoes(playing.bars, cues);
    if (!playing.support.empty())
        addSoftening(playing, cues);
    return cues;
}

Dips breathsIn(std::span<const double> bars, std::span<const double> values) {
    constexpr double closingBars = 2.0 / 3;
    // In white noise the typical depth is about two deviations of the closing values' mean.
    constexpr double noiseDeviations = 2.5;
    const std::vector<double> across = meansAround(bars, values, -0.5, 0.5);
    const std::array sides{meansAround(bars, values, -2.5, -1), meansAround(bars, values, 1, 2.5)};
    Dips breaths{meansAround(bars, values, -closingBars, 0)};
    for (std::size_t cut = 0; cut < bars.size(); ++cut)
        breaths.depths[cut] = std::max(breaths.depths[cut], across[cut]) - (sides[0][cut] + sides[1][cut]) / 2;
    breaths.typical = typicalDepth(bars, breaths.depths);
    const double closingValues = closingBars * static_cast<double>(values.size()) / (bars.back() - bars.front());
    // A lilt or a dotted rhythm looks like jitter too, so a deep breath always counts.
    constexpr double alwaysHeard = 0.08;
    const double ofJitter = noiseDeviations * noiseDeviation(values) / std::sqrt(std::max(closingValues, 1.0));
    breaths.faintest = std::clamp(ofJitter, leastHeard, alwaysHeard);
    return breaths;
}

std::vector<double> endStrengthsOf(const Playing& playing) {
    // Loudness also follows the register and the markings, so it says less about the player than timing does.
    constexpr double supportWeight = 0.3;
    std::vector<double> strengths(playing.bars.size());
    const auto add = [&](std::span<const double> values, double weight) {
        const Dips breaths = breathsIn(playing.bars, values);
        for (std::size_t cut = 0; cut < strengths.size(); ++cut)
            strengths[cut] += weight * breaths.depths[cut] / std::max(breaths.typical, breaths.faintest);
    };
    add(playing.lead, 1);
    double typical = 1;
    if (!playing.support.empty()) {
        add(playing.support, supportWeight);
        typical = std::max(typical, typicalDepth(playing.bars, strengths));
    }
    for (double& strength : strengths)
        strength = std::max(0.0, strength / typical);
    return strengths;
}

} // namespace agogic::models
