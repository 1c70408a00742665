#include "core/base/statistics.h"
#include "core/models/dynamics/prediction.h"
#include "core/models/dynamics/velocity_model.h"
#include "core/models/dynamics/voice_separation.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <Eigen/Dense>
#include <QTest>

namespace agogic::testing::voices_test {

namespace {

/// One run as a Gaussian whose loadings come from stepping the paper's matrix: its cost, and the expected velocities.
std::pair<double, Numbers> runByForce(std::span<const double> run, const VelocityParameters& p) {
    const auto count = std::ssize(run);
    const Eigen::Matrix3d step{{1, 1, 0}, {0, 1, 1}, {0, 0, 1}};
    Eigen::Matrix3d state = Eigen::Vector3d(p.levelDeviation, p.slopeDeviation, p.bendDeviation).asDiagonal();
    Eigen::MatrixXd loadings(count, 3);
    for (Eigen::Index note = 0; note < count; ++note, state = step * state)
        loadings.row(note) = state.row(0);
    const Eigen::MatrixXd signal = loadings * loadings.transpose();
    const Eigen::LDLT<Eigen::MatrixXd> covariance(signal + p.noiseDeviation * p.noiseDeviation *
                                                               Eigen::MatrixXd::Identity(count, count));
    const Eigen::VectorXd error = Eigen::Map<const Eigen::ArrayXd>(run.data(), count) - p.levelMean;
    const Eigen::VectorXd expected = (signal * covariance.solve(error)).array() + p.levelMean;
    const double chance =
        count == 1 ? 1 - p.runChance : p.runChance * std::pow(p.goOnChance, count - 2) * (1 - p.goOnChance);
    return {(error.dot(covariance.solve(error)) + covariance.vectorD().array().log().sum()) / 2 - std::log(chance),
            Numbers(expected.begin(), expected.end())};
}

/// The expected velocities under the best of all ways to cut them into runs.
Numbers smoothedByForce(const Numbers& velocities, const VelocityParameters& parameters) {
    std::map<double, Numbers> ways;
    for (unsigned ends = 1U << (velocities.size() - 1); ends < 1U << velocities.size(); ++ends) {
        double cost = 0;
        Numbers smoothed;
        for (std::size_t last = 0; last < velocities.size(); ++last) {
            if ((ends >> last & 1) == 0)
                continue;
            const auto [runCost, expected] =
                runByForce(std::span(velocities).subspan(smoothed.size(), last + 1 - smoothed.size()), parameters);
            cost += runCost;
            smoothed.insert(smoothed.end(), expected.begin(), expected.end());
        }
        ways[cost] = smoothed;
    }
    return ways.begin()->second;
}

/// Alternately p and f, which its player sets 20 apart, with higher notes louder by 0.5 a semitone.
Design markedPiece(std::uint64_t seed, double level, int lowestPitch, const std::string& loud = "f") {
    Noise noise(seed);
    std::vector<DynamicSign> signs;
    std::vector<LoudnessSample> samples;
    for (int beat = 0; beat < 200; ++beat) {
        const bool isLoud = beat / 20 % 2 == 1;
        if (beat % 20 == 0)
            signs.push_back({DynamicSign::Shape::Level, isLoud ? loud : "p", {1.0 * beat, 1.0 * beat}});
        const int pitch = lowestPitch + static_cast<int>(30 * noise.uniform());
        samples.push_back({1.0 * beat, level + (isLoud ? 20 : 0) + 0.5 * pitch + noise.normal(), pitch});
    }
    return {samples, signs, {}};
}

} // namespace

class VoicesTest : public QObject {
    Q_OBJECT

private slots:
    void theDecoderFindsTheBestOfAllWaysToCut() {
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            Noise noise(seed);
            Numbers velocities{60};
            while (velocities.size() < seed + 1)
                velocities.push_back(velocities.back() + (noise.uniform() < 0.3 ? 20 : 3) * noise.normal());
            COMPARE_NEAR(largestDifference(decodeVelocities(velocities, {}).smoothed, smoothedByForce(velocities, {})),
                         0, 1e-8);
        }
    }

    void plantedSwellsAndAnAccentAreRecovered() {
        Numbers meant;
        for (int phrase = 0; phrase < 6; ++phrase) {
            for (int note = 0; note < 16; ++note)
                meant.push_back((phrase % 2 == 0 ? 62 : 84) - 0.25 * (note - 8) * (note - 8));
        }
        meant.insert(meant.begin() + 48, 110);
        Numbers played = meant;
        for (Noise noise(3); double& velocity : played)
            velocity += 2 * noise.normal();
        const VelocityFit fit = fitVelocities(played);
        const std::vector<VelocityRun> planted{{0, 16}, {16, 32}, {32, 48}, {48, 49}, {49, 65}, {65, 81}, {81, 97}};
        QCOMPARE(fit.runs, planted);
        COMPARE_NEAR(fit.parameters.noiseDeviation, 2, 0.4);
        QVERIFY(rootMeanSquareError(fit.smoothed, meant) < 0.6 * rootMeanSquareError(played, meant));
    }

    void oneNoteOrEqualNotesAreKept() {
        for (const Numbers& velocities : {Numbers{80}, Numbers(300, 64)})
            COMPARE_NEAR(largestDifference(fitVelocities(velocities).smoothed, velocities), 0, 1e-6);
    }

    void threeVoicesThatMoveAtTheirOwnPaceAreSeparated() {
        Noise noise(1);
        std::vector<Note> notes;
        for (const auto& [voice, home, length] : {std::tuple(0, 76, 0.25), {1, 63, 0.5}, {2, 48, 1.0}}) {
            for (int step = 0; step * length < 30; ++step) {
                const double start = step * length + 0.008 * noise.normal();
                const double pitch = home + 4 * std::sin(step * length) + 3 * noise.uniform();
                notes.push_back({start, start + 1.05 * length, static_cast<std::uint8_t>(pitch), 64,
                                 static_cast<std::uint8_t>(voice)});
            }
        }
        std::ranges::sort(notes, {}, &Note::start);
        const auto voices = separateVoices(notes);
        QCOMPARE(voices.size(), 3U);
        for (std::size_t voice = 0; voice < 3; ++voice) {
            QCOMPARE(voices[voice].size(), 120U >> voice);
            QVERIFY(std::ranges::all_of(voices[voice], [&](std::size_t note) { return notes[note].channel == voice; }));
        }
    }

    void whatIsLearntFromOtherPiecesPredictsANewOne() {
        // The piece that lies higher is on the softer piano, which must not be laid to its pitch.
        const Design low = markedPiece(1, 50, 40);
        const Design high = markedPiece(2, 5, 60);
        const KindWeights weights = trainWeights(std::array{&low, &high});
        COMPARE_NEAR(weights.at("f") - weights.at("p"), 20, 0.4);
        COMPARE_NEAR(weights.at("pitch"), 10, 0.6);
        const Design fresh = markedPiece(3, 30, 50);
        COMPARE_NEAR(rootMeanSquareError(predictLoudness(fresh, weights), fresh.values), 1, 0.15);
        const Design strange = markedPiece(3, 30, 50, "fff");
        QVERIFY(rootMeanSquareError(predictLoudness(strange, weights), strange.values) > 3);
    }

    void groupsHaveTheInterceptsThatLeastSquaresGivesThem() {
        const Design first = markedPiece(1, 50, 40);
        const Design second = markedPiece(2, 5, 60);
        std::vector<Terms> rows = first.rows;
        rows.insert(rows.end(), second.rows.begin(), second.rows.end());
        Numbers values = first.values;
        values.insert(values.end(), second.values.begin(), second.values.end());
        Eigen::MatrixXd design = Eigen::MatrixXd::Zero(400, 7);
        for (Eigen::Index row = 0; const Terms& terms : rows) {
            for (const Term& term : terms)
                design(row, static_cast<Eigen::Index>(term.basis)) = term.value;
            design(row, 5 + row / 200) = 1;
            ++row;
        }
        const Eigen::VectorXd right =
            design * design.completeOrthogonalDecomposition().solve(Eigen::Map<Eigen::VectorXd>(values.data(), 400));
        COMPARE_NEAR(Regression(rows, values, 5, {200, 200}).leastSquaresAt(rows[333]), right[333], 1e-7);
    }
};

const Registration<VoicesTest> registration("voices_test");

} // namespace agogic::testing::voices_test

#include "voices_test.moc"
