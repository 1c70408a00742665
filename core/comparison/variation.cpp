#include "core/comparison/variation.h"

#include "core/base/statistics.h"
#include "core/models/tempo/relative_variation.h"
#include "core/models/tempo/splines.h"

#include "core/base/tolerances.h"
#include <numeric>

namespace agogic::comparison {
namespace {

/// From the derivative of a spline through the recording's whole path, which evens out the errors of single onsets.
std::vector<double> secondsBySpline(const PerformanceSet& performances, std::size_t index) {
    constexpr double wildRatio = 2;
    const TimingTable& table = performances.table;
    const TimingRow& row = table.rows()[index];
    const Timeline path = row.recording->timeline->withBreaksEvened();
    // Each beat is a point too, so that no piece of the spline lies wholly within a long note.
    std::vector<double> places = path.beatGrid(1);
    places.insert(places.end(), path.beats().begin(), path.beats().end());
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end(), [](double a, double b) { return b - a < beatTolerance; }),
                 places.end());
    std::vector<double> times(places.size());
    std::ranges::transform(places, times.begin(), [&](double beat) { return path.secondsAt(beat); });
    std::vector<double> middles(table.cellCount());
    for (std::size_t cell = 0; cell < middles.size(); ++cell) {
        const BeatRange own = table.ownBeatsOf(row, cell);
        middles[cell] = table.isUsable(row, cell) ? (own.from + own.to) / 2 : places.front();
    }
    const auto knots = static_cast<std::size_t>(path.span().length() / 2);
    const std::vector<double> slopes =
        models::splineSlopes(places, times, std::min(knots, places.size() / 2 - 3), middles);
    std::vector<double> seconds = performances.filledSeconds(index);
    for (std::size_t cell = 0; cell < seconds.size(); ++cell) {
        // Beside a fermata a spline swings, even to where time would run backwards.
        if (table.isUsable(row, cell))
            seconds[cell] = std::max(slopes[cell] * table.ownBeatsOf(row, cell).length(), seconds[cell] / wildRatio);
    }
    return seconds;
}

std::vector<double> valuesInCells(std::span<const double> values, std::span<const std::size_t> cells) {
    std::vector<double> chosen(cells.size());
    std::ranges::transform(cells, chosen.begin(), [values](std::size_t cell) { return values[cell]; });
    return chosen;
}

std::vector<double> meanPerformance(const models::Rows& performances) {
    std::vector<double> sums(performances.front().size());
    for (const std::vector<double>& seconds : performances) {
        const double usual = mean(seconds);
        std::ranges::transform(sums, seconds, sums.begin(),
                               [usual](double sum, double each) { return sum + each / usual; });
    }
    return sums;
}

/// A last chord or a fermata differs between players far more than any beat in tempo, and would be a mode by itself.
/// So the departures at such a place are scaled down until they spread no more than twice as much as usual.
/// Each curve keeps its mean over the places, which have these lengths.
models::Rows withWildPlacesTamed(models::Rows curves, std::span<const double> lengths) {
    constexpr double mostSpread = 2;
    std::vector<double> means;
    std::vector<double> spreads;
    std::vector<double> column(curves.size());
    for (std::size_t place = 0; place < curves.front().size(); ++place) {
        std::ranges::transform(curves, column.begin(),
                               [place](const std::vector<double>& curve) { return curve[place]; });
        means.push_back(mean(column));
        spreads.push_back(std::sqrt(variance(column)));
    }
    const double wholeLength = std::accumulate(lengths.begin(), lengths.end(), 0.0);
    const double most = mostSpread * quantile(spreads, 0.75);
    for (std::vector<double>& curve : curves) {
        double removed = 0;
        for (std::size_t place = 0; place < curve.size(); ++place) {
            const bool isWild = spreads[place] > most && most > roundingError;
            const double excess = isWild ? (curve[place] - means[place]) * (1 - most / spreads[place]) : 0;
            curve[place] -= excess;
            removed += excess * lengths[place];
        }
        for (double& value : curve)
            value += removed / wholeLength;
    }
    return curves;
}

} // namespace

Variation analyseVariation(const PerformanceSet& performances, VariationChoice choice) {
    std::vector<std::size_t> cells(performances.table.cellCount());
    std::iota(cells.begin(), cells.end(), 0);
    return analyseVariation(performances, choice, cells);
}

Variation analyseVariation(const PerformanceSet& performances, VariationChoice choice,
                           std::span<const std::size_t> cells) {
    using enum VariationChoice::Against;
    constexpr std::size_t mostPairValues = 1'000'000;
    const TimingTable& table = performances.table;
    choice.bySpline = choice.bySpline.value_or(
        performances.settings.priors == Priors::Adaptive &&
        std::ranges::any_of(table.rows(), [](const TimingRow& row) { return row.recording->sound != nullptr; }));
    if (performances.size() < 2)
        choice.against = StrictTime;
    models::Rows seconds;
    for (std::size_t row = 0; row < performances.size(); ++row)
        seconds.push_back(valuesInCells(
            *choice.bySpline ? secondsBySpline(performances, row) : performances.filledSeconds(row), cells));

    Variation variation{choice, valuesInCells(table.edges(), cells)};
    variation.edges.push_back(table.edges()[cells.back() + 1]);
    const std::vector<double> lengths = valuesInCells(differences(table.edges()), cells);
    const std::vector<double> clock = choice.against == AllPairs ? meanPerformance(seconds) : seconds[choice.reference];
    models::Rows curves = choice.against == AllPairs
                              ? models::variationsOfPairs(seconds, mostPairValues / lengths.size())
                              : models::Rows();
    for (std::size_t row = 0; choice.against != AllPairs && row < seconds.size(); ++row)
        curves.push_back(choice.against == StrictTime ? models::variationOf(seconds[row], lengths)
                                                      : models::variationAgainst(seconds[row], clock));
    if (choice.against != StrictTime) {
        std::ranges::transform(models::evenStepsOf(clock), variation.edges.begin(), [&](double step) {
            const std::size_t index = std::min(static_cast<std::size_t>(std::max(step, 0.0)), cells.size() - 1);
            return table.edges()[cells[index]] + (step - static_cast<double>(index)) * lengths[index];
        });
    }
    if (performances.settings.priors == Priors::Adaptive)
        curves = withWildPlacesTamed(std::move(curves),
                                     choice.against == StrictTime ? lengths : std::vector<double>(lengths.size(), 1));
    variation.components = models::principalComponents(curves, Variation::mostModes);
    if (choice.against == AllPairs)
        variation.components.scores.clear();
    return variation;
}

} // namespace agogic::comparison
