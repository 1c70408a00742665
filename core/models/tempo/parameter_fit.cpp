#include "core/models/tempo/parameter_fit.h"

#include "core/models/tempo/condensed_path.h"
#include "core/models/tempo/path_costs.h"
#include "core/models/tempo/tempo_filter.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace agogic::models {
namespace {

constexpr int dimensions = sizeCount;
using Point = Eigen::Matrix<double, dimensions, 1>;
using Curvature = Eigen::Matrix<double, dimensions, dimensions>;

Point pointOf(const TempoParameters& p) {
    return Point(p.noiseVariance, p.tempoMean, -p.accelerationMean, -p.stressMean, p.tempoVariance).array().log();
}

TempoParameters parametersAt(const Point& point) {
    const Point sizes = point.array().exp();
    return {sizes[0], sizes[1], -sizes[2], -sizes[3], sizes[4], {}};
}

struct NewtonStep {
    double costBefore = 0;
    Point step = Point::Zero();
    Eigen::LLT<Curvature> curvature{Curvature::Identity()};
};

/// Minus the log density of the sizes and the series, given a path.
class SizesCost {
public:
    /// With `isOfLogarithms` the density is that of the points, and without it that of the sizes.
    SizesCost(const TempoSeries& series, std::span<const TempoState> path, const TempoPriors& priors,
              bool isOfLogarithms)
        : condensed_(series, path), priors_(priors), isOfLogarithms_(isOfLogarithms) {}

    /// One coordinate of a point: its parameter, and the part of the cost that depends on it alone.
    struct Size {
        double parameter = 0;
        double cost = 0;
    };
    using Sizes = std::array<Size, sizeCount>;

    [[nodiscard]] Size sizeAt(std::size_t dimension, double logarithm) const {
        constexpr std::array<double, sizeCount> signs{1, 1, -1, -1, 1};
        const std::array priors{&priors_.noiseVariance, &priors_.tempoMean, &priors_.slowingRate, &priors_.stressDepth,
                                &priors_.tempoVariance};
        const double size = std::exp(logarithm);
        return {signs[dimension] * size, priors[dimension]->cost(size) - (isOfLogarithms_ ? logarithm : 0) +
                                             (dimension == 0 ? condensed_.costOfScatter(size) : 0)};
    }

    [[nodiscard]] Sizes sizesAt(const Point& point) const {
        Sizes sizes;
        for (std::size_t dimension = 0; dimension < sizeCount; ++dimension)
            sizes[dimension] = sizeAt(dimension, point[static_cast<Eigen::Index>(dimension)]);
        return sizes;
    }

    template <std::size_t count>
    [[nodiscard]] std::vector<double> at(const std::array<Sizes, count>& points) const {
        std::array<TempoParameters, count> sets;
        for (std::size_t i = 0; i < count; ++i) {
            for (std::size_t dimension = 0; dimension < sizeCount; ++dimension)
                sets[i].*sizeMembers[dimension] = points[i][dimension].parameter;
        }
        std::vector<double> costs = pathCosts(condensed_.series, condensed_.path, sets, priors_.constants);
        for (std::size_t i = 0; i < count; ++i) {
            for (const Size& size : points[i])
                costs[i] += size.cost;
        }
        return costs;
    }

private:
    CondensedPath condensed_;
    const TempoPriors& priors_;
    bool isOfLogarithms_;
};

/// With derivatives by differences, bent towards the gradient where the surface is not convex.
NewtonStep newtonStep(const SizesCost& cost, const Point& at) {
    constexpr double h = 1e-4;
    const SizesCost::Sizes centre = cost.sizesAt(at);
    const SizesCost::Sizes above = cost.sizesAt(at.array() + h);
    const SizesCost::Sizes below = cost.sizesAt(at.array() - h);
    std::array<SizesCost::Sizes, 1 + sizeCount*(sizeCount + 3) / 2> probes;
    probes.fill(centre);
    std::size_t next = 1;
    for (std::size_t i = 0; i < sizeCount; ++i) {
        probes[next++][i] = above[i];
        probes[next++][i] = below[i];
        for (std::size_t j = 0; j < i; ++j) {
            probes[next][i] = above[i];
            probes[next++][j] = above[j];
        }
    }
    const std::vector<double> costs = cost.at(probes);
    next = 0;
    const double here = costs[next++];
    Point ahead;
    Point gradient;
    Curvature curvature;
    for (int i = 0; i < dimensions; ++i) {
        ahead[i] = costs[next++];
        const double behind = costs[next++];
        gradient[i] = (ahead[i] - behind) / (2 * h);
        curvature(i, i) = (ahead[i] - 2 * here + behind) / (h * h);
        for (int j = 0; j < i; ++j)
            curvature(i, j) = curvature(j, i) = (costs[next++] - ahead[i] - ahead[j] + here) / (h * h);
    }
    constexpr int mostDampings = 40;
    double damping = 0;
    for (int attempt = 0; attempt < mostDampings; ++attempt, damping = 4 * damping + 1) {
        const Eigen::LLT<Curvature> factors(curvature + damping * Curvature::Identity());
        if (factors.info() == Eigen::Success) {
            const Point step = -factors.solve(gradient);
            return {here, step / std::max(1.0, step.cwiseAbs().maxCoeff()), factors};
        }
    }
    return {here};
}

struct Minimum {
    Point point;
    /// From before the last step.
    Eigen::LLT<Curvature> curvature;
    double cost = 0;
};

Minimum minimise(const SizesCost& cost, const Point& start, double settledNats) {
    constexpr int mostSteps = 20;
    constexpr int mostHalvings = 12;
    Minimum minimum{start, {}};
    for (int round = 0; round < mostSteps; ++round) {
        NewtonStep newton = newtonStep(cost, minimum.point);
        minimum.curvature = newton.curvature;
        minimum.cost = newton.costBefore;
        double gain = 0;
        for (int halving = 0; halving < mostHalvings; ++halving, newton.step /= 2) {
            const Point tried = minimum.point + newton.step;
            gain = newton.costBefore - cost.at(std::array<SizesCost::Sizes, 1>{cost.sizesAt(tried)}).front();
            if (gain > 0) {
                minimum.point = tried;
                minimum.cost -= gain;
                break;
            }
        }
        if (!(gain >= settledNats))
            break;
    }
    return minimum;
}

} // namespace

TempoParameters parametersOf(const LogSizes& sizes) {
    return parametersAt(Point(sizes.data()));
}

double tempoObjective(const TempoSeries& series, std::span<const TempoState> path, const TempoParameters& parameters,
                      const TempoPriors& priors) {
    return TempoFilter(series, parameters, priors.constants).cost(path) + priors.cost(parameters) +
           priors.transitionCost(path, parameters.transitions);
}

TempoParameters fitParameters(const TempoSeries& series, std::span<const TempoState> path, const TempoParameters& start,
                              const TempoPriors& priors, double settledNats) {
    return fitToPath(series, path, start, priors, settledNats).parameters;
}

PathFit fitToPath(const TempoSeries& series, std::span<const TempoState> path, const TempoParameters& start,
                  const TempoPriors& priors, double settledNats) {
    const Minimum minimum = minimise({series, path, priors, false}, pointOf(start), settledNats);
    TempoParameters fitted = parametersAt(minimum.point);
    fitted.transitions = priors.bestTransitions(path);
    return {fitted, minimum.cost + priors.transitionCost(path, fitted.transitions)};
}

ParameterPosterior weighParameters(const TempoSeries& series, std::span<const TempoState> path,
                                   const TempoParameters& near, const TempoPriors& priors, Random& random) {
    // A draw is about this far from the mode, and one step from there is enough.
    constexpr double settledNats = 6;
    const Minimum mode = minimise({series, path, priors, true}, pointOf(near), settledNats);
    Point normals;
    for (double& normal : normals)
        normal = random.normal();
    // A flat prior can leave a size all but unbounded.
    constexpr double widestLog = 3;
    const Point offset = mode.curvature.matrixU().solve(normals);

    ParameterPosterior posterior{.moves = priors.movesAfter(path),
                                 .draw = parametersAt(mode.point + offset.cwiseMin(widestLog).cwiseMax(-widestLog))};
    Point::Map(posterior.means.data()) = mode.point;
    Point::Map(posterior.variances.data()) =
        mode.curvature.solve(Curvature::Identity()).diagonal().cwiseMin(widestLog * widestLog);
    TransitionMatrix weights = posterior.moves;
    for (StateChances& row : weights) {
        for (double& weight : row)
            weight = weight > 0 ? random.gamma(weight) : 0;
    }
    posterior.draw.transitions = normalised(weights);
    return posterior;
}

} // namespace agogic::models
