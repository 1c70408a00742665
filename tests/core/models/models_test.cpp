#include "core/base/statistics.h"
#include "core/models/tempo/splines.h"
#include "core/models/tempo/tempo_sections.h"
#include "tests/support/simulated_tempo.h"

#include <Eigen/QR>
#include <QTest>

#include "tests/support/registration.h"
#include <numeric>

namespace agogic::testing::models_test {

using enum TempoState;

namespace {

/// Least squares on truncated powers, which span the same splines as B-splines do.
Numbers byTruncatedPowers(const Numbers& places, const Numbers& values, const Numbers& knots, int lowestPower) {
    const auto count = std::ssize(places);
    const Eigen::ArrayXd x = Eigen::Map<const Eigen::ArrayXd>(places.data(), count);
    Eigen::MatrixXd design(count, 4 + std::ssize(knots) * (4 - lowestPower));
    Eigen::Index column = 0;
    for (int power = 0; power < 4; ++power) {
        design.col(column++) = x.pow(power);
        for (std::size_t knot = 0; power >= lowestPower && knot < knots.size(); ++knot)
            design.col(column++) = (x >= knots[knot]).select((x - knots[knot]).pow(power), 0);
    }
    const Eigen::VectorXd fitted =
        design * design.householderQr().solve(Eigen::Map<const Eigen::VectorXd>(values.data(), count));
    return {fitted.begin(), fitted.end()};
}

Numbers unevenPlaces(std::size_t count) {
    Numbers places{0};
    for (Noise noise(1); places.size() < count;)
        places.push_back(places.back() + (0.5 + noise.uniform()) * 4 / static_cast<double>(count));
    return places;
}

TempoSeries beatsOf(const Numbers& tempi) {
    return {Numbers(tempi.size(), 0.25), tempi};
}

} // namespace

class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    void intervalsTakeAHesitationAsAnAccentAndFindItsSize() {
        Noise noise(1);
        TempoSeries series;
        for (std::size_t i = 0; i < 150; ++i) {
            const double beats = i % 3 == 0 ? 1 : 0.5;
            const double seconds = 0.6 * beats + 0.012 * noise.normal() + (i % 25 == 10 ? 0.25 : 0);
            series.lengths.push_back(beats / 4);
            series.tempi.push_back(60 * beats / seconds);
        }
        const TempoFit fit = fitTempo(series, {Priors::Adaptive, TempoModel::Intervals});
        for (std::size_t i = 0; i < 150; ++i)
            QCOMPARE(fit.states[i], i % 25 == 10 ? Stress : Steady);
        COMPARE_NEAR(fit.smoothed[11], 100, 0.7);
        COMPARE_NEAR(fit.intervals->periodMean, 0.6, 0.03);
        COMPARE_NEAR(fit.intervals->accentMean, 0.25, 0.04);
        COMPARE_NEAR(fit.intervals->noiseDeviation, 0.012, 0.003);
    }

    void intervalsFindARitardandoAndItsReturn() {
        Numbers tempi(120, 100);
        for (std::size_t step = 0; step < 10; ++step)
            tempi[50 + step] = tempi[69 - step] = 60 / (0.6 + 0.025 * static_cast<double>(step + 1));
        const TempoPath states =
            fitTempo(beatsOf(jittered(tempi, 0.015)), {Priors::Adaptive, TempoModel::Intervals}).states;
        QVERIFY(std::count(states.begin() + 50, states.begin() + 60, Slowing) >= 8);
        QVERIFY(std::count(states.begin() + 60, states.begin() + 70, Speeding) >= 7);
        QVERIFY(std::ranges::count(states, Steady) >= 96);
    }

    void onlyTheMultiplicativeModelSeesASlowSectionsSlowingBesideAFastOne() {
        Numbers tempi(260, 200);
        std::fill_n(tempi.begin(), 60, 40);
        for (std::size_t step = 0; step < 8; ++step)
            tempi[25 + step] = 40 * std::pow(0.96, step + 1);
        const auto slowingIn = [&](TempoModel model) {
            const TempoPath states = fitTempo(beatsOf(jittered(tempi, 0.03)), {Priors::Adaptive, model}).states;
            return std::count(states.begin() + 25, states.begin() + 33, Slowing);
        };
        QVERIFY(slowingIn(TempoModel::Multiplicative) >= 6);
        QCOMPARE(slowingIn(TempoModel::Additive), 0);
    }

    void theMultiplicativeModelIsTheAdditiveOneOnLogarithms() {
        const Numbers tempi = jittered(arcTempi(96, 12), 0.05);
        Numbers logs;
        std::ranges::transform(tempi, std::back_inserter(logs), [](double tempo) { return std::log(tempo); });
        const double centre = std::exp(mean(logs));
        for (double& value : logs)
            value = centre * (1 + value - std::log(centre));
        const TempoFit direct = fitTempo(beatsOf(tempi), {Priors::Paper, TempoModel::Multiplicative});
        const TempoFit byHand = fitTempo(beatsOf(logs), {Priors::Paper, TempoModel::Additive});
        QCOMPARE(direct.states, byHand.states);
        COMPARE_NEAR(direct.objective, byHand.objective, 1e-4);
        COMPARE_NEAR(direct.smoothed[40], centre * std::exp(byHand.smoothed[40] / centre - 1), 1e-3);
    }

    void boundsHoldWhatWasSimulatedAboutAsOftenAsTheySay() {
        for (const TempoModel model : {TempoModel::Additive, TempoModel::Multiplicative, TempoModel::Intervals}) {
            const Coverage coverage(model, 231, 25);
            COMPARE_NEAR(coverage.band, 0.95, 0.03);
            COMPARE_NEAR(coverage.confidence, coverage.accuracy, 0.04);
            COMPARE_NEAR(coverage.transitions, 0.95, 0.06);
            // So few series miss 95% by three points or so, by chance alone.
            COMPARE_NEAR(mean(coverage.sizes), 0.95, 0.07);
        }
    }

    void anEstimateLiesWithinItsBounds() {
        for (const Priors priors : {Priors::Paper, Priors::Adaptive}) {
            for (const std::uint64_t seed : {1U, 2U, 3U}) {
                // Arcs are nothing that the model would draw, so its best path is unlike its usual ones.
                const TempoFit fit = fitTempo(beatsOf(jittered(arcTempi(120, 8, seed), 0.12, seed)),
                                              {priors, usualModel(priors), {}, 16});
                const auto isWithin = [&](const auto& valueIn) {
                    return valueIn(fit.uncertainty->lowest) <= valueIn(fit.parameters) &&
                           valueIn(fit.parameters) <= valueIn(fit.uncertainty->highest);
                };
                for (const auto size : sizeMembers)
                    QVERIFY(isWithin(std::mem_fn(size)));
                for (std::size_t move = 0; move < 16; ++move)
                    QVERIFY(isWithin([=](const TempoParameters& set) { return set.transitions[move / 4][move % 4]; }));
            }
        }
    }

    void itsOwnParametersGiveAFitItsPathBack() {
        const TempoSeries series = beatsOf(jittered(arcTempi(96, 12), 0.04));
        for (const Priors priors : {Priors::Paper, Priors::Adaptive}) {
            TempoOptions options{priors, usualModel(priors)};
            const TempoFit fitted = fitTempo(series, options);
            options.given = fitted.parameters;
            const TempoFit given = fitTempo(series, options);
            QCOMPARE(given.states, fitted.states);
            COMPARE_NEAR(given.objective, fitted.objective, 1e-6);
            // A player who never leaves the steady state, and at a tempo far below this one.
            options.given->transitions[0] = {1, 0, 0, 0};
            options.given->tempoMean = 1 - options.given->stressMean;
            const TempoFit other = fitTempo(series, options);
            QVERIFY(other.states != fitted.states && std::isfinite(other.objective));
            QCOMPARE(other.parameters, *options.given);
        }
    }

    void theInverseGammaKeepsTheMeanAndVarianceAndSumsToOne() {
        for (const auto family : {SizePrior::Family::Gamma, SizePrior::Family::InverseGamma}) {
            const SizePrior prior(15, 2, family);
            std::array<double, 3> moments{};
            for (int step = 1; step < 40000; ++step) {
                for (std::size_t power = 0; power < moments.size(); ++power)
                    moments[power] += 0.01 * std::pow(0.01 * step, power) * std::exp(-prior.cost(0.01 * step));
            }
            COMPARE_NEAR(largestDifference(moments, Numbers{1, 30, 30 * 30 + 60}), 0, 1e-3);
        }
    }

    void editedPriorsPullTheFit() {
        const TempoSeries series = beatsOf(jittered(arcTempi(96, 12), 0.04));
        const auto fitWith = [&](const PriorEdits& edits) {
            return fitTempo(series, {Priors::Adaptive, TempoModel::Multiplicative, edits});
        };
        QVERIFY(fitWith({.noise = 0.05}).parameters.noiseVariance < fitWith({}).parameters.noiseVariance / 1.5);
        QVERIFY(fitWith({.changes = 20}).parameters.transitions[0][0] < fitWith({}).parameters.transitions[0][0] - 0.1);
        QVERIFY(fitWith({.ramp = 3}).parameters.accelerationMean < fitWith({}).parameters.accelerationMean);
    }

    void aStepIsASectionAndARampOrRubatoIsNot() {
        Numbers step(200, 132);
        std::fill_n(step.begin(), 41, 52);
        QCOMPARE(findTempoSteps(beatsOf(jittered(step, 0.06))).at(0), 41U);
        QCOMPARE(heededMarks(beatsOf(jittered(step, 0.06)), {0, 41, 120}), std::vector<std::size_t>{41});
        Numbers ramp(200);
        std::iota(ramp.begin(), ramp.end(), 40);
        QVERIFY(findTempoSteps(beatsOf(jittered(ramp, 0.03))).empty());
        QVERIFY(findTempoSteps(beatsOf(jittered(arcTempi(200, 16), 0.08))).empty());
    }

    void splinesAgreeWithTruncatedPowers() {
        const Numbers places = unevenPlaces(80);
        const Numbers values = jittered(arcTempi(80, 16), 0.05);
        const SplineFit even = fitEvenSpline(places, values, 6);
        COMPARE_NEAR(even.knots.at(0), places.back() / 7, 1e-12);
        COMPARE_NEAR(largestDifference(even.fitted, byTruncatedPowers(places, values, even.knots, 3)), 0, 1e-5);
        const SplineFit broken = fitBrokenSpline(places, values, Numbers{-1, 1, 2.5, 99});
        QCOMPARE(broken.knots, (Numbers{1, 2.5}));
        COMPARE_NEAR(largestDifference(broken.fitted, byTruncatedPowers(places, values, broken.knots, 0)), 0, 1e-6);
    }

    void crossValidationFindsAPlantedNumberOfKnots() {
        const Numbers places = unevenPlaces(200);
        const Numbers planted = fitEvenSpline(places, jittered(Numbers(200, 100), 1), 9).fitted;
        const Numbers values = jittered(planted, 0.002, 7);
        const SplineFit fit = fitEvenSpline(places, values);
        QCOMPARE(fit.knots.size(), 9U);
        QVERIFY(rootMeanSquareError(fit.fitted, planted) < rootMeanSquareError(values, planted) / 2);
    }
};

const Registration<ModelsTest> registration("models_test");

} // namespace agogic::testing::models_test

#include "models_test.moc"
