#include "core/models/statistics/embedding.h"

#include "core/models/statistics/eigen_rows.h"

#include <Eigen/Eigenvalues>

namespace agogic::models {

Rows principalCoordinates(const Rows& distances) {
    constexpr double heldShare = 0.95;
    constexpr Eigen::Index mostAxes = 20;
    Eigen::MatrixXd products = -matrixOf(distances).cwiseAbs2() / 2;
    products.rowwise() -= products.colwise().mean().eval();
    products.colwise() -= products.rowwise().mean().eval();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(products);
    const Eigen::VectorXd variances = solver.eigenvalues().reverse().cwiseMax(0);
    Eigen::Index axes = 2;
    while (axes < std::min(mostAxes, variances.size()) && variances.head(axes).sum() < heldShare * variances.sum())
        ++axes;
    return rowsOf(solver.eigenvectors().rowwise().reverse().leftCols(axes) *
                  variances.head(axes).cwiseSqrt().asDiagonal());
}

// By majorisation (de Leeuw's SMACOF), whose every step lowers the stress.
FlatMap mapWithLeastStress(const Rows& distances, const Rows& coordinates, const Monitor& monitor) {
    constexpr int mostSteps = 500;
    constexpr double settledShare = 1e-5;
    const Eigen::MatrixXd wanted = matrixOf(distances);
    Eigen::Matrix2Xd points = matrixOf(coordinates).leftCols(2).transpose();
    double misfit = HUGE_VAL;
    for (int step = 0; step < mostSteps; ++step) {
        monitor.throwIfCancelled();
        Eigen::Matrix2Xd moved = Eigen::Matrix2Xd::Zero(2, points.cols());
        const double before = std::exchange(misfit, 0);
        for (Eigen::Index i = 0; i < points.cols(); ++i) {
            for (Eigen::Index j = 0; j < i; ++j) {
                const Eigen::Vector2d apart = points.col(i) - points.col(j);
                const double length = apart.norm();
                const Eigen::Vector2d push = apart * (length > 0 ? wanted(j, i) / length : 0);
                misfit += (wanted(j, i) - length) * (wanted(j, i) - length);
                moved.col(i) += push;
                moved.col(j) -= push;
            }
        }
        if (misfit >= before * (1 - settledShare))
            break;
        points = moved / static_cast<double>(points.cols());
    }
    const double total = wanted.squaredNorm() / 2;
    return {rowsOf(points.transpose()), total > 0 ? std::sqrt(misfit / total) : 0};
}

} // namespace agogic::models
