#include "tools/training/soap.h"

#include <Eigen/Eigenvalues>

namespace agogic::testing {

Soap::Soap(Eigen::Index rows, Eigen::Index columns)
    : rows_{Eigen::MatrixXf::Zero(rows, rows), Eigen::MatrixXf::Identity(rows, rows)},
      columns_{Eigen::MatrixXf::Zero(columns, columns), Eigen::MatrixXf::Identity(columns, columns)},
      means_(Matrix::Zero(rows, columns)), squares_(means_) {}

Eigen::MatrixXf Soap::Side::findAxes() {
    const Eigen::MatrixXf before = axes;
    axes = Eigen::SelfAdjointEigenSolver<Eigen::MatrixXf>(spread).eigenvectors();
    return (axes.transpose() * before).cwiseAbs2();
}

void Soap::step(std::span<float> weights, std::span<const float> gradient, float rate) {
    constexpr float meanMemory = 0.95F;
    constexpr float squareMemory = 0.99F;
    constexpr float spreadMemory = 0.995F;
    constexpr float decay = 0.01F;
    constexpr int stepsWithSameAxes = 60;
    const Matrix slopes = Eigen::Map<const Matrix>(gradient.data(), means_.rows(), means_.cols());
    rows_.spread *= spreadMemory;
    rows_.spread.noalias() += slopes * slopes.transpose();
    columns_.spread *= spreadMemory;
    columns_.spread.noalias() += slopes.transpose() * slopes;
    if (++steps_ % stepsWithSameAxes == stepsWithSameAxes / 4)
        squares_ = rows_.findAxes() * squares_ * columns_.findAxes().transpose();
    const auto alongAxes = [&](const Matrix& plain) -> Matrix {
        return rows_.axes.transpose() * plain * columns_.axes;
    };
    means_ = meanMemory * means_ + (1 - meanMemory) * slopes;
    squares_ = squareMemory * squares_ + (1 - squareMemory) * alongAxes(slopes).cwiseAbs2();
    const Matrix move = alongAxes(means_).array() / (squares_.array().sqrt() + 1e-7F);
    Eigen::Map<Matrix> values(weights.data(), means_.rows(), means_.cols());
    values -= rate * (rows_.axes * move * columns_.axes.transpose() + decay * values);
}

} // namespace agogic::testing
