#include "core/tempo/tempo_uncertainty.h"

#include "core/support/moments.h"
#include "core/support/statistics.h"
#include "core/tempo/parameter_fit.h"
#include "core/tempo/path_search.h"
#include "core/tempo/tempo_filter.h"

#include <numeric>

namespace agogic {
namespace {

struct Mixture : Moments {
    /// `side` is -1 for the lower bound and 1 for the upper.
    [[nodiscard]] double bound(double side) const { return mean() + side * deviationsFor95 * deviation(); }
};

class ParameterMixture {
public:
    void add(const ParameterPosterior& posterior) {
        for (std::size_t size = 0; size < sizeCount; ++size)
            sizes_[size].add(posterior.means[size], posterior.variances[size]);
        for (std::size_t from = 0; from < tempoStateCount; ++from) {
            const double total = std::accumulate(posterior.moves[from].begin(), posterior.moves[from].end(), 0.0);
            for (std::size_t to = 0; to < tempoStateCount; ++to) {
                const double chance = posterior.moves[from][to] / total;
                moves_[from][to].add(chance, chance * (1 - chance) / (total + 1));
            }
        }
    }

    [[nodiscard]] TempoParameters bound(double side) const {
        // The acceleration and the stress are negative, so their lower bound has the greater size.
        TempoParameters parameters = parametersOf({sizes_[0].bound(side), sizes_[1].bound(side), sizes_[2].bound(-side),
                                                   sizes_[3].bound(-side), sizes_[4].bound(side)});
        for (std::size_t from = 0; from < tempoStateCount; ++from) {
            for (std::size_t to = 0; to < tempoStateCount; ++to)
                parameters.transitions[from][to] = std::clamp(moves_[from][to].bound(side), 0.0, 1.0);
        }
        return parameters;
    }

private:
    std::array<Mixture, sizeCount> sizes_;
    std::array<std::array<Mixture, tempoStateCount>, tempoStateCount> moves_;
};

} // namespace

int drawingRoundsFor(std::size_t eventCount) {
    return static_cast<int>(std::clamp<std::size_t>(12000 / eventCount, 16, 48));
}

TempoUncertainty weighFit(const TempoSeries& series, const TempoParameters& fitted, const TempoPriors& priors,
                          int countedRounds, const Monitor& monitor) {
    constexpr int settlingRounds = 3;
    constexpr std::size_t drawsInRound = 3;
    constexpr PathSearchOptions search{.limits = {.width = 32, .margin = 10}};

    const std::size_t count = series.tempi.size();
    TempoUncertainty result{.chances = std::vector<StateChances>(count)};
    std::vector<Mixture> tempi(count);
    ParameterMixture parameters;
    Random random;
    TempoParameters drawn = fitted;
    drawn.transitions = priors.means().transitions;
    for (int round = -settlingRounds; round < countedRounds; ++round) {
        const PathPosterior paths = weighPaths(series, drawn, priors.constants, drawsInRound, random, search, monitor);
        const TempoFilter filter(series, drawn, priors.constants);
        const ParameterPosterior posterior = weighParameters(series, paths.draws.front(), drawn, priors, random);
        drawn = posterior.draw;
        monitor.report((round + settlingRounds + 1.0) / (settlingRounds + countedRounds));
        if (round < 0)
            continue;
        parameters.add(posterior);
        for (const TempoPath& path : paths.draws) {
            for (std::size_t event = 0; const auto& [mean, variance] : filter.smoothWithVariances(path))
                tempi[event++].add(mean, variance);
        }
        for (std::size_t event = 0; event < count; ++event) {
            for (std::size_t state = 0; state < tempoStateCount; ++state)
                result.chances[event][state] += paths.chances[event][state] / countedRounds;
        }
    }
    for (const Mixture& tempo : tempi) {
        result.lower.push_back(tempo.bound(-1));
        result.upper.push_back(tempo.bound(1));
    }
    result.lowest = parameters.bound(-1);
    result.highest = parameters.bound(1);
    return result;
}

} // namespace agogic
