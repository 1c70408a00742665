// The seven synthetic classes of Peperkamp et al., section 4.1, at their size: 100 performances of 500 random chroma
// vectors, aligned to the reference by dynamic time warping and read through a spline.
#include "core/base/interpolation.h"
#include "core/base/statistics.h"
#include "core/models/statistics/components.h"
#include "core/models/tempo/relative_variation.h"
#include "core/models/tempo/splines.h"
#include "tests/support/synthetic.h"

#include <QTest>

#include "tests/support/chroma_warping.h"
#include "tests/support/registration.h"
#include <numeric>
#include <set>

namespace agogic::testing::variation_test {

namespace {

constexpr int frames = 500;
constexpr int steps = 100;

Components analysed(const std::function<Slowness(Noise&)>& draw, double corruption = 0) {
    Noise noise(2017);
    const Chroma reference = randomChroma(frames, noise);
    Numbers places(frames);
    std::iota(places.begin(), places.end(), 0);
    Numbers middles(steps);
    for (double step = 0.5; double& middle : middles)
        middle = step++ * (frames - 1) / steps;
    Rows variations;
    while (variations.size() < 100) {
        const Chroma performance = performed(reference, draw(noise), corruption, noise);
        variations.push_back(
            variationOf(splineSlopes(places, warpingPath(reference, performance), 29, middles), Numbers(steps, 1)));
    }
    return principalComponents(variations, 3);
}

double meanOver(const Numbers& values, std::size_t from, std::size_t to) {
    return mean(std::span(values).subspan(from, to - from));
}

/// The last steps are left out: a performance ends on a whole frame, up to one short of the reference's end.
double unevennessOf(const Numbers& variation) {
    return largestDifference(Numbers(variation.begin(), variation.end() - 3), Numbers(steps - 3, 1));
}

/// From 0 to 1 over `width` about a third of the way, and back about two thirds.
double middleSection(double share, double width) {
    return std::clamp(0.5 + std::min(share - 1.0 / 3, 2.0 / 3 - share) / width, 0.0, 1.0);
}

Slowness suddenMiddle(Noise& noise, bool disagrees) {
    const double half = 1.0 / 6 + noise.uniform() / 20;
    const bool returns = disagrees && noise.uniform() < 0.5;
    return [=](double share) {
        const double fromCentre = std::abs(share - 0.5);
        return fromCentre < half && !(returns && fromCentre < half / 3) ? 1.2 : 1;
    };
}

} // namespace

class VariationTest : public QObject {
    Q_OBJECT

private slots:
    void class1NoiseLeavesItFlat() {
        const Components found = analysed([](Noise&) { return [](double) { return 1.0; }; }, 0.5);
        COMPARE_NEAR(unevennessOf(found.mean), 0, 0.02);
    }

    void class2AnotherOverallTempoLeavesItFlat() {
        const Components found =
            analysed([](Noise& noise) { return [speed = 0.9 + 0.2 * noise.uniform()](double) { return speed; }; });
        COMPARE_NEAR(unevennessOf(found.mean), 0, 0.02);
    }

    void class3ASlowerMiddleShowsAsAStep() {
        const Components found = analysed([](Noise& noise) { return suddenMiddle(noise, false); });
        COMPARE_NEAR(meanOver(found.mean, 38, 62) / meanOver(found.mean, 3, 24), 1.2, 0.01);
        // They differ only in when they change.
        const auto peak = std::ranges::max_element(found.axes[0]) - found.axes[0].begin();
        COMPARE_NEAR(std::abs(static_cast<double>(peak) - 49.5), 19, 4);
    }

    void class4ADisagreementIsTheFirstMode() {
        const Components found = analysed([](Noise& noise) { return suddenMiddle(noise, true); });
        COMPARE_NEAR(meanOver(found.mean, 47, 53) / meanOver(found.mean, 3, 24), 1.1, 0.03);
        COMPARE_NEAR(meanOver(found.mean, 36, 40) / meanOver(found.mean, 3, 24), 1.2, 0.02);
        QVERIFY(meanOver(found.axes[0], 46, 54) > 5 * std::abs(meanOver(found.axes[0], 0, 25)));
        // The paper has about 90% for these three.
        QVERIFY(std::reduce(found.explained.begin(), found.explained.end()) > 0.8);
    }

    void class5AGradualChangeShowsAsASlope() {
        const Components found = analysed([](Noise& noise) {
            return [width = 1.0 / 6 + noise.uniform() / 18](double share) {
                return 1 + 0.2 * middleSection(share, width);
            };
        });
        const double outer = meanOver(found.mean, 3, 18);
        COMPARE_NEAR(meanOver(found.mean, 46, 54) / outer, 1.2, 0.01);
        for (const auto& [step, expected] : {std::pair(28U, 1.05), {33U, 1.1}, {38U, 1.15}})
            COMPARE_NEAR(found.mean[step] / outer, expected, 0.015);
    }

    void class6ARushAtEachChangeShowsAsTwoPeaks() {
        const Components found = analysed([](Noise& noise) {
            return [rush = 1.2 + 0.2 * noise.uniform()](double share) {
                return 1 / readPolyline(Numbers{0, 0.25, 0.33, 0.42, 0.58, 0.67, 0.75, 1},
                                        Numbers{1, 1, rush, 0.8, 0.8, rush, 1, 1}, share);
            };
        });
        const double outer = meanOver(found.mean, 3, 20);
        COMPARE_NEAR(meanOver(found.mean, 46, 54) / outer, 1.25, 0.02);
        for (const std::size_t step : {32U, 67U})
            COMPARE_NEAR(found.mean[step] / outer, 0.79, 0.04);
    }

    void class7OppositeChoicesCancelInTheMeanAndFillTheFirstMode() {
        const Components found = analysed([](Noise& noise) {
            const double base = noise.uniform() < 0.5 ? 1.1 : 0.7;
            return [tempo = base + 0.2 * noise.uniform()](double share) {
                return 1 / std::lerp(1, tempo, middleSection(share, 1.0 / 6));
            };
        });
        COMPARE_NEAR(largestDifference(found.mean, Numbers(steps, 1)), 0, 0.07);
        QVERIFY(found.explained[0] > 0.9 && meanOver(found.axes[0], 45, 55) * meanOver(found.axes[0], 0, 20) < 0);
    }

    void aReferenceIsReadInStepsOfItsOwnTime() {
        // The reference takes three quarters of its time over the first stretch, and the other half of its own.
        COMPARE_NEAR(largestDifference(variationAgainst(Numbers{2, 2}, Numbers{3, 1}), Numbers{2.0 / 3, 4.0 / 3}), 0,
                     1e-12);
        COMPARE_NEAR(largestDifference(evenStepsOf(Numbers{3, 1}), Numbers{0, 2.0 / 3, 2}), 0, 1e-12);
        const Rows all = variationsOfPairs({{1, 2, 4}, {2, 2, 3}, {5, 1, 1}}, 100);
        QCOMPARE(std::set(all.begin(), all.end()).size(), 6U);
        QCOMPARE(variationsOfPairs(Rows(50, {1, 2}), 200).size(), 200U);
    }

    void theSplinesSlopeIsExactForACubic() {
        Numbers places(40);
        std::iota(places.begin(), places.end(), 2);
        Numbers values(40);
        std::ranges::transform(places, values.begin(), [](double x) { return x * x * x - 4 * x; });
        COMPARE_NEAR(largestDifference(splineSlopes(places, values, 7, Numbers{2, 10.5, 41}), Numbers{8, 326.75, 5039}),
                     0, 1e-2);
    }
};

const Registration<VariationTest> registration("variation_test");

} // namespace agogic::testing::variation_test

#include "variation_test.moc"
