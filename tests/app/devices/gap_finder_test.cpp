#include "app/devices/gap_finder.h"
#include "tests/studio/chance.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic.h"

#include <QTest>

#include <numeric>

namespace agogic::testing::gap_finder_test {

namespace {

constexpr double blockSeconds = 0.01;

/// A simulated sound card and the queue behind it.
struct Capture {
    double seconds = 20;
    /// When the program does not run. What the queue cannot hold meanwhile is lost.
    std::vector<std::pair<double, double>> stalls;
    double queueSeconds = 0;
    double startDelay = 0;
    /// How much longer than it claims a block of the card lasts.
    double drift = 0;
    /// So many blocks are handed over at once.
    int chunkBlocks = 1;
    bool reportsOverruns = false;
};

struct Outcome {
    double lostSeconds = 0;
    Numbers gaps;
    /// Of the blocks that lie further than 20 ms from when they were played.
    double misplacedSeconds = 0;
    /// The most that waited to be judged.
    double heldSeconds = 0;
};

Outcome captured(const Capture& capture) {
    Chance chance(1);
    app::GapFinder finder(blockSeconds);
    Outcome outcome;
    Numbers played;
    Numbers gaps;
    double arrival = 0;
    bool hasLost = false;
    for (int block = 0; block * blockSeconds < capture.seconds; ++block) {
        const int chunkEnd = (block / capture.chunkBlocks + 1) * capture.chunkBlocks;
        double ready = chunkEnd * blockSeconds * (1 + capture.drift) + (block > 0 ? capture.startDelay : 0);
        const auto stall =
            std::ranges::find_if(capture.stalls, [&](auto each) { return each.first < ready && ready < each.second; });
        if (stall != capture.stalls.end() && ready > stall->first + capture.queueSeconds) {
            outcome.lostSeconds += blockSeconds;
            hasLost = true;
            continue;
        }
        ready = stall == capture.stalls.end() ? ready : stall->second;
        arrival = std::max(arrival, ready + chance.between(0, 0.003));
        finder.push(1000 + arrival, std::exchange(hasLost, false) && capture.reportsOverruns);
        played.push_back(block * blockSeconds);
        std::ranges::copy(finder.takeGaps(), std::back_inserter(gaps));
        outcome.heldSeconds =
            std::max(outcome.heldSeconds, static_cast<double>(played.size() - gaps.size()) * blockSeconds);
    }
    std::ranges::copy(finder.takeLastGaps(), std::back_inserter(gaps));
    double place = 0;
    for (std::size_t block = 0; block < played.size(); ++block) {
        place += gaps.at(block);
        outcome.misplacedSeconds += std::abs(place - played[block]) > 0.02 ? blockSeconds : 0;
        place += blockSeconds;
    }
    std::ranges::copy_if(gaps, std::back_inserter(outcome.gaps), [](double gap) { return gap != 0; });
    return outcome;
}

} // namespace

class GapFinderTest : public QObject {
    Q_OBJECT

private slots:
    void soundThatIsOnlyLateHasNoGap() {
        for (const Capture& capture : {Capture{},
                                       {.stalls = {{3, 8}}, .queueSeconds = 10},
                                       {.stalls = {{3, 5}, {5.01, 9}, {9.2, 9.5}}, .queueSeconds = 10},
                                       {.startDelay = 1.5},
                                       {.chunkBlocks = 200},
                                       {.seconds = 600, .drift = 3e-4},
                                       {.seconds = 600, .drift = -3e-4}})
            QCOMPARE(captured(capture).gaps, Numbers());
    }

    void soundThatIsOnTimeIsNotHeldBack() { QCOMPARE(captured({}).heldSeconds, 0.0); }

    void aLossIsMeasuredAndPlaced() {
        for (const Capture& capture : {Capture{.stalls = {{3, 3.1}}},
                                       {.stalls = {{3, 9}}, .queueSeconds = 2},
                                       {.stalls = {{3, 3.5}, {3.8, 4}, {12, 13}}},
                                       {.stalls = {{19, 19.5}}},
                                       {.stalls = {{3.005, 3.015}}, .reportsOverruns = true}}) {
            const Outcome outcome = captured(capture);
            QCOMPARE(outcome.gaps.size(), capture.stalls.size());
            COMPARE_NEAR(std::reduce(outcome.gaps.begin(), outcome.gaps.end()), outcome.lostSeconds, 0.003);
            COMPARE_NEAR(outcome.misplacedSeconds, 0, 2 * blockSeconds);
        }
    }
};

const Registration<GapFinderTest> registration("gap_finder_test");

} // namespace agogic::testing::gap_finder_test

#include "gap_finder_test.moc"
