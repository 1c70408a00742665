#include "core/base/statistics.h"
#include "core/models/statistics/clustering.h"
#include "core/models/statistics/components.h"
#include "core/models/statistics/correlation.h"
#include "core/models/statistics/embedding.h"
#include "core/models/tempo/style.h"
#include "core/models/tempo/tempo_priors.h"
#include "tests/support/synthetic.h"

#include <Eigen/SVD>
#include <QTest>

#include "tests/support/registration.h"
#include <numeric>
#include <set>

namespace agogic::testing::collection_math_test {

namespace {

/// Point `i` lies about centre `i % groups`, and the centres lie `apart` on a circle.
Rows cloud(std::size_t count, std::size_t groups, double apart, std::uint64_t seed, std::size_t dimensions = 2) {
    Noise noise(seed);
    Rows points(count, Numbers(dimensions));
    for (std::size_t i = 0; i < count; ++i) {
        std::ranges::generate(points[i], [&] { return noise.normal(); });
        const double angle = 6.283 * static_cast<double>(i % groups) / static_cast<double>(groups);
        points[i][0] += apart * std::cos(angle);
        points[i][1] += apart * std::sin(angle);
    }
    return points;
}

/// At each step it tries every pair of clusters, from their centres.
Numbers wardHeightsByForce(Rows centres) {
    Numbers sizes(centres.size(), 1);
    Numbers heights;
    while (centres.size() > 1) {
        const Rows distances = distancesBetween(centres);
        std::tuple<double, std::size_t, std::size_t> best{INFINITY, 0, 0};
        for (std::size_t a = 0; a < centres.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b)
                best = std::min(best,
                                {std::sqrt(2 * sizes[a] * sizes[b] / (sizes[a] + sizes[b])) * distances[a][b], a, b});
        }
        const auto [height, a, b] = best;
        for (std::size_t k = 0; k < centres[a].size(); ++k)
            centres[b][k] = std::lerp(centres[b][k], centres[a][k], sizes[a] / (sizes[a] + sizes[b]));
        sizes[b] += sizes[a];
        centres.erase(centres.begin() + static_cast<std::ptrdiff_t>(a));
        sizes.erase(sizes.begin() + static_cast<std::ptrdiff_t>(a));
        heights.push_back(height);
    }
    return heights;
}

double stressOf(const Rows& points, const Rows& wanted) {
    const Rows drawn = distancesBetween(points);
    double misfit = 0;
    double total = 0;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        misfit += std::pow(rootMeanSquareError(drawn[i], wanted[i]), 2);
        total += std::pow(rootMeanSquareError(Numbers(wanted.size()), wanted[i]), 2);
    }
    return std::sqrt(misfit / total);
}

} // namespace

class CollectionMathTest : public QObject {
    Q_OBJECT

private slots:
    void aMovingMedianIsTheMedianOfEachWindow() {
        const std::vector<double> values{5, 1, 4, 4, 9, 2, 4, 7};
        QCOMPARE(movingMedian(values, 0), values);
        QCOMPARE(movingMedian(values, 2), (std::vector<double>{4, 4, 4, 4, 4, 4, 5.5, 4}));
        QCOMPARE(movingMedian(values, 1), (std::vector<double>{3, 4, 4, 4, 4, 4, 4, 5.5}));
        QCOMPARE(movingMedian(values, 20), std::vector<double>(8, 4));
    }

    void wardsMergesAreThoseFoundByTryingEveryPair() {
        for (std::uint64_t seed = 1; seed < 20; ++seed) {
            const Rows points = cloud(seed + 1, 1, 0, seed, 3);
            const Dendrogram tree = clusterByWard(distancesBetween(points));
            Numbers heights;
            std::ranges::transform(tree.merges, std::back_inserter(heights), &Merge::height);
            COMPARE_NEAR(largestDifference(heights, wardHeightsByForce(points)), 0, 1e-9);
            QCOMPARE(std::set(tree.order.begin(), tree.order.end()).size(), points.size());
        }
    }

    void theGapStatisticFindsPlantedGroupsAndIsHonestAboutOne() {
        const Rows distances = distancesBetween(cloud(45, 3, 9, 1));
        QCOMPARE(countClusters(principalCoordinates(distances)).count, 3U);
        const std::vector<std::size_t> labels = clusterByWard(distances).cut(3);
        QCOMPARE(std::set(labels.begin(), labels.end()).size(), 3U);
        for (std::size_t i = 3; i < labels.size(); ++i)
            QCOMPARE(labels[i], labels[i % 3]);
        int honest = 0;
        for (std::uint64_t seed = 0; seed < 20; ++seed)
            honest +=
                countClusters(principalCoordinates(distancesBetween(cloud(40, 1, 0, seed, 4)))).count == 1 ? 1 : 0;
        QVERIFY(honest >= 18);
    }

    void equalRecordingsAreOneClusterOnAFiniteMap() {
        const Rows distances(8, Numbers(8));
        const Rows coordinates = principalCoordinates(distances);
        QCOMPARE(countClusters(coordinates).count, 1U);
        QCOMPARE(mapWithLeastStress(distances, coordinates).points, Rows(8, Numbers(2)));
        QVERIFY(principalComponents(standardised(Rows(8, Numbers(3, 0.1))), 3).axes.empty());
    }

    void aFlatCloudIsMappedExactlyAndADeepOneWithLeastStress() {
        const Rows flat = distancesBetween(cloud(30, 2, 3, 1));
        COMPARE_NEAR(stressOf(mapWithLeastStress(flat, principalCoordinates(flat)).points, flat), 0, 1e-9);
        const Rows deep = distancesBetween(cloud(30, 1, 0, 1, 6));
        const FlatMap map = mapWithLeastStress(deep, principalCoordinates(deep));
        COMPARE_NEAR(map.stress, stressOf(map.points, deep), 1e-9);
        for (std::size_t point = 0; point < 30; ++point) {
            for (const double push : {-0.2, 0.2}) {
                Rows moved = map.points;
                moved[point][point % 2] += push;
                QVERIFY(stressOf(moved, deep) > map.stress);
            }
        }
    }

    void componentsAreThoseOfTheSingularValues() {
        for (const Eigen::Index columns : {4, 40}) {
            const Rows rows = cloud(12, 2, 4, 1, static_cast<std::size_t>(columns));
            Eigen::MatrixXd centred(12, columns);
            for (Eigen::Index i = 0; const Numbers& row : rows)
                centred.row(i++) = Eigen::RowVectorXd::Map(row.data(), columns);
            centred.rowwise() -= centred.colwise().mean().eval();
            const Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::HouseholderQRPreconditioner> right(centred,
                                                                                              Eigen::ComputeThinV);
            const Components found = principalComponents(rows, 3);
            for (Eigen::Index k = 0; k < 3; ++k) {
                const auto axis = static_cast<std::size_t>(k);
                const Eigen::VectorXd direction = Eigen::VectorXd::Map(found.axes[axis].data(), columns);
                COMPARE_NEAR(std::abs(direction.dot(right.matrixV().col(k))), 1, 1e-9);
                COMPARE_NEAR(found.explained[axis], std::pow(right.singularValues()[k], 2) / centred.squaredNorm(),
                             1e-9);
                COMPARE_NEAR(found.scores[5][axis], centred.row(5).dot(direction), 1e-9);
            }
        }
    }

    void correlationsPassOverGapsAndShareTiedRanks() {
        COMPARE_NEAR(*correlation(Numbers{1, 2, NAN, 3, 4}, Numbers{2, 1, 9, 4, 3}), 0.6, 1e-12);
        QVERIFY(!correlation(Numbers{1, NAN, 3}, Numbers{1, 2, 3}));
        QCOMPARE(correlation(Numbers(5, 0.1), Numbers{1, 2, 3, 4, 5}), 0.0);
        QCOMPARE(ranksOf(Numbers{7, 3, 7, 9}), (Numbers{1.5, 0, 1.5, 3}));
    }

    void mantelsChanceIsThatOfAllShuffles() {
        const Rows points = cloud(6, 1, 0, 1);
        const Rows first = distancesBetween(points);
        Rows others = cloud(6, 1, 0, 2);
        const MantelTest found = testMantel(first, distancesBetween(others), 9999);
        std::ranges::sort(others);
        double asGood = 0;
        do
            asGood += testMantel(first, distancesBetween(others), 0).r >= found.r - 1e-12 ? 1 : 0;
        while (std::ranges::next_permutation(others).found);
        COMPARE_NEAR(found.p, asGood / 720, 0.02);
        const Rows many = distancesBetween(cloud(20, 1, 0, 3));
        QCOMPARE(testMantel(many, many).p, 0.001);
    }

    void styleIsInDeviationsOfThePriors() {
        std::array<TempoParameters, 2> fits;
        fits.fill(TempoPriors::published(Numbers{132}).means());
        fits[1].tempoMean += 30;
        fits[1].transitions[1] = {0.4, 0.5, 0.1, 0};
        double expected = 900.0 / 100;
        for (std::size_t to = 0; to < 3; ++to)
            expected +=
                16 * std::pow(fits[1].transitions[1][to] - fits[0].transitions[1][to], 2) / fits[0].transitions[1][to];
        COMPARE_NEAR(distancesBetween(stylePoints(fits, Priors::Paper, StateGraph::Decisions))[0][1],
                     std::sqrt(expected), 1e-9);

        // Under adaptive priors it does not depend on the note value that the tempo is counted in.
        const double before = distancesBetween(stylePoints(fits, Priors::Adaptive, StateGraph::Decisions))[0][1];
        for (TempoParameters& fit : fits)
            fit = {4 * fit.noiseVariance, 2 * fit.tempoMean,     2 * fit.accelerationMean,
                   2 * fit.stressMean,    4 * fit.tempoVariance, fit.transitions};
        COMPARE_NEAR(distancesBetween(stylePoints(fits, Priors::Adaptive, StateGraph::Decisions))[0][1], before, 1e-9);
    }
};

const Registration<CollectionMathTest> registration("collection_math_test");

} // namespace agogic::testing::collection_math_test

#include "collection_math_test.moc"
