#pragma once

#include "core/models/statistics/rows.h"

#include <Eigen/Core>

// For the models' own source files, which alone see Eigen.
namespace agogic::models {

[[nodiscard]] inline Eigen::MatrixXd matrixOf(const Rows& rows) {
    Eigen::MatrixXd matrix(rows.size(), rows.empty() ? 0 : rows.front().size());
    for (Eigen::Index i = 0; const std::vector<double>& row : rows)
        matrix.row(i++) = Eigen::RowVectorXd::Map(row.data(), matrix.cols());
    return matrix;
}

[[nodiscard]] inline Rows rowsOf(const Eigen::MatrixXd& matrix) {
    Rows rows(static_cast<std::size_t>(matrix.rows()), std::vector<double>(static_cast<std::size_t>(matrix.cols())));
    for (Eigen::Index i = 0; std::vector<double> & row : rows)
        Eigen::RowVectorXd::Map(row.data(), matrix.cols()) = matrix.row(i++);
    return rows;
}

} // namespace agogic::models
