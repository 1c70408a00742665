#include "core/models/tempo/tempo_uncertainty.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/models/tempo/parameter_fit.h"
#include "core/models/tempo/path_search.h"
#include "core/models/tempo/tempo_filter.h"

#include <numeric>

namespace agogic::models {
namespace {

struct Mixture : Moments {
    /// `side` is -1 for the lower bound and 1 for the upper.
    [[nodiscard]] double bound(double side) const { return mean() + side * deviationsFor95 * deviation(); }
};

class ParameterMixture {
public:
    explicit ParameterMixture(const LogSizes& doubt) : doubt_(doubt) {}

    void add(const ParameterPosterior& posterior) {
        for (std::size_t size = 0; size < sizeCount; ++size)
            sizes_[size].add(posterior.means[size], posterior.variances[size] + doubt_[size] * doubt_[size]);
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
    LogSizes doubt_;
    std::array<Mixture, sizeCount> sizes_;
    std::array<std::array<Mixture, tempoStateCount>, tempoStateCount> moves_;
};

/// Of each event's state and tempo, over rounds of drawn paths.
class EventMixture {
public:
    EventMixture(std::size_t count, int rounds) : chances_(count), tempi_(count), rounds_(rounds) {}

    void add(const PathPosterior& paths, const TempoFilter& filter) {
        for (const TempoPath& path : paths.draws) {
            for (std::size_t event = 0; const auto& [mean, variance] : filter.smoothWithVariances(path))
                tempi_[event++].add(mean, variance);
        }
        for (std::size_t event = 0; event < chances_.size(); ++event) {
            for (std::size_t state = 0; state < tempoStateCount; ++state)
                chances_[event][state] += paths.chances[event][state] / rounds_;
        }
    }

    [[nodiscard]] TempoUncertainty with(const TempoParameters& lowest, const TempoParameters& highest) const {
        TempoUncertainty result{.chances = chances_, .lowest = lowest, .highest = highest};
        for (const Mixture& tempo : tempi_) {
            result.lower.push_back(tempo.bound(-1));
            result.upper.push_back(tempo.bound(1));
        }
        return result;
    }

private:
    std::vector<StateChances> chances_;
    std::vector<Mixture> tempi_;
    int rounds_;
};

/// Of each parameter, the lowest or the highest in any of the sets.
TempoParameters outermost(std::initializer_list<TempoParameters> sets, double side) {
    const auto widen = [side](double& bound, double value) { bound = side * value > side * bound ? value : bound; };
    TempoParameters outer = *sets.begin();
    for (const TempoParameters& set : sets) {
        for (const auto size : sizeMembers)
            widen(outer.*size, set.*size);
        for (std::size_t from = 0; from < tempoStateCount; ++from) {
            for (std::size_t to = 0; to < tempoStateCount; ++to)
                widen(outer.transitions[from][to], set.transitions[from][to]);
        }
    }
    return outer;
}

constexpr std::size_t drawsInRound = 3;
constexpr PathSearchOptions weighingSearch{.limits = {.width = 32, .margin = 10}};

} // namespace

int drawingRoundsFor(std::size_t eventCount) {
    return static_cast<int>(std::clamp<std::size_t>(12000 / eventCount, 16, 48));
}

TempoUncertainty weighFit(const TempoSeries& series, const TempoMode& fitted, const TempoPriors& priors,
                          int countedRounds, const Monitor& monitor) {
    constexpr int settlingRounds = 3;
    EventMixture events(series.tempi.size(), countedRounds);
    ParameterMixture parameters(priors.ownDoubt);
    Random random;
    TempoParameters drawn = fitted.parameters;
    drawn.transitions = priors.means().transitions;
    for (int round = -settlingRounds; round < countedRounds; ++round) {
        const PathPosterior paths =
            weighPaths(series, drawn, priors.constants, drawsInRound, random, weighingSearch, monitor);
        const TempoFilter filter(series, drawn, priors.constants);
        const ParameterPosterior posterior = weighParameters(series, paths.draws.front(), drawn, priors, random);
        drawn = posterior.draw;
        monitor.report((round + settlingRounds + 1.0) / (settlingRounds + countedRounds));
        if (round < 0)
            continue;
        parameters.add(posterior);
        events.add(paths, filter);
    }
    // The best path is one of very many, and the parameters that suit it can lie outside those that suit most.
    ParameterMixture ofBestPath({});
    ofBestPath.add(weighParameters(series, fitted.states, fitted.parameters, priors, random));
    const auto bound = [&](double side) {
        return outermost({parameters.bound(side), ofBestPath.bound(side), fitted.parameters}, side);
    };
    return events.with(bound(-1), bound(1));
}

TempoUncertainty weighPathsAlone(const TempoSeries& series, const TempoParameters& given,
                                 const TempoConstants& constants, int countedRounds, const Monitor& monitor) {
    EventMixture events(series.tempi.size(), 1);
    Random random;
    events.add(weighPaths(series, given, constants, drawsInRound * static_cast<std::size_t>(countedRounds), random,
                          weighingSearch, monitor),
               TempoFilter(series, given, constants));
    monitor.report(1);
    return events.with(given, given);
}

} // namespace agogic::models
