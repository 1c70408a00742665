#include "app/devices/ring.h"
#include "app/playback/mailbox.h"
#include "app/playback/timed_output.h"
#include "core/base/parallel.h"
#include "core/comparison/compare_each.h"
#include "core/import/cache/result_cache.h"
#include "tests/support/lesson.h"
#include "tests/support/patience.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic_pianists.h"
#include <QTest>
#include <thread>

namespace agogic::testing::threads_test {

class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void aRingLosesAndReordersNothing() {
        constexpr int count = 20000;
        Ring<int> ring(8);
        const std::jthread writer([&] {
            for (int next = 0; next < count; std::this_thread::yield()) {
                if (int* room = ring.back()) {
                    *room = next++;
                    ring.push();
                }
            }
        });
        int inOrder = 0;
        for (int read = 0; read < count; std::this_thread::yield()) {
            if (const int* oldest = ring.front()) {
                inOrder += *oldest == read++ ? 1 : 0;
                ring.pop();
            }
        }
        QCOMPARE(inOrder, count);
    }

    void aMailboxGivesWholeMessagesAndTheLast() {
        constexpr std::size_t count = 20000;
        Mailbox<std::vector<std::size_t>> mailbox;
        const std::jthread writer([&] {
            for (std::size_t number = 1; number <= count; ++number)
                mailbox.post(std::vector<std::size_t>(16, number));
        });
        bool isSound = true;
        for (std::size_t latest = 0; latest < count; std::this_thread::yield()) {
            mailbox.collect();
            if (const std::vector<std::size_t>& message = mailbox.latest(); !message.empty()) {
                isSound = isSound && message.front() >= latest && message.front() == message.back();
                latest = message.front();
            }
        }
        QVERIFY(isSound);
    }

    void anOutputTakesUpTheLastOfManyControls() {
        constexpr unsigned lastCue = 300;
        const std::unique_ptr<Output> output = openSilentOutput();
        for (unsigned cue = 1; cue <= lastCue; ++cue) {
            auto sequence = std::make_shared<PlaybackSequence>();
            sequence->messages.assign(50, {0, MidiMessage::make(MidiMessage::NoteOn, 0, 60, 80)});
            output->post({.sequence = sequence, .playing = true, .cue = cue, .endSeconds = 100});
            QVERIFY(output->progress().cue <= cue);
            std::this_thread::sleep_for(std::chrono::microseconds(200));
        }
        WAIT_UNTIL_EQUAL(output->progress().cue, lastCue);
    }

    void takesArePlacedAtOnceAsOneByOne() {
        const Study study(8);
        std::vector<SourceRequest> requests{{scratch_.write("study.xml", study.musicXml())}};
        for (int number = 0; number < 6; ++number)
            requests.push_back(
                {scratch_.write(QString::number(number) + ".mid", Take(study, 80 + 5 * number).play(1, 8).bytes())});
        const Collection atOnce = openFiles(requests, {}, Monitor({}, [](double) {}), {.threads = 4});
        QCOMPARE(atOnce.recordings.size(), 6U);
        QVERIFY(std::ranges::equal(atOnce.recordings, openFiles(requests, {}, {}, {.threads = 1}).recordings, {},
                                   &Recording::timeline, &Recording::timeline));
    }

    void piecesAreComparedAtOnceAsOneByOne() {
        const std::vector<RecordingPtr> recordings =
            openPaths({scratch_.write("t.csv", Pianists(4, 24).table())}).recordings;
        const ComparisonPtr alone = compare({.recordings = recordings, .threads = 1}, {});
        std::vector<Rows> distances(3);
        compareEach(std::vector<ComparisonRequest>(3, {.recordings = recordings}), 3, {},
                    [&](std::size_t index, const Applicable<ComparisonPtr>& each) {
                        distances[index] = each.orThrow()->clustering->distances;
                    });
        QVERIFY(distances == std::vector(3, alone->clustering->distances));
    }

    void aSharedCacheNeverGivesHalfAResult() {
        const ResultCache cache(scratch_.path("cache"), 50000);
        std::atomic<int> found = 0;
        std::atomic<int> wrong = 0;
        forEachInParallel(200, 4, {}, [&](std::size_t index, const Monitor&) {
            const QByteArray key = QByteArray::number(static_cast<int>(index % 7));
            cache.write(key, key.repeated(10000));
            if (const std::optional<QByteArray> result = cache.read(key))
                ++(result == key.repeated(10000) ? found : wrong);
        });
        QVERIFY(found > 0 && wrong == 0);
    }

private:
    Scratch scratch_;
};

const Registration<ThreadsTest> registration("threads_test");

} // namespace agogic::testing::threads_test

#include "threads_test.moc"
