#pragma once

#include "core/base/monitor.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace agogic::models {

struct BeamLimits {
    std::size_t width = 24;
    /// A path this many nats behind the best is dropped even if there is room for it.
    double margin = 12;
};

/// The merge key of a path that stands for itself alone.
constexpr std::uint64_t neverMerged = 0;

enum class Merging {
    /// For the most probable path.
    KeepBest,
    /// For the probabilities of all paths. A merged path goes on as its more probable part would.
    AddUp
};

/// Searches the paths of states through a switching model with a beam. The model supplies:
///
///     struct Hypothesis;                    with `cost`, `state` and `mergeKey`
///     static constexpr std::size_t maxBranches;
///     std::size_t eventCount() const;
///     void start(auto&& offer) const;       having seen event 0
///     void extend(const Hypothesis&, std::size_t event, auto&& offer) const;
///
/// Both call `offer` with each way of going on, and there must be one. Paths that share a merge key become one.
template <class Model, Merging merging = Merging::KeepBest>
class BeamDecoder {
public:
    using Hypothesis = typename Model::Hypothesis;
    using State = decltype(Hypothesis::state);

    BeamDecoder(const Model& model, BeamLimits limits, const Monitor& monitor) : limits_(limits) {
        constexpr std::size_t eventsBetweenChecks = 256;
        for (std::size_t event = 0; event < model.eventCount(); ++event) {
            if (event % eventsBetweenChecks == 0)
                monitor.throwIfCancelled();
            extendAll(model, event);
            keepBest();
        }
    }

    [[nodiscard]] std::vector<State> bestPath() const {
        static_assert(merging == Merging::KeepBest);
        const auto best = std::ranges::min_element(beam_, {}, [](const Path& path) { return path.end.cost; });
        return traceBack(best->link.previous, [] { return 1.0; });
    }

    /// A path drawn by its probability. `uniform` gives numbers between 0 and 1.
    template <class Uniform>
    [[nodiscard]] std::vector<State> drawPath(const Uniform& uniform) const {
        static_assert(merging == Merging::AddUp);
        const std::vector<double> shares = finalShares();
        std::size_t chosen = 0;
        for (double left = uniform() - shares[0]; left > 0 && chosen + 1 < shares.size();)
            left -= shares[++chosen];
        return traceBack(beam_[chosen].link.previous, uniform);
    }

    /// Calls `add(event, state, part)` with parts that sum to the probability of that state there.
    template <class Add>
    void addChances(const Add& add) const {
        static_assert(merging == Merging::AddUp);
        std::vector<double> masses(history_.size());
        std::ranges::copy(finalShares(), masses.begin() + firstSteps_.back());
        std::size_t event = firstSteps_.size() - 1;
        for (std::size_t step = history_.size(); step-- > 0;) {
            event -= step < firstSteps_[event] ? 1 : 0;
            double mass = masses[step];
            add(event, history_[step].state, mass);
            if (event == 0)
                continue;
            for (std::uint32_t fork = history_[step].link.fork; fork != none; fork = forks_[fork].older) {
                masses[forks_[fork].previous] += mass * forks_[fork].chance;
                mass *= 1 - forks_[fork].chance;
            }
            masses[history_[step].link.previous] += mass;
        }
    }

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    /// The step that a path came from, unless it took one of the forks that were merged into it.
    struct Link {
        std::uint32_t previous = none;
        std::uint32_t fork = none;
    };
    struct Fork {
        std::uint32_t previous;
        std::uint32_t older;
        /// Against the older forks and the link's own step together.
        float chance;
    };
    struct Path {
        Hypothesis end;
        Link link;
    };
    struct Step {
        Link link;
        State state;
    };

    void extendAll(const Model& model, std::size_t event) {
        constexpr std::size_t slotsForEachPath = 2 * Model::maxBranches;
        slots_.assign(std::bit_ceil(std::max<std::size_t>(beam_.size(), 1) * slotsForEachPath), none);
        candidates_.clear();
        bestCost_ = std::numeric_limits<double>::infinity();
        if (event == 0)
            model.start([&](const Hypothesis& first) { offer(first, none); });
        for (const Path& path : beam_)
            model.extend(path.end, event, [&](const Hypothesis& next) { offer(next, path.link.previous); });
    }

    void offer(const Hypothesis& next, std::uint32_t step) {
        if (!(next.cost <= bestCost_ + limits_.margin))
            return;
        bestCost_ = std::min(bestCost_, next.cost);
        if (next.mergeKey != neverMerged) {
            std::uint32_t& rival = slotOf(next.mergeKey);
            if (rival != none) {
                merge(candidates_[rival], next, step);
                return;
            }
            rival = static_cast<std::uint32_t>(candidates_.size());
        }
        candidates_.push_back({next, {step}});
    }

    void merge(Path& rival, const Hypothesis& next, std::uint32_t step) {
        const bool isBetter = next.cost < rival.end.cost;
        if constexpr (merging == Merging::KeepBest) {
            if (isBetter)
                rival = {next, {step}};
        } else {
            const double odds = std::exp(-std::abs(next.cost - rival.end.cost));
            forks_.push_back({step, rival.link.fork, static_cast<float>((isBetter ? 1 : odds) / (1 + odds))});
            rival.link.fork = static_cast<std::uint32_t>(forks_.size() - 1);
            if (isBetter)
                rival.end = next;
            rival.end.cost -= std::log(1 + odds);
            bestCost_ = std::min(bestCost_, rival.end.cost);
        }
    }

    std::uint32_t& slotOf(std::uint64_t key) {
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = (key * goldenRatio >> 40) & mask;
        while (slots_[slot] != none && candidates_[slots_[slot]].end.mergeKey != key)
            slot = (slot + 1) & mask;
        return slots_[slot];
    }

    /// The cost at which about `width` candidates are kept. A histogram finds it far faster than a selection would.
    [[nodiscard]] double costCeiling() const {
        constexpr std::size_t binCount = 64;
        const double binsPerNat = binCount / limits_.margin;
        std::array<std::uint32_t, binCount + 1> counts{};
        for (const Path& path : candidates_)
            ++counts[static_cast<std::uint32_t>(std::min<double>(binCount, (path.end.cost - bestCost_) * binsPerNat))];
        // How many of the costlier ones would be kept in a random sample.
        std::array<double, binCount + 1> sampled{};
        if constexpr (merging == Merging::AddUp) {
            const double decay = std::exp(-1 / binsPerNat);
            for (std::size_t bin = binCount; bin-- > 0;)
                sampled[bin] = counts[bin] + decay * sampled[bin + 1];
        }
        std::size_t bins = 0;
        for (double kept = 0; bins < binCount && kept + sampled[bins] < static_cast<double>(limits_.width); ++bins)
            kept += counts[bins];
        return bestCost_ + static_cast<double>(bins) / binsPerNat;
    }

    /// Dropping all the costlier paths would make the sums too sure of the rest. So, as in Fearnhead and Clifford's
    /// particle filter, one survives for each time that their probabilities add up to that of the ceiling.
    bool spare(Path& path, double ceiling) {
        if constexpr (merging == Merging::KeepBest)
            return false;
        unsampled_ += std::exp(ceiling - std::exchange(path.end.cost, ceiling));
        const bool isSampled = unsampled_ >= 1;
        unsampled_ -= isSampled ? 1 : 0;
        return isSampled;
    }

    void keepBest() {
        const double ceiling = costCeiling();
        beam_.clear();
        firstSteps_.push_back(static_cast<std::uint32_t>(history_.size()));
        for (Path& path : candidates_) {
            if (path.end.cost > ceiling && !spare(path, ceiling))
                continue;
            beam_.push_back({path.end, {static_cast<std::uint32_t>(history_.size())}});
            history_.push_back({path.link, path.end.state});
        }
    }

    [[nodiscard]] std::vector<double> finalShares() const {
        std::vector<double> shares;
        double sum = 0;
        for (const Path& path : beam_)
            sum += shares.emplace_back(std::exp(bestCost_ - path.end.cost));
        for (double& share : shares)
            share /= sum;
        return shares;
    }

    template <class Uniform>
    [[nodiscard]] std::vector<State> traceBack(std::uint32_t step, const Uniform& uniform) const {
        std::vector<State> states(firstSteps_.size());
        for (std::size_t event = states.size(); event-- > 0;) {
            const auto& [link, state] = history_[step];
            states[event] = state;
            std::uint32_t fork = link.fork;
            while (fork != none && uniform() > forks_[fork].chance)
                fork = forks_[fork].older;
            step = fork == none ? link.previous : forks_[fork].previous;
        }
        return states;
    }

    BeamLimits limits_;
    std::vector<Path> beam_;
    std::vector<Path> candidates_;
    std::vector<Step> history_;
    /// Of each event, in the history.
    std::vector<std::uint32_t> firstSteps_;
    std::vector<Fork> forks_;
    std::vector<std::uint32_t> slots_;
    double bestCost_ = 0;
    double unsampled_ = 0;
};

} // namespace agogic::models
