#include "core/models/dynamics/basis_model.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <Eigen/Dense>
#include <QTest>

namespace agogic::testing::basis_model_test {

using Shape = DynamicSign::Shape;

struct Problem {
    static constexpr int rowCount = 40;
    static constexpr int basisCount = 5;

    /// The last basis function is the sum of the first two.
    Problem() {
        Noise noise(1);
        for (int row = 0; row < rowCount; ++row) {
            for (int basis = 0; basis + 1 < basisCount; ++basis)
                design(row, basis) = noise.uniform() < 0.5 ? 0 : noise.uniform();
            design(row, basisCount - 1) = design(row, 0) + design(row, 1);
            Terms& terms = rows.emplace_back();
            for (int basis = 0; basis < basisCount; ++basis) {
                if (design(row, basis) != 0)
                    terms.push_back({static_cast<std::size_t>(basis), design(row, basis)});
            }
            values.push_back(50 + 9 * design(row, 0) - 6 * design(row, 2) + 2 * noise.normal());
        }
    }

    /// As a Gaussian process has it, with an intercept whose prior is very wide.
    [[nodiscard]] Eigen::MatrixXd priorCovariance(double weightPrecision) const {
        return (design * design.transpose() / weightPrecision).array() + 1e7;
    }

    [[nodiscard]] double logEvidence(double weightPrecision, double noisePrecision) const {
        const Eigen::LLT<Eigen::MatrixXd> factors(priorCovariance(weightPrecision) + identity / noisePrecision);
        return -factors.matrixLLT().diagonal().array().log().sum() - target().dot(factors.solve(target())) / 2;
    }

    [[nodiscard]] Eigen::VectorXd target() const { return Eigen::Map<const Eigen::VectorXd>(values.data(), rowCount); }

    Eigen::MatrixXd design{rowCount, basisCount};
    Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(rowCount, rowCount);
    std::vector<Terms> rows;
    Numbers values;
};

std::vector<LoudnessSample> samplesOf(const Numbers& values) {
    std::vector<LoudnessSample> samples;
    for (const double value : values)
        samples.push_back({static_cast<double>(samples.size()), value});
    return samples;
}

class BasisModelTest : public QObject {
    Q_OBJECT

private slots:
    void thePrecisionsHaveTheGreatestEvidence() {
        const double weights = regression_.weightPrecision();
        const double noise = regression_.noisePrecision();
        for (const double factor : {0.97, 1.03}) {
            QVERIFY(problem_.logEvidence(weights, noise) > problem_.logEvidence(factor * weights, noise));
            QVERIFY(problem_.logEvidence(weights, noise) > problem_.logEvidence(weights, factor * noise));
        }
    }

    void theFitAndItsBandAreThoseOfAGaussianProcess() {
        const Eigen::MatrixXd prior = problem_.priorCovariance(regression_.weightPrecision());
        const Eigen::MatrixXd gain = (prior + problem_.identity / regression_.noisePrecision()).llt().solve(prior);
        const Eigen::VectorXd means = gain.transpose() * problem_.target();
        for (int row = 0; row < Problem::rowCount; ++row) {
            const Estimate estimate = regression_.estimateAt(problem_.rows[static_cast<std::size_t>(row)]);
            COMPARE_NEAR(estimate.mean, means[row], 1e-4);
            COMPARE_NEAR(estimate.deviation, std::sqrt(gain(row, row) / regression_.noisePrecision()), 1e-4);
        }
    }

    void leastSquaresLeavesNothingThatABasisFunctionCouldExplain() {
        Eigen::VectorXd rest = problem_.target();
        for (int row = 0; row < Problem::rowCount; ++row)
            rest[row] -= regression_.leastSquaresAt(problem_.rows[static_cast<std::size_t>(row)]);
        COMPARE_NEAR(rest.sum(), 0, 1e-8);
        COMPARE_NEAR((problem_.design.transpose() * rest).norm(), 0, 1e-8);
    }

    void aNoiselessPlayerIsFittedExactly() {
        const std::vector<DynamicSign> signs{{Shape::Level, "p", {0, 0}},
                                             {Shape::Swell, "crescendo", {1, 4}},
                                             {Shape::Accent, "sf", {4.5, 4.5}},
                                             {Shape::Level, "pp", {7, 7}},
                                             {Shape::Level, "ff", {20, 20}}};
        const BasisFit fit =
            fitBasisModel(samplesOf({40, 40, 45, 50, 55, 75, 55, 30, 30}), signs, {.pitch = false}).value();
        COMPARE_NEAR(fit.bayesian.rSquared, 1, 1e-6);
        COMPARE_NEAR(fit.markingsShare, 1, 1e-6);
        Numbers changes;
        for (const BasisFit::Effect& effect : fit.effects)
            changes.push_back(effect.change.mean);
        COMPARE_NEAR(largestDifference(changes, Numbers{40, 15, 20, -25}), 0, 1e-3);
        QVERIFY(fit.effects.front().isOpening);
    }

    void aMarkingThatIsIgnoredExplainsNothing() {
        const std::vector<DynamicSign> signs{{Shape::Level, "p", {0, 0}}, {Shape::Level, "f", {4, 4}}};
        const BasisFit fit = fitBasisModel(samplesOf({50, 52, 50, 52, 50, 52, 50, 52}), signs, {}).value();
        COMPARE_NEAR(fit.bayesian.r, 0, 1e-6);
        COMPARE_NEAR(fit.effects.back().change.mean, 0, 1e-6);
        QVERIFY(!fitBasisModel(samplesOf(Numbers(8, 64)), signs, {}));
    }

private:
    Problem problem_;
    Regression regression_{problem_.rows, problem_.values, Problem::basisCount};
};

const Registration<BasisModelTest> registration("basis_model_test");

} // namespace agogic::testing::basis_model_test

#include "basis_model_test.moc"
