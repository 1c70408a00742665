#include "core/comparison/synthesis.h"

#include "core/base/statistics.h"
#include "core/comparison/variation.h"
#include "core/music/time_warp.h"

namespace agogic::comparison {
namespace {

/// A time warp needs times that rise strictly.
constexpr double shortestCellSeconds = 1e-6;

using Durations = std::vector<double>;

/// Their shapes are mixed apart from their lengths, or a slow pianist would count for more.
Durations mixOf(const PerformanceSet& performances, std::span<const double> weights) {
    Durations mix(performances.table.cellCount());
    double total = 0;
    double usualLength = 0;
    for (std::size_t row = 0; row < weights.size(); ++row) {
        const Durations seconds = weights[row] > 0 ? performances.filledSeconds(row) : Durations();
        const double usual = mean(seconds);
        for (std::size_t cell = 0; cell < seconds.size(); ++cell)
            mix[cell] += weights[row] * seconds[cell] / usual;
        total += weights[row];
        usualLength += weights[row] * usual;
    }
    for (double& seconds : mix)
        seconds *= usualLength / total / total;
    return mix;
}

Durations lasting(Durations shape, const Durations& model) {
    const double scale = mean(model) / mean(shape);
    for (double& seconds : shape)
        seconds *= scale;
    return shape;
}

Applicable<std::vector<double>> weightsOf(const PerformanceSet& performances, const versions::Recipe& recipe,
                                          const Recording& carrier) {
    const std::vector<TimingRow>& rows = performances.table.rows();
    std::vector<double> weights(rows.size());
    for (const auto& [name, weight] : recipe.weights) {
        const QString& wanted = name;
        const auto row =
            std::ranges::find_if(rows, [&](const TimingRow& each) { return each.recording->isCalled(wanted); });
        if (row == rows.end())
            return carrier.error(Text::tr("there is no recording “%1” to mix it with.").arg(name));
        weights[static_cast<std::size_t>(row - rows.begin())] += weight;
    }
    if (std::ranges::max(weights) <= 0)
        return carrier.error(Text::tr("a mix needs a recording with a weight above 0."));
    return weights;
}

Applicable<Durations> movedAlongMode(const PerformanceSet& performances, const versions::Recipe& recipe,
                                     Durations average, const Recording& carrier) {
    constexpr double leastShare = 0.2;
    const models::Components modes = analyseVariation(performances).components;
    if (recipe.mode >= modes.axes.size())
        return carrier.error(
            Text::tr("there is no mode %1: these recordings have %2.").arg(recipe.mode + 1).arg(modes.axes.size()));
    for (std::size_t cell = 0; cell < average.size(); ++cell) {
        const double move = recipe.amount * modes.deviations[recipe.mode] * modes.axes[recipe.mode][cell];
        average[cell] *= std::max(1 + move / modes.mean[cell], leastShare);
    }
    return average;
}

Applicable<Durations> secondsOf(const PerformanceSet& performances, const versions::Recipe& recipe, std::size_t row) {
    constexpr double wildRatio = 8;
    const Recording& carrier = performances.recording(row);
    if (recipe.kind == versions::Recipe::Kind::Mix) {
        const Applicable<std::vector<double>> weights = weightsOf(performances, recipe, carrier);
        if (!weights)
            return weights.reason();
        return mixOf(performances, *weights);
    }
    Durations average = mixOf(performances, std::vector<double>(performances.size(), 1));
    if (recipe.kind == versions::Recipe::Kind::Average)
        return average;
    if (recipe.kind == versions::Recipe::Kind::Mode) {
        const Applicable<Durations> moved = movedAlongMode(performances, recipe, average, carrier);
        if (!moved)
            return moved.reason();
        return lasting(*moved, average);
    }
    // By ratios, which cannot reach zero as differences would.
    const Durations own = performances.filledSeconds(row);
    average = lasting(std::move(average), own);
    for (std::size_t cell = 0; cell < own.size(); ++cell) {
        const double ratio = own[cell] / average[cell];
        average[cell] *=
            std::clamp(std::pow(ratio, recipe.amount), std::min(ratio, 1 / wildRatio), std::max(ratio, wildRatio));
    }
    return lasting(std::move(average), own);
}

} // namespace

Applicable<Timeline> synthesise(const PerformanceSet& performances, const versions::Recipe& recipe,
                                const Recording& carrier) {
    const TimingTable& table = performances.table;
    const std::optional<std::size_t> index = table.rowOf(carrier);
    if (!index || table.rows()[*index].recording->timeline != carrier.timeline)
        return carrier.error(Text::tr("it is not among the recordings that are compared."));
    const TimingRow& row = table.rows()[*index];
    const Timeline& played = carrier.knownTimeline();
    const Applicable<Durations> lengths = secondsOf(performances, recipe, *index);
    if (!lengths)
        return lengths.reason();
    const Durations& wanted = *lengths;
    std::map<double, std::pair<double, double>> cellsInOrder;
    for (std::size_t cell = 0; cell < wanted.size(); ++cell) {
        // Where the beats of real notes or sound are in doubt, so is what a change of speed would do to them.
        if (row.qualities[cell] == CellQuality::Absent || (carrier.hasOwnNotes() && !table.isUsable(row, cell)))
            continue;
        const BeatRange own = table.ownBeatsOf(row, cell);
        cellsInOrder[played.secondsAt(own.from)] = {played.secondsAt(own.to), wanted[cell]};
    }
    // What lies between the cells, such as a repeat that only this pianist took, keeps its timing.
    Durations from{played.seconds().front()};
    Durations to = from;
    for (const auto& [start, cell] : cellsInOrder) {
        if (start > from.back() + shortestCellSeconds) {
            to.push_back(to.back() + start - from.back());
            from.push_back(start);
        }
        if (cell.first > from.back() + shortestCellSeconds) {
            to.push_back(to.back() + cell.second);
            from.push_back(cell.first);
        }
    }
    const TimeWarp warp(from, to);
    Durations seconds(played.size());
    std::ranges::transform(played.seconds(), seconds.begin(), [&](double time) { return warp.apply(time); });
    return played.withSeconds(std::move(seconds));
}

} // namespace agogic::comparison
