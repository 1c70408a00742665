#include "core/models/tempo/condensed_path.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace agogic::models {
namespace {

/// The weighted moments of some tempi and their places. Tempi count from one of them, so that the squares keep their
/// digits.
struct RunMoments {
    double origin = 0;
    double weight = 0;
    double place = 0;
    double tempo = 0;
    double placeSquares = 0;
    double products = 0;
    double tempoSquares = 0;

    void add(double at, double value, double scale) {
        const double own = 1 / (scale * scale);
        const double apart = value - origin;
        weight += own;
        place += own * at;
        tempo += own * apart;
        placeSquares += own * at * at;
        products += own * at * apart;
        tempoSquares += own * apart * apart;
    }
    [[nodiscard]] double meanTempo() const { return origin + tempo / weight; }
    [[nodiscard]] double scatter() const { return tempoSquares - tempo * tempo / weight; }
};

class Condenser {
public:
    Condenser(const TempoSeries& whole, std::span<const TempoState> states, CondensedPath& result)
        : whole_(whole), states_(states), result_(result) {}

    void run() {
        constexpr std::size_t pointsOfLine = 2;
        for (std::size_t first = 0, end = 0; first < states_.size(); first = end) {
            const TempoState state = states_[first];
            while (++end < states_.size() &&
                   (state == TempoState::Steady ? !isRamp(states_[end]) : states_[end] == state)) {
            }
            // Where another ramp follows, or none came before, the tempo at an end of this one is needed.
            const bool isForgotten = end == states_.size() || drawsNewTempo(state, states_[end]);
            if (state == TempoState::Steady)
                addLevel(first, end);
            else if (isRamp(state) && first > 0 && isForgotten && end - first > pointsOfLine)
                addLine(first, end);
            else
                for (std::size_t event = first; event < end; ++event)
                    keep(event);
        }
        result_.savedCount = static_cast<double>(states_.size() - result_.path.size());
        result_.logScales += std::log(scales_);
    }

private:
    void add(TempoState state, double length, double tempo, double scale) {
        result_.path.push_back(state);
        result_.series.lengths.push_back(length);
        result_.series.tempi.push_back(tempo);
        result_.series.noiseScales.push_back(scale);
    }

    void keep(std::size_t event) {
        add(states_[event], whole_.lengths[event], whole_.tempi[event], whole_.noiseScaleAt(event));
    }

    /// The scales are multiplied up, as a logarithm for each would take most of the time.
    void countScale(double scale) {
        constexpr double largestProduct = 1e100;
        scales_ *= scale;
        if (scales_ > largestProduct || scales_ < 1 / largestProduct)
            result_.logScales += std::log(std::exchange(scales_, 1));
    }

    /// The tempo stays the same, so the stresses may as well come last.
    void addLevel(std::size_t first, std::size_t end) {
        const std::size_t level = result_.path.size();
        keep(first);
        RunMoments run{whole_.tempi[first]};
        for (std::size_t event = first; event < end; ++event) {
            if (states_[event] == TempoState::Stress) {
                keep(event);
                continue;
            }
            run.add(0, whole_.tempi[event], whole_.noiseScaleAt(event));
            countScale(whole_.noiseScaleAt(event));
        }
        const double root = std::sqrt(run.weight);
        result_.series.tempi[level] = run.meanTempo();
        result_.series.noiseScales[level] = 1 / root;
        result_.squares += run.scatter();
        countScale(root);
    }

    /// Two points of half the weight, one deviation either side of the mean place, have all the moments of the line.
    void addLine(std::size_t first, std::size_t end) {
        RunMoments run{whole_.tempi[first]};
        double place = 0;
        for (std::size_t event = first; event < end; ++event) {
            run.add(place += whole_.lengths[event], whole_.tempi[event], whole_.noiseScaleAt(event));
            countScale(whole_.noiseScaleAt(event));
        }
        const double middle = run.place / run.weight;
        const double spread = run.placeSquares - run.place * middle;
        const double products = run.products - run.tempo * middle;
        const double slope = products / spread;
        const double reach = std::sqrt(spread / run.weight);
        const double scale = std::sqrt(2 / run.weight);
        add(states_[first], middle - reach, run.meanTempo() - slope * reach, scale);
        add(states_[first], 2 * reach, run.meanTempo() + slope * reach, scale);
        result_.squares += run.scatter() - slope * products;
        countScale(run.weight / 2);
    }

    const TempoSeries& whole_;
    std::span<const TempoState> states_;
    CondensedPath& result_;
    double scales_ = 1;
};

} // namespace

CondensedPath::CondensedPath(const TempoSeries& whole, std::span<const TempoState> states) {
    path.reserve(states.size());
    for (std::vector<double>* each : {&series.lengths, &series.tempi, &series.noiseScales})
        each->reserve(states.size());
    Condenser(whole, states, *this).run();
}

double CondensedPath::costOfScatter(double noiseVariance) const {
    return (squares / noiseVariance + savedCount * std::log(2 * std::numbers::pi * noiseVariance)) / 2 + logScales;
}

} // namespace agogic::models
