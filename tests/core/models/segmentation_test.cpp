#include "core/models/phrasing/expanded_map.h"
#include "core/models/phrasing/lattice.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <Eigen/Cholesky>
#include <QTest>
#include <rapidcheck.h>

namespace agogic::testing::segmentation_test {

namespace {

/// Prior times likelihood of one arc, straight from its full covariance matrix.
double arcWeight(std::span<const double> values, const ArcPriors& priors) {
    const auto count = static_cast<Eigen::Index>(values.size());
    const auto span = static_cast<double>(count - 1);
    const Eigen::VectorXd x = Eigen::VectorXd::LinSpaced(count, 0, 1);
    Eigen::MatrixXd basis(count, 3);
    basis << x.cwiseAbs2(), x, Eigen::VectorXd::Ones(count);
    const Eigen::MatrixXd scaled = basis * Eigen::Vector3d(priors.deviations.data()).asDiagonal();
    const Eigen::LDLT<Eigen::MatrixXd> covariance(
        scaled * scaled.transpose() + std::pow(priors.noiseDeviation, 2) * Eigen::MatrixXd::Identity(count, count));
    const Eigen::VectorXd error =
        Eigen::Map<const Eigen::VectorXd>(values.data(), count) - basis * Eigen::Vector3d(priors.means.data());
    const auto below = [&](double k) {
        return (1 + std::erf((k - priors.spanMean) / priors.spanDeviation / std::numbers::sqrt2)) / 2;
    };
    return (below(span) - below(span - 1)) * std::exp(-error.dot(covariance.solve(error)) / 2) /
           std::sqrt((2 * std::numbers::pi * covariance.vectorD().array()).prod());
}

/// Sums over every way of cutting the series into arcs of two values or more.
Segmentation bruteForce(std::span<const double> values, const ArcPriors& priors) {
    const std::size_t count = values.size();
    Segmentation sums{Numbers(count, 0), ArcTable(count, publishedLongestSpan, 0), 0};
    double evidence = 0;
    double greatest = 0;
    for (unsigned ends = 1U << (count - 1); ends < 1U << count; ++ends) {
        if ((ends & (ends << 1 | 1)) != 0)
            continue;
        std::vector<std::pair<std::size_t, std::size_t>> arcs;
        double weight = 1;
        for (std::size_t first = 0, last = 0; last < count; ++last) {
            if ((ends >> last & 1) != 0) {
                weight *= arcWeight(values.subspan(first, last - first + 1), priors);
                arcs.emplace_back(std::exchange(first, last + 1), last);
            }
        }
        evidence += weight;
        if (weight > greatest) {
            greatest = weight;
            sums.likeliest.clear();
            for (const auto& [first, last] : arcs)
                sums.likeliest.push_back(fitArc(values, first, last, priors));
        }
        for (const auto& [first, last] : arcs) {
            sums.boundaryCredence[last] += weight;
            sums.arcCredence.at(first, last - first) += weight;
        }
    }
    for (std::size_t i = 0; i < count; ++i) {
        sums.boundaryCredence[i] /= evidence;
        for (std::size_t span = 1; span <= publishedLongestSpan; ++span)
            sums.arcCredence.at(i, span) /= evidence;
    }
    sums.logEvidence = std::log(evidence);
    return sums;
}

} // namespace

class SegmentationTest : public QObject {
    Q_OBJECT

private slots:
    void anArcUnderWidePriorsIsTheParabolaThroughItsValues() {
        const Arc arc = fitArc(Numbers{0, 100, 130, 140, 130, 100}, 1, 5, {{0, 0, 0}, {1e5, 1e5, 1e5}, 1});
        COMPARE_NEAR(largestDifference(arc.coefficients, Numbers{-160, 160, 100}), 0, 1e-4);
        COMPARE_NEAR(arc.valueAt(3), 140, 1e-4);
    }

    void priorsAreLearntFromMarkedArcs() {
        const ArcPriors planted{{90, -90, 150}, {10, 10, 8}, 4};
        Noise noise(1);
        Numbers values;
        std::vector<Arc> arcs;
        for (std::size_t first = 0; first < 2400; first += 8) {
            Arc& arc = arcs.emplace_back(Arc{first, first + 7});
            for (std::size_t k = 0; k < 3; ++k)
                arc.coefficients[k] = planted.means[k] + planted.deviations[k] * noise.normal();
            while (values.size() <= arc.last)
                values.push_back(arc.valueAt(static_cast<double>(values.size())) + 4 * noise.normal());
        }
        const ArcPriors learnt = learnArcPriors(values, arcs, tempoArcPriors);
        COMPARE_NEAR(largestDifference(learnt.means, planted.means), 0, 5);
        COMPARE_NEAR(learnt.noiseDeviation, 4, 0.7);
        COMPARE_NEAR(learnt.spanMean, 6.5, 0.1);
        // Arcs that sag are not what the published priors look for.
        QCOMPARE(segment(values, learnt).likeliest.size(), arcs.size());
        QVERIFY(segment(values, tempoArcPriors).likeliest.size() < arcs.size() / 2);
    }

    void credencesAgreeWithASumOverAllSegmentations() {
        QVERIFY(rc::check([](std::uint64_t seed, bool isLoudness) {
            Noise noise(seed);
            Numbers values(*rc::gen::resize(100, rc::gen::inRange<std::size_t>(2, 15)));
            for (double& value : values)
                value = isLoudness ? 0.45 + 0.08 * noise.normal() : 125 + 35 * noise.normal();
            const ArcPriors& priors = isLoudness ? loudnessArcPriors : tempoArcPriors;
            const Segmentation found = segment(values, priors);
            const Segmentation right = bruteForce(values, priors);
            RC_ASSERT(found.likeliest == right.likeliest);
            RC_ASSERT(std::abs(found.logEvidence - right.logEvidence) < 1e-8);
            RC_ASSERT(largestDifference(found.boundaryCredence, right.boundaryCredence) < 1e-8);
            for (std::size_t first = 0; first < values.size(); ++first) {
                for (std::size_t span = 1; span <= publishedLongestSpan; ++span)
                    RC_ASSERT(std::abs(found.arcCredence.at(first, span) - right.arcCredence.at(first, span)) < 1e-8);
            }
        }));
    }

    void everyValueLiesInExactlyOneArcEvenInALongPiece() {
        Numbers bars;
        for (int cut = 0; cut <= 5000; ++cut)
            bars.push_back(cut / 3.0);
        const ExpandedMap expanded(segment(arcTempi(5000, 12), tempoArcPriors).arcCredence, bars);
        for (std::size_t value = 0; value < 5000; ++value) {
            double sum = 0;
            for (std::size_t row = 1; row <= expanded.rowCount(); ++row)
                sum += expanded.at(value, row);
            COMPARE_NEAR(sum, 1, 1e-6);
        }
    }

    void movingSumCoversFiveValues() {
        QCOMPARE(movingSum(Numbers{1, 0, 0, 0, 0.5, 0.25, 0}), (Numbers{1, 1, 1.5, 0.75, 0.75, 0.75, 0.75}));
    }

    void latticeJoinsThePlantedPhraseEnds() {
        std::vector<std::pair<std::size_t, std::size_t>> likely;
        for (const LatticeEdge& edge : buildLattice(segment(arcTempi(64, 16), tempoArcPriors)).edges) {
            if (edge.credence > 0.5)
                likely.emplace_back(edge.first, edge.last);
        }
        QCOMPARE(likely, (decltype(likely){{0, 15}, {16, 31}, {32, 47}, {48, 63}}));
    }

    void aRunWithTwoSummitsIsOnePeakButTwoPhraseEnds() {
        const Numbers credence{0, 0.2, 0.7, 0.05, 0.02, 0.05, 0.6, 0.3, 0.005};
        QCOMPARE(findPeaks(credence).size(), 1U);
        const std::vector<Peak> ends = findSeparatePeaks(credence);
        QCOMPARE(ends.size(), 2U);
        QCOMPARE(ends[0].summit, 2U);
        QCOMPARE(ends[1].summit, 6U);
    }
};

const Registration<SegmentationTest> registration("segmentation_test");

} // namespace agogic::testing::segmentation_test

#include "segmentation_test.moc"
