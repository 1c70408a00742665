#include "core/models/statistics/components.h"

#include "core/models/statistics/eigen_rows.h"

#include "core/base/tolerances.h"
#include <Eigen/Eigenvalues>

namespace agogic::models {
namespace {

/// Data with less variance than this share of their square are constant.
constexpr double emptyComponentShare = 1e-20;
/// A mode that explains a smaller share is rounding.
constexpr double leastModeShare = 1e-12;

} // namespace

Components principalComponents(const Rows& rows, std::size_t most) {
    Eigen::MatrixXd centred = matrixOf(rows);
    const double leastVariance = emptyComponentShare * centred.squaredNorm();
    const Eigen::RowVectorXd mean = centred.colwise().mean();
    centred.rowwise() -= mean;
    const double total = centred.squaredNorm();
    // Either product has the same eigenvalues, so the smaller serves.
    const bool isWide = centred.cols() > centred.rows();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(isWide ? (centred * centred.transpose()).eval()
                                                                       : (centred.transpose() * centred).eval());
    Components components{{mean.begin(), mean.end()}};
    for (Eigen::Index k = solver.eigenvalues().size(); k-- > 0 && components.axes.size() < most;) {
        const double variance = solver.eigenvalues()[k];
        if (variance <= std::max(leastVariance, leastModeShare * total))
            break;
        Eigen::VectorXd axis = solver.eigenvectors().col(k);
        if (isWide)
            axis = (centred.transpose() * axis).normalized();
        axis *= axis.maxCoeff() >= -axis.minCoeff() ? 1 : -1;
        components.axes.emplace_back(axis.begin(), axis.end());
        components.explained.push_back(variance / total);
        components.deviations.push_back(std::sqrt(variance / static_cast<double>(rows.size())));
    }
    components.scores =
        components.axes.empty() ? Rows(rows.size()) : rowsOf(centred * matrixOf(components.axes).transpose());
    return components;
}

Rows standardised(const Rows& rows) {
    Eigen::MatrixXd matrix = matrixOf(rows);
    for (Eigen::Index k = 0; k < matrix.cols(); ++k) {
        const double size = matrix.col(k).norm();
        matrix.col(k).array() -= matrix.col(k).mean();
        const double spread = matrix.col(k).norm();
        matrix.col(k) *= spread > roundingError * size ? std::sqrt(static_cast<double>(matrix.rows())) / spread : 0;
    }
    return rowsOf(matrix);
}

} // namespace agogic::models
