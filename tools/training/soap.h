#pragma once

#include <Eigen/Core>
#include <span>

namespace agogic::testing {

/// Vyas et al.'s SOAP for the weights of one layer: Adam, along the principal axes of the gradient's rows and columns.
/// Neighbouring levels of a spectrum are nearly alike, and plain Adam needs many more steps to tell them apart.
class Soap {
public:
    /// The weights are stored a row after another.
    Soap(Eigen::Index rows, Eigen::Index columns);

    void step(std::span<float> weights, std::span<const float> gradient, float rate);

private:
    using Matrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

    struct Side {
        Eigen::MatrixXf spread;
        Eigen::MatrixXf axes;

        /// Gives the share of each old axis in each new one.
        Eigen::MatrixXf findAxes();
    };

    Side rows_;
    Side columns_;
    Matrix means_;
    /// Along the axes.
    Matrix squares_;
    int steps_ = 0;
};

} // namespace agogic::testing
