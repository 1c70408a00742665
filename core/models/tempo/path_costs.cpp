#include "core/models/tempo/path_costs.h"

#include <cmath>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/models/tempo/path_costs.cpp"
#include <hwy/foreach_target.h>

#include "core/models/tempo/lane_filter.h"

HWY_BEFORE_NAMESPACE();
namespace agogic::models::HWY_NAMESPACE {

/// The variances are multiplied up, as a logarithm for each event would take most of the time.
class CostLanes {
public:
    using Filter = LaneFilter<double>;

    HWY_INLINE CostLanes(std::span<const TempoParameters> sets, const TempoConstants& constants, TempoState first)
        : filter_(sets, constants), belief_(filter_.firstBelief(first)), squares_(Filter::all(0)),
          product_(Filter::all(1)), exponents_(hn::Zero(Filter::WholeTag())) {}

    HWY_INLINE void predict(TempoState before, TempoState now, const Filter::Event& event) {
        filter_.predict(belief_, before, now, event);
    }

    HWY_INLINE void observe(TempoState now, const Filter::Event& event) {
        const Filter::Innovation innovation = filter_.observe(belief_, now, event);
        squares_ += innovation.squares;
        product_ *= innovation.variance;
    }

    /// Keeps the product in range.
    HWY_INLINE void setExponentAside() { exponents_ += Filter::takeExponents(product_); }

    HWY_INLINE void appendTo(std::vector<double>& costs, std::size_t count, std::size_t eventCount) const {
        std::array<double, Filter::lanes> squares{};
        std::array<double, Filter::lanes> products{};
        std::array<std::int64_t, Filter::lanes> exponents{};
        hn::StoreU(squares_, Filter::Tag(), squares.data());
        hn::StoreU(product_, Filter::Tag(), products.data());
        hn::StoreU(exponents_, Filter::WholeTag(), exponents.data());
        const double constant = static_cast<double>(eventCount) * std::log(2 * std::numbers::pi);
        for (std::size_t lane = 0; lane < std::min(count, Filter::lanes); ++lane)
            costs.push_back((constant + squares[lane] + std::log(products[lane]) +
                             static_cast<double>(exponents[lane]) * std::numbers::ln2) /
                            2);
    }

private:
    Filter filter_;
    Filter::Belief belief_;
    Filter::Vector squares_;
    Filter::Vector product_;
    hn::Vec<Filter::WholeTag> exponents_;
};

std::vector<double> pathCostsWithVectors(const TempoSeries& series, std::span<const TempoState> path,
                                         std::span<const TempoParameters> sets, const TempoConstants& constants) {
    constexpr std::size_t eventsInProduct = 8;
    std::vector<double> costs;
    costs.reserve(sets.size());
    // A block stays in registers. Its stretches do not wait for each other, so one works while another divides.
    for (std::size_t first = 0; first < sets.size(); first += CostLanes::Filter::lanes) {
        CostLanes block(sets.subspan(first), constants, path.front());
        for (std::size_t index = 0; index < path.size(); ++index) {
            const CostLanes::Filter::Event event = CostLanes::Filter::eventOf(series, index);
            if (index > 0)
                block.predict(path[index - 1], path[index], event);
            block.observe(path[index], event);
            if (index % eventsInProduct == 0)
                block.setExponentAside();
        }
        block.appendTo(costs, sets.size() - first, path.size());
    }
    return costs;
}

} // namespace agogic::models::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace agogic::models {

HWY_EXPORT(pathCostsWithVectors);

std::vector<double> pathCosts(const TempoSeries& series, std::span<const TempoState> path,
                              std::span<const TempoParameters> sets, const TempoConstants& constants) {
    return HWY_DYNAMIC_DISPATCH(pathCostsWithVectors)(series, path, sets, constants);
}

} // namespace agogic::models
#endif
