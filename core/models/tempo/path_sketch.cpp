#include "core/models/tempo/path_sketch.h"

#include "core/models/tempo/state_rules.h"
#include "core/models/tempo/trellis.h"

#include <bit>
#include <cmath>
#include <limits>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/models/tempo/path_sketch.cpp"
#include <hwy/foreach_target.h>

#include "core/models/tempo/lane_filter.h"

HWY_BEFORE_NAMESPACE();
namespace agogic::models::HWY_NAMESPACE {

/// Viterbi's search of the trellis. What a lane finds does not depend on its neighbours, nor on how many there are.
class Sketcher {
public:
    using Filter = LaneFilter<float>;

    Sketcher(const TempoSeries& series, std::span<const TempoParameters> sets, const TempoConstants& constants,
             const StateRules& rules)
        : filter_(sets, constants), series_(series), rules_(rules), graph_(constants.graph),
          origins_(series.tempi.size() * trellis::nodeCount * Filter::lanes) {
        for (std::size_t from = 0; from < tempoStateCount; ++from) {
            for (std::size_t to = 0; to < tempoStateCount; ++to)
                moveCosts_[from][to] =
                    Filter::each(sets, [=](const TempoParameters& set) { return moveCost(set.transitions[from][to]); });
        }
    }

    void run(const Monitor& monitor) {
        constexpr std::size_t eventsBetweenChecks = 1024;
        start();
        for (std::size_t event = 1; event < series_.tempi.size(); ++event) {
            if (event % eventsBetweenChecks == 0)
                monitor.throwIfCancelled();
            extend(event);
        }
    }

    [[nodiscard]] std::size_t lastNodeOf(std::size_t lane) const {
        std::size_t node = 0;
        float best = std::numeric_limits<float>::infinity();
        const Column& last = columns_[(series_.tempi.size() - 1) % 2];
        for (Nodes left = last.held; left != 0; left &= left - 1) {
            std::array<float, Filter::lanes> costs{};
            hn::StoreU(last.paths[lowestOf(left)].cost, Floats(), costs.data());
            if (costs[lane] < best) {
                best = costs[lane];
                node = lowestOf(left);
            }
        }
        return node;
    }

    /// The lanes are traced back together, as each step of one waits for memory.
    void addPaths(std::size_t count, std::vector<TempoPath>& paths) const {
        static constexpr auto states = [] {
            std::array<TempoState, trellis::nodeCount> all{};
            for (std::size_t node = 0; node < all.size(); ++node)
                all[node] = trellis::stateOf(node);
            return all;
        }();
        std::array<std::size_t, Filter::lanes> nodes{};
        for (std::size_t lane = 0; lane < count; ++lane)
            nodes[lane] = lastNodeOf(lane);
        paths.resize(paths.size() + count, TempoPath(series_.tempi.size()));
        const std::span<TempoPath> own = std::span(paths).last(count);
        for (std::size_t event = series_.tempi.size(); event-- > 0;) {
            for (std::size_t lane = 0; lane < count; ++lane) {
                own[lane][event] = states[nodes[lane]];
                nodes[lane] = origins_[(event * trellis::nodeCount + nodes[lane]) * Filter::lanes + lane];
            }
        }
    }

private:
    using Floats = Filter::Tag;
    using Vector = Filter::Vector;
    /// A bit for each node.
    using Nodes = std::uint64_t;
    static constexpr double never = std::numeric_limits<double>::infinity();

    struct Path {
        Filter::Belief belief;
        Vector cost;
        Vector origin;
    };
    struct Column {
        std::array<Path, trellis::nodeCount> paths;
        Vector bestCost;
        Nodes held = 0;
    };

    static std::size_t lowestOf(std::uint64_t bits) { return static_cast<std::size_t>(std::countr_zero(bits)); }

    /// As `Innovation::cost`, to within 3e-4: the exponent of the variance, and a polynomial in its mantissa.
    HWY_INLINE static Vector costOf(const Filter::Innovation& innovation) {
        Vector mantissa = innovation.variance;
        const auto exponent = Filter::takeExponents(mantissa);
        const Vector x = mantissa - Filter::all(1);
        const Vector logarithm = hn::ConvertTo(Floats(), exponent) * Filter::all(std::numbers::ln2) +
                                 x * (Filter::all(0.98624) + x * (Filter::all(-0.40793) + x * Filter::all(0.11484)));
        return Filter::all(0.5) * (logarithm + innovation.squares);
    }

    /// Outside a ramp the slope is not kept, since the next ramp draws its own.
    template <bool keepsSlope>
    HWY_INLINE static void offer(Column& column, std::size_t node, const Path& path) {
        Path& rival = column.paths[node];
        const auto takeWith = [&](const auto& choose) HWY_ATTR {
            choose(rival.belief.tempo, path.belief.tempo);
            choose(rival.belief.tempoVariance, path.belief.tempoVariance);
            choose(rival.cost, path.cost);
            choose(rival.origin, path.origin);
            if constexpr (keepsSlope) {
                choose(rival.belief.slope, path.belief.slope);
                choose(rival.belief.covariance, path.belief.covariance);
                choose(rival.belief.slopeVariance, path.belief.slopeVariance);
            }
        };
        if ((column.held >> node & 1) == 0) {
            column.held |= Nodes{1} << node;
            takeWith([](Vector& kept, const Vector& offered) HWY_ATTR { kept = offered; });
        } else {
            const auto wins = path.cost < rival.cost;
            takeWith([&](Vector& kept, const Vector& offered) HWY_ATTR { kept = hn::IfThenElse(wins, offered, kept); });
        }
    }

    HWY_INLINE Column& emptyColumn(std::size_t event) {
        Column& column = columns_[event % 2];
        column.held = 0;
        column.bestCost = Filter::all(never);
        return column;
    }

    void start() {
        Column& column = emptyColumn(0);
        for (unsigned left = rules_.firstStates(); left != 0; left &= left - 1) {
            const TempoState state = tempoStates[lowestOf(left)];
            Path path{filter_.firstBelief(state), Filter::all(-std::log(firstChances(graph_)[indexOf(state)])),
                      Filter::all(0)};
            path.cost += costOf(filter_.observe(path.belief, state, Filter::eventOf(series_, 0)));
            column.bestCost = hn::Min(column.bestCost, path.cost);
            offer<true>(column, trellis::firstNodeOf(state), path);
        }
    }

    /// The way from one event to the next.
    struct Step {
        Filter::Event event;
        Vector bestCost;
        /// Of the cheapest path to a new tempo, which forgets all else.
        Vector newTempoCost;
        Vector newTempoOrigin;
        std::size_t index;
        const Column& before;
        Column& column;
    };

    template <TempoState from, TempoState to>
    HWY_INLINE void arrive(Step& step, std::size_t node, Path path) const {
        filter_.predict(path.belief, from, to, step.event);
        path.cost += costOf(filter_.observe(path.belief, to, step.event));
        step.bestCost = hn::Min(step.bestCost, path.cost);
        offer<isRamp(to)>(step.column, node, path);
    }

    template <TempoState from, TempoState to>
    HWY_INLINE void move(Step& step, std::size_t node, Vector cost, bool isForced) const {
        if ((rules_.statesAt(step.index, from, isForced) & only(to)) == 0)
            return;
        if (!isForced)
            cost += moveCosts_[indexOf(from)][indexOf(to)];
        const Vector origin = hn::Set(Floats(), static_cast<float>(static_cast<int>(node)));
        if constexpr (drawsNewTempo(from, to)) {
            step.newTempoOrigin = hn::IfThenElse(cost < step.newTempoCost, origin, step.newTempoOrigin);
            step.newTempoCost = hn::Min(cost, step.newTempoCost);
        } else {
            arrive<from, to>(step, trellis::nodeAfter(node, from, to, step.index),
                             {step.before.paths[node].belief, cost, origin});
        }
    }

    /// The states are known as it is compiled, which leaves each move a few instructions with no branch.
    template <TempoState from, TempoState... to>
    HWY_INLINE void leave(Step& step) const {
        constexpr double marginNats = 12;
        constexpr Nodes inState = trellis::nodesOf(from);
        for (Nodes nodes = step.before.held & inState; nodes != 0; nodes &= nodes - 1) {
            const std::size_t node = lowestOf(nodes);
            // Costs count from the best, or single precision would not do for a long piece.
            const Vector behind = step.before.paths[node].cost - step.before.bestCost;
            const auto isNear = behind < Filter::all(marginNats);
            if (hn::AllFalse(Floats(), isNear))
                continue;
            const Vector cost = hn::IfThenElse(isNear, behind, Filter::all(never));
            const bool isForced = graph_ == StateGraph::Decisions && trellis::hasJustChanged(node);
            (move<from, to>(step, node, cost, isForced), ...);
        }
    }

    void extend(std::size_t index) {
        using enum TempoState;
        Column& column = emptyColumn(index);
        Step step{Filter::eventOf(series_, index),
                  Filter::all(never),
                  Filter::all(never),
                  Filter::all(0),
                  index,
                  columns_[(index - 1) % 2],
                  column};
        leave<Steady, Steady, Slowing, Speeding, Stress>(step);
        leave<Stress, Steady>(step);
        leave<Slowing, Steady, Slowing, Speeding>(step);
        leave<Speeding, Steady, Slowing, Speeding>(step);
        arrive<Slowing, Steady>(step, trellis::JustSteady,
                                {filter_.firstBelief(Steady), step.newTempoCost, step.newTempoOrigin});
        column.bestCost = step.bestCost;

        const hn::Rebind<std::uint8_t, Floats> bytes;
        for (Nodes nodes = column.held; nodes != 0; nodes &= nodes - 1) {
            const std::size_t node = lowestOf(nodes);
            hn::StoreU(hn::DemoteTo(bytes, hn::ConvertTo(Filter::WholeTag(), column.paths[node].origin)), bytes,
                       &origins_[(index * trellis::nodeCount + node) * Filter::lanes]);
        }
    }

    Filter filter_;
    std::array<std::array<Vector, tempoStateCount>, tempoStateCount> moveCosts_{};
    std::array<Column, 2> columns_{};
    const TempoSeries& series_;
    const StateRules& rules_;
    StateGraph graph_;
    /// By event, node and lane: the node before.
    std::vector<std::uint8_t> origins_;
};

std::vector<TempoPath> sketchPathsWithVectors(const TempoSeries& series, std::span<const TempoParameters> sets,
                                              const TempoConstants& constants, const StateRules& rules,
                                              const Monitor& monitor) {
    std::vector<TempoPath> paths;
    paths.reserve(sets.size());
    while (paths.size() < sets.size()) {
        Sketcher sketcher(series, sets.subspan(paths.size()), constants, rules);
        sketcher.run(monitor);
        sketcher.addPaths(std::min(Sketcher::Filter::lanes, sets.size() - paths.size()), paths);
    }
    return paths;
}

} // namespace agogic::models::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace agogic::models {

HWY_EXPORT(sketchPathsWithVectors);

std::vector<TempoPath> sketchPaths(const TempoSeries& series, std::span<const TempoParameters> sets,
                                   const TempoConstants& constants, const Monitor& monitor) {
    return sketchPaths(series, sets, constants, StateRules(constants.graph, series), monitor);
}

std::vector<TempoPath> sketchPaths(const TempoSeries& series, std::span<const TempoParameters> sets,
                                   const TempoConstants& constants, const StateRules& rules, const Monitor& monitor) {
    return HWY_DYNAMIC_DISPATCH(sketchPathsWithVectors)(series, sets, constants, rules, monitor);
}

} // namespace agogic::models
#endif
