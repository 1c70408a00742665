#include "app/jobs/job_runner.h"
#include "tests/support/patience.h"

#include "tests/support/registration.h"
#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>

namespace agogic::testing::job_runner_test {

class JobRunnerTest : public QObject {
    Q_OBJECT

private slots:
    void worksOffTheUiThreadAndDeliversOnIt() {
        QThread* worker = nullptr;
        QThread* receiver = nullptr;
        JobRunner runner;
        runner.start([&](const Job& job) {
            worker = QThread::currentThread();
            job.deliver([&] { receiver = QThread::currentThread(); });
        });
        WAIT_UNTIL(!runner.isBusy());
        QCOMPARE(receiver, thread());
        QVERIFY(worker != nullptr && worker != thread());
    }

    void aNewerJobVoidsAResultThatIsOnItsWay() {
        QStringList results;
        QSemaphore delivered;
        JobRunner runner;
        runner.start([&](const Job& job) {
            job.finish([&] { results.push_back("old"); });
            delivered.release();
        });
        delivered.acquire();
        runner.start([&](const Job& job) { job.finish([&] { results.push_back("new"); }); });
        WAIT_UNTIL(!runner.isBusy());
        QCOMPARE(results, QStringList{"new"});
    }

    void cancellingIsNotFailing() {
        JobRunner runner;
        QSignalSpy progress(&runner, &JobRunner::progressed);
        QSignalSpy failures(&runner, &JobRunner::failed);
        runner.start([](const Job& job) {
            while (true)
                job.monitor().report(0.5);
        });
        WAIT_UNTIL_EQUAL(progress.size(), 2);
        runner.cancel();
        QVERIFY(!runner.isBusy());
        runner.start([](const Job&) { throw std::runtime_error("no room"); });
        WAIT_UNTIL(!runner.isBusy());
        QCOMPARE(failures.size(), 1);
        QCOMPARE(failures[0][0], "no room");
    }
};

const Registration<JobRunnerTest> registration("job_runner_test");

} // namespace agogic::testing::job_runner_test

#include "job_runner_test.moc"
