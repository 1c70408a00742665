#include "core/comparison/duplicates.h"

#include "core/base/statistics.h"
#include "core/comparison/spread.h"
#include "core/models/statistics/correlation.h"

namespace agogic::comparison {
namespace {

/// Each change less the recording's usual one at that place in the bar.
std::vector<double> withoutHabit(std::vector<double> changes, const TimingTable& table) {
    const auto placeOf = [&](std::size_t cell) { return table.bars().placeOf(table.edges()[cell]).beat; };
    std::map<double, std::vector<double>> byPlace;
    for (std::size_t cell = 0; cell < changes.size(); ++cell)
        byPlace[placeOf(cell)].push_back(changes[cell]);
    std::map<double, double> habits;
    for (const auto& [place, values] : byPlace)
        habits[place] = values.size() > 2 ? median(withoutNan(values)) : 0;
    for (std::size_t cell = 0; cell < changes.size(); ++cell)
        changes[cell] -= habits[placeOf(cell)];
    return changes;
}

} // namespace

std::vector<DuplicatePair> findDuplicates(const TimingTable& table, const models::Rows& tempi,
                                          std::span<const double> usual) {
    constexpr std::size_t fewestForMedian = 6;
    constexpr std::size_t fewestCells = 48;
    // Two who lilt a waltz alike are not one for that.
    constexpr double habitAllowance = 0.1;
    // The median of a few is too much like each of them, so there all that they share must be far more alike.
    const bool hasMedian = tempi.size() >= fewestForMedian;
    const double least = hasMedian ? 0.6 : 0.8;
    models::Rows ranks;
    models::Rows ranksWithoutHabit;
    for (std::vector<double> logs : tempi) {
        for (std::size_t cell = 0; cell < logs.size(); ++cell)
            logs[cell] = std::log(logs[cell] / (hasMedian ? usual[cell] : 1));
        ranks.push_back(models::ranksOf(differences(logs)));
        ranksWithoutHabit.push_back(models::ranksOf(withoutHabit(differences(logs), table)));
    }
    std::vector<DuplicatePair> duplicates;
    for (std::size_t first = 0; first < ranks.size(); ++first) {
        for (std::size_t second = first + 1; second < ranks.size(); ++second) {
            const std::optional<double> rho = models::correlation(ranks[first], ranks[second], fewestCells);
            if (rho >= least &&
                models::correlation(ranksWithoutHabit[first], ranksWithoutHabit[second]) >= least - habitAllowance)
                duplicates.push_back({first, second, *rho});
        }
    }
    std::ranges::stable_sort(duplicates, std::greater(), &DuplicatePair::correlation);
    return duplicates;
}

} // namespace agogic::comparison
