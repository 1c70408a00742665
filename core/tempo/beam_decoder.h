#pragma once

#include "core/support/monitor.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

namespace agogic {

struct BeamLimits {
    std::size_t width = 24;
    /// A path this many nats behind the best is dropped even if there is room for it.
    double margin = 12;
};

/// The merge key of a path that stands for itself alone.
constexpr std::uint64_t neverMerged = 0;

/// Finds the cheapest path of states through a switching model by beam search. The model supplies:
///
///     struct Hypothesis;                    with `cost`, `state` and `mergeKey`
///     std::size_t eventCount() const;
///     Hypothesis start() const;             having seen event 0
///     void extend(const Hypothesis&, std::size_t event, auto&& offer) const;
///
/// `extend` calls `offer` with each way of going on. Of the paths that share a merge key, only the best survives.
template <class Model>
class BeamDecoder {
public:
    using Hypothesis = typename Model::Hypothesis;
    using State = decltype(Hypothesis::state);

    BeamDecoder(const Model& model, BeamLimits limits) : model_(model), limits_(limits) {}

    [[nodiscard]] std::vector<State> decode(const Monitor& monitor) {
        constexpr std::size_t eventsBetweenChecks = 256;
        const Hypothesis first = model_.start();
        beam_ = {{first, 0}};
        history_ = {{0, first.state}};
        for (std::size_t event = 1; event < model_.eventCount(); ++event) {
            if (event % eventsBetweenChecks == 0)
                monitor.throwIfCancelled();
            extendAll(event);
            keepBest();
        }
        return traceBack();
    }

private:
    struct Path {
        Hypothesis end;
        std::uint32_t step;
    };
    struct Step {
        std::uint32_t previous;
        State state;
    };
    static constexpr std::uint32_t emptySlot = std::numeric_limits<std::uint32_t>::max();

    void extendAll(std::size_t event) {
        constexpr std::size_t slotsForEachPath = 2 * Model::maxBranches;
        slots_.assign(std::bit_ceil(beam_.size() * slotsForEachPath), emptySlot);
        candidates_.clear();
        bestCost_ = std::numeric_limits<double>::infinity();
        for (const Path& path : beam_)
            model_.extend(path.end, event, [&](const Hypothesis& next) { offer(next, path.step); });
    }

    void offer(const Hypothesis& next, std::uint32_t step) {
        if (!(next.cost <= bestCost_ + limits_.margin))
            return;
        bestCost_ = std::min(bestCost_, next.cost);
        if (next.mergeKey != neverMerged) {
            std::uint32_t& rival = slotOf(next.mergeKey);
            if (rival != emptySlot) {
                if (next.cost < candidates_[rival].end.cost)
                    candidates_[rival] = {next, step};
                return;
            }
            rival = static_cast<std::uint32_t>(candidates_.size());
        }
        candidates_.push_back({next, step});
    }

    std::uint32_t& slotOf(std::uint64_t key) {
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = (key * goldenRatio >> 40) & mask;
        while (slots_[slot] != emptySlot && candidates_[slots_[slot]].end.mergeKey != key)
            slot = (slot + 1) & mask;
        return slots_[slot];
    }

    /// The cost below which about `width` candidates lie. A histogram finds it far faster than a selection would.
    [[nodiscard]] double costCeiling() const {
        constexpr std::size_t binCount = 64;
        const double binsPerNat = binCount / limits_.margin;
        std::array<std::uint32_t, binCount + 1> counts{};
        for (const Path& path : candidates_)
            ++counts[static_cast<std::uint32_t>(std::min<double>(binCount, (path.end.cost - bestCost_) * binsPerNat))];
        std::size_t bins = 0;
        for (std::size_t kept = 0; bins < binCount && kept < limits_.width; ++bins)
            kept += counts[bins];
        return bestCost_ + static_cast<double>(bins) / binsPerNat;
    }

    void keepBest() {
        const double ceiling = costCeiling();
        beam_.clear();
        for (const Path& path : candidates_) {
            if (path.end.cost > ceiling)
                continue;
            beam_.push_back({path.end, static_cast<std::uint32_t>(history_.size())});
            history_.push_back({path.step, path.end.state});
        }
    }

    [[nodiscard]] std::vector<State> traceBack() const {
        std::vector<State> states(model_.eventCount());
        std::uint32_t step = std::ranges::min_element(beam_, {}, [](const Path& path) { return path.end.cost; })->step;
        for (std::size_t event = states.size(); event-- > 0; step = history_[step].previous)
            states[event] = history_[step].state;
        return states;
    }

    const Model& model_;
    BeamLimits limits_;
    std::vector<Path> beam_;
    std::vector<Path> candidates_;
    std::vector<Step> history_;
    std::vector<std::uint32_t> slots_;

    double bestCost_ = 0;
};

} // namespace agogic
