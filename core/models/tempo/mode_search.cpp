#include "core/models/tempo/mode_search.h"

#include "core/models/tempo/parameter_fit.h"
#include "core/models/tempo/path_search.h"
#include "core/models/tempo/path_sketch.h"

namespace agogic::models {
namespace {

/// Factors on the three parameters in which the minima differ most.
struct Start {
    double noise;
    double acceleration;
    double stress;
};
/// On the prior means. They fill the widest vector.
constexpr std::array<Start, 16> wideStarts{{{1, 1, 1},
                                            {0.5, 1, 1},
                                            {0.7, 1.8, 1},
                                            {0.7, 0.6, 1},
                                            {1.6, 1.4, 1},
                                            {0.5, 2.8, 1},
                                            {0.35, 1.5, 0.8},
                                            {1, 2.5, 1.4},
                                            {0.35, 0.7, 1.2},
                                            {1, 1.6, 0.6},
                                            {0.5, 1.9, 1.4},
                                            {0.7, 1.2, 0.7},
                                            {1.3, 0.7, 1.3},
                                            {0.25, 2.2, 1},
                                            {0.7, 3.6, 0.8},
                                            {0.5, 0.45, 0.7}}};
/// On the best parameters so far.
constexpr std::array<Start, 8> nearStarts{
    {{1, 1, 1}, {0.7, 1, 1}, {1.3, 1, 1}, {1, 1.3, 1}, {1, 0.7, 1}, {1, 1, 0.7}, {1, 1, 1.3}, {0.8, 1.25, 1.15}}};

struct Descent {
    TempoParameters parameters;
    double reached = std::numeric_limits<double>::infinity();
    int rounds = 0;
};

std::vector<Descent> descentsAround(const TempoParameters& centre, std::span<const Start> starts) {
    std::vector<Descent> descents(starts.size(), {centre});
    for (std::size_t i = 0; i < starts.size(); ++i) {
        descents[i].parameters.noiseVariance *= starts[i].noise;
        descents[i].parameters.accelerationMean *= starts[i].acceleration;
        descents[i].parameters.stressMean *= starts[i].stress;
    }
    return descents;
}

/// Keeps the best pair of path and parameters that any descent has passed.
class AlternatingSearch {
public:
    AlternatingSearch(const TempoSeries& series, const TempoPriors& priors, const Monitor& monitor)
        : series_(series), priors_(priors), monitor_(monitor), rules_(priors.constants.graph, series) {}

    [[nodiscard]] const TempoMode& best() const { return best_; }

    void descendOnSketches(std::vector<Descent> descents) {
        while (!descents.empty()) {
            monitor_.throwIfCancelled();
            std::vector<TempoParameters> sets(descents.size());
            std::ranges::transform(descents, sets.begin(), &Descent::parameters);
            std::vector<TempoPath> paths = sketchPaths(series_, sets, priors_.constants, rules_, monitor_);
            std::size_t kept = 0;
            for (std::size_t i = 0; i < paths.size(); ++i) {
                if (goesOn(descents[i], std::move(paths[i])))
                    descents[kept++] = descents[i];
            }
            descents.resize(kept);
        }
    }

    void descendOnBeam() {
        constexpr PathSearchOptions search{.limits = {.width = 32, .margin = 12}};
        Descent descent{best_.parameters, best_.objective};
        while (goesOn(descent, searchPath(series_, descent.parameters, priors_.constants, search, monitor_))) {
        }
    }

    /// A descent fits its parameters only roughly.
    [[nodiscard]] TempoMode settled() const {
        const TempoParameters parameters = fitParameters(series_, best_.states, best_.parameters, priors_);
        return {best_.states, parameters, tempoObjective(series_, best_.states, parameters, priors_)};
    }

private:
    bool goesOn(Descent& descent, TempoPath path) {
        constexpr int mostRounds = 12;
        constexpr double roughNats = 5;
        // Gains shrink from round to round, so one that is this many of its last gains behind will not catch up.
        constexpr double hopelessGains = 2;
        // In proportion to the length, or a long piece would take more rounds as well as longer ones.
        const double settledNats = 2e-4 * static_cast<double>(path.size());
        if (std::ranges::find(tried_, path) != tried_.end())
            return false;
        const auto [parameters, objective] = fitToPath(series_, path, descent.parameters, priors_, roughNats);
        descent.parameters = parameters;
        if (objective < best_.objective || tried_.empty())
            best_ = {path, descent.parameters, objective};
        tried_.push_back(std::move(path));
        const double gain = std::exchange(descent.reached, objective) - objective;
        return ++descent.rounds < mostRounds && gain > settledNats &&
               objective - hopelessGains * gain <= best_.objective;
    }

    const TempoSeries& series_;
    const TempoPriors& priors_;
    const Monitor& monitor_;
    StateRules rules_;
    std::vector<TempoPath> tried_;
    TempoMode best_;
};

} // namespace

TempoMode searchModes(const TempoSeries& series, const TempoPriors& priors, const Monitor& monitor) {
    constexpr int mostHops = 2;
    constexpr double worthyNats = 0.01;
    AlternatingSearch search(series, priors, monitor);
    search.descendOnSketches(descentsAround(priors.means(), wideStarts));
    monitor.report(0.5);
    for (int hop = 0; hop < mostHops; ++hop) {
        const double before = search.best().objective;
        TempoParameters centre = search.best().parameters;
        // A move that the best path never makes can have probability 0, and would never be tried again.
        centre.transitions[indexOf(TempoState::Slowing)] = priors.means().transitions[indexOf(TempoState::Slowing)];
        search.descendOnSketches(descentsAround(centre, nearStarts));
        if (search.best().objective > before - worthyNats)
            break;
    }
    monitor.report(0.75);
    search.descendOnBeam();
    monitor.report(1);
    return search.settled();
}

TempoMode followMode(const TempoSeries& series, const TempoPriors& priors, const TempoParameters& near,
                     const Monitor& monitor) {
    AlternatingSearch search(series, priors, monitor);
    search.descendOnSketches({{near}});
    search.descendOnBeam();
    return search.settled();
}

TempoMode modeAt(const TempoSeries& series, const TempoPriors& priors, const TempoParameters& parameters,
                 const Monitor& monitor) {
    // Merging near copies loses paths with many stresses, and not merging them crowds out the rest. So both are tried,
    // as widely as the length allows.
    constexpr std::size_t pathsInAll = 500'000;
    const std::size_t width = std::clamp<std::size_t>(pathsInAll / series.tempi.size(), 64, 2000);
    TempoMode best{{}, parameters};
    for (const bool mergesNearCopies : {true, false}) {
        const TempoPath path =
            searchPath(series, parameters, priors.constants, {{width, 16}, mergesNearCopies}, monitor);
        if (const double objective = tempoObjective(series, path, parameters, priors);
            best.states.empty() || objective < best.objective)
            best = {path, parameters, objective};
    }
    return best;
}

} // namespace agogic::models
