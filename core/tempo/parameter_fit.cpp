#include "core/tempo/parameter_fit.h"

#include "core/tempo/tempo_filter.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace agogic {
namespace {

// The five parameters are searched as logarithms of their sizes, which keeps their signs.
constexpr int dimensions = 5;
using Point = Eigen::Matrix<double, dimensions, 1>;
using Curvature = Eigen::Matrix<double, dimensions, dimensions>;

Point pointOf(const TempoParameters& p) {
    return Point(p.noiseVariance, p.tempoMean, -p.accelerationMean, -p.stressMean, p.tempoVariance).array().log();
}

TempoParameters parametersAt(const Point& point) {
    const Point sizes = point.array().exp();
    return {sizes[0], sizes[1], -sizes[2], -sizes[3], sizes[4], {}};
}

/// Newton's step, with derivatives by differences, bent towards the gradient where the surface is not convex.
template <class Cost>
Point newtonStep(const Cost& cost, const Point& at, double costHere) {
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
            return step / std::max(1.0, step.cwiseAbs().maxCoeff());
        }
    }
    return Point::Zero();
}

} // namespace

double tempoObjective(const TempoSeries& series, std::span<const TempoState> path, const TempoParameters& parameters,
                      const TempoPriors& priors) {
    return TempoFilter(series, parameters, priors.constants).cost(path) + priors.cost(parameters) +
           transitionCost(path, parameters.transitions);
}

TempoParameters fitParameters(const TempoSeries& series, std::span<const TempoState> path, const TempoParameters& start,
                              const TempoPriors& priors) {
    constexpr int mostSteps = 20;
    constexpr int mostHalvings = 12;
    constexpr double settledNats = 1e-2; // Convergence is quadratic, so what is left is far smaller.
    const auto cost = [&](const Point& point) {
        const TempoParameters parameters = parametersAt(point);
        return TempoFilter(series, parameters, priors.constants).cost(path) + priors.cost(parameters);
    };

    Point point = pointOf(start);
    double best = cost(point);
    for (int round = 0; round < mostSteps; ++round) {
        const double before = best;
        Point step = newtonStep(cost, point, best);
        for (int halving = 0; halving < mostHalvings; ++halving, step /= 2) {
            if (const double tried = cost(point + step); tried < best) {
                best = tried;
                point += step;
                break;
            }
        }
        if (before - best < settledNats)
            break;
    }
    TempoParameters fitted = parametersAt(point);
    fitted.transitions = bestTransitions(path);
    return fitted;
}

} // namespace agogic
