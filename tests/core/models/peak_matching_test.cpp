#include "core/models/phrasing/peak_matching.h"
#include "tests/support/synthetic.h"

#include <QTest>
#include <rapidcheck.h>

#include "tests/support/registration.h"
#include <numeric>

namespace agogic::testing::peak_matching_test {

namespace {

PeakMatching match(const Numbers& first, const Numbers& second, Priors priors = Priors::Paper) {
    Numbers places(first.size());
    std::iota(places.begin(), places.end(), 0);
    return matchPeaks({places, first}, {places, second}, priors);
}

double pairCost(const Numbers& f, const Peak& a, const Numbers& g, const Peak& b) {
    double gap = 0;
    double moving = 0;
    for (std::size_t i = 0; i < f.size(); ++i) {
        gap += (i >= a.first && i <= a.last ? f[i] / a.area : 0) - (i >= b.first && i <= b.last ? g[i] / b.area : 0);
        moving += std::abs(gap);
    }
    return 2.0 / 3 * std::min(a.area, b.area) * moving + std::abs(a.area - b.area);
}

/// Tries every matching that keeps the order.
double cheapest(const Numbers& f, std::span<const Peak> as, const Numbers& g, std::span<const Peak> bs) {
    double best = as.empty() && bs.empty() ? 0 : INFINITY;
    if (!as.empty())
        best = std::min(best, as[0].area + cheapest(f, as.subspan(1), g, bs));
    if (!bs.empty())
        best = std::min(best, bs[0].area + cheapest(f, as, g, bs.subspan(1)));
    if (!as.empty() && !bs.empty())
        best = std::min(best, pairCost(f, as[0], g, bs[0]) + cheapest(f, as.subspan(1), g, bs.subspan(1)));
    return best;
}

} // namespace

class PeakMatchingTest : public QObject {
    Q_OBJECT

private slots:
    void aNearPeakIsMovedAndAFarOneDestroyed() {
        const PeakMatching matching = match({0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0.5}, {0, 0, 0.75, 0, 0, 0, 1, 0, 0, 0, 0});
        QCOMPARE(matching.links.size(), 3U);
        QCOMPARE(std::ranges::count_if(matching.links, &PeakLink::isMatched), 1);
        COMPARE_NEAR(matching.links[0].cost, 2.0 / 3 * 0.75 + 0.25, 1e-12);
        COMPARE_NEAR(matching.distance, 0.75 + 1 + 0.5, 1e-12);
    }

    void twoEndsWithAShallowValleyBetweenThemAreMatchedApart() {
        const Numbers fused{0, 0.1, 0.6, 0.1, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02, 0.1, 0.6, 0.1, 0};
        const Numbers apart{0, 0.1, 0.6, 0.1, 0, 0, 0, 0, 0, 0, 0.1, 0.6, 0.1, 0};
        const PeakMatching matching = match(fused, apart, Priors::Adaptive);
        QCOMPARE(matching.links.size(), 2U);
        QVERIFY(std::ranges::all_of(matching.links, &PeakLink::isMatched));
        QVERIFY(matching.distance < 0.25);
        QVERIFY(!std::ranges::all_of(match(fused, apart).links, &PeakLink::isMatched));
    }

    void theAdaptiveDistanceDoesNotGrowWithTheMusic() {
        const auto twice = [](Numbers profile) {
            const Numbers again = profile;
            profile.insert(profile.end(), again.begin(), again.end());
            return profile;
        };
        const Numbers first{0, 1, 0, 0, 0, 0, 1, 0, 0, 0};
        const Numbers second{0, 1, 0, 0, 0, 0, 0, 0, 0, 0};
        COMPARE_NEAR(match(first, second, Priors::Adaptive).distance, 1.0 / 3, 1e-12);
        COMPARE_NEAR(match(twice(first), twice(second), Priors::Adaptive).distance, 1.0 / 3, 1e-12);
        COMPARE_NEAR(match(twice(first), twice(second)).distance, 2, 1e-12);
    }

    void distanceIsTheCheapestOfAllMatchings() {
        QVERIFY(rc::check([](std::uint64_t seed) {
            Noise noise(seed);
            std::array<Numbers, 2> profiles{Numbers(18), Numbers(18)};
            for (Numbers& profile : profiles)
                std::ranges::generate(profile, [&] { return noise.uniform() < 0.45 ? noise.uniform() : 0; });
            const Numbers& f = profiles[0];
            const Numbers& g = profiles[1];
            RC_ASSERT(std::abs(match(f, g).distance - cheapest(f, findPeaks(f), g, findPeaks(g))) < 1e-9);
            RC_ASSERT(std::abs(match(f, g).distance - match(g, f).distance) < 1e-9);
            RC_ASSERT(match(f, f).distance < 1e-9);
        }));
    }
};

const Registration<PeakMatchingTest> registration("peak_matching_test");

} // namespace agogic::testing::peak_matching_test

#include "peak_matching_test.moc"
