#include "core/tempo/parameter_fit.h"

#include "core/tempo/tempo_filter.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace agogic {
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
    Point step = Point::Zero();
    Eigen::LLT<Curvature> curvature{Curvature::Identity()};
};

/// With derivatives by differences, bent towards the gradient where the surface is not convex.
template <class Cost>
NewtonStep newtonStep(const Cost& cost, const Point& at, double costHere) {
    constexpr double h = 1e-4;
    Point ahead;
    Point gradient;
    Curvature curvature;
    for (int i = 0; i < dimensions; ++i) {
        ahead[i] = cost(at + h * Point::Unit(i));
        const double behind = cost(at - h * Point::Unit(i));
        gradient[i] = (ahead[i] - behind) / (2 * h);
        curvature(i, i) = (ahead[i] - 2 * costHere + behind) / (h * h);
        for (int j = 0; j < i; ++j) {
            const double both = cost(at + h * (Point::Unit(i) + Point::Unit(j)));
            curvature(i, j) = curvature(j, i) = (both - ahead[i] - ahead[j] + costHere) / (h * h);
        }
    }
    constexpr int mostDampings = 40;
    double damping = 0;
    for (int attempt = 0; attempt < mostDampings; ++attempt, damping = 4 * damping + 1) {
        const Eigen::LLT<Curvature> factors(curvature + damping * Curvature::Identity());
        if (factors.info() == Eigen::Success) {
            const Point step = -factors.solve(gradient);
            return {step / std::max(1.0, step.cwiseAbs().maxCoeff()), factors};
        }
    }
    return {};
}

struct Minimum {
    Point point;
    /// From before the last step.
    Eigen::LLT<Curvature> curvature;
};

template <class Cost>
Minimum minimise(const Cost& cost, const Point& start, double settledNats) {
    constexpr int mostSteps = 20;
    constexpr int mostHalvings = 12;
    Minimum minimum{start, {}};
    double best = cost(start);
    for (int round = 0; round < mostSteps; ++round) {
        const double before = best;
        NewtonStep newton = newtonStep(cost, minimum.point, best);
        minimum.curvature = newton.curvature;
        for (int halving = 0; halving < mostHalvings; ++halving, newton.step /= 2) {
            if (const double tried = cost(minimum.point + newton.step); tried < best) {
                best = tried;
                minimum.point += newton.step;
                break;
            }
        }
        if (before - best < settledNats)
            break;
    }
    return minimum;
}

double sizesCost(const TempoSeries& series, std::span<const TempoState> path, const TempoParameters& parameters,
                 const TempoPriors& priors) {
    return TempoFilter(series, parameters, priors.constants).cost(path) + priors.cost(parameters);
}

} // namespace

TempoParameters parametersOf(const LogSizes& sizes) {
    return parametersAt(Point(sizes.data()));
}

double tempoObjective(const TempoSeries& series, std::span<const TempoState> path, const TempoParameters& parameters,
                      const TempoPriors& priors) {
    return sizesCost(series, path, parameters, priors) + priors.transitionCost(path, parameters.transitions);
}

TempoParameters fitParameters(const TempoSeries& series, std::span<const TempoState> path, const TempoParameters& start,
                              const TempoPriors& priors) {
    constexpr double settledNats = 1e-2; // Convergence is quadratic, so what is left is far smaller.
    const auto cost = [&](const Point& point) { return sizesCost(series, path, parametersAt(point), priors); };
    TempoParameters fitted = parametersAt(minimise(cost, pointOf(start), settledNats).point);
    fitted.transitions = priors.bestTransitions(path);
    return fitted;
}

ParameterPosterior weighParameters(const TempoSeries& series, std::span<const TempoState> path,
                                   const TempoParameters& near, const TempoPriors& priors, Random& random) {
    // A draw is about this far from the mode, and one step from there is enough.
    constexpr double settledNats = 6;
    // The density is that of the logarithms.
    const auto cost = [&](const Point& point) {
        return sizesCost(series, path, parametersAt(point), priors) - point.sum();
    };
    const Minimum mode = minimise(cost, pointOf(near), settledNats);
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

} // namespace agogic
