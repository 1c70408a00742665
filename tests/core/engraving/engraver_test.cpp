#include "core/engraving/engraver.h"

#include "tests/support/patience.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic.h"

#include <QFile>
#include <QTest>

#include <csignal>
#include <future>

namespace agogic::testing::engraver_test {

using namespace std::chrono_literals;
using engraving::Engraver;
using engraving::EngraverPtr;
using engraving::HelperSettings;

/// A helper that runs the text of each order as a command of the shell.
HelperSettings obedient() {
    return {.command = {"sh", "-c", R"(
        page() { printf 'page %d\n%s' ${#1} "$1"; }
        while read -r kind format width size; do
            [ "$kind" = order ] || continue
            read -r text
            echo begun 0
            eval "$text"
            echo done 0
        done)"}};
}

QByteArrayList pagesFor(Engraver& engraver, const QByteArray& command, std::optional<int> width = {}) {
    QByteArrayList pages;
    engraver.engrave({.text = command + '\n', .systemWidth = width}, {},
                     [&](const QByteArray& page) { pages.push_back(page); });
    return pages;
}

QString failureOf(Engraver& engraver, const QByteArray& command) {
    try {
        pagesFor(engraver, command);
    } catch (const engraving::EngravingError& error) {
        return error.message();
    }
    return {};
}

/// Whether it ends by being cancelled once its first page has come.
bool cancelAtFirstPage(Engraver& engraver, const QByteArray& command) {
    std::stop_source stop;
    try {
        engraver.engrave({.text = command + '\n'}, Monitor(stop.get_token()),
                         [&](const QByteArray&) { stop.request_stop(); });
    } catch (const Cancelled&) {
        return true;
    }
    return false;
}

bool exists(qint64 process) {
    return kill(static_cast<pid_t>(process), 0) == 0;
}

class EngraverTest : public QObject {
    Q_OBJECT

private slots:
    void startsLateAndStaysWarm() {
        EngraverPtr engraver = engraving::makeVerovio(obedient());
        QCOMPARE(engraver->processId(), 0);
        QCOMPARE(pagesFor(*engraver, "page $format; page $width", 90), QByteArrayList({"musicxml", "90"}));
        const qint64 helper = engraver->processId();
        QVERIFY(helper != 0);
        QCOMPARE(pagesFor(*engraver, "printf 'page 6\\nab\\n'; sleep 0.05; printf cde"), QByteArrayList({"ab\ncde"}));
        QCOMPARE(engraver->processId(), helper);
        engraver.reset();
        QVERIFY(!exists(helper));
    }

    void faultCostsOneOrder_data() {
        QTest::addColumn<QByteArray>("command");
        QTest::addColumn<QString>("words");
        QTest::newRow("crash") << QByteArray("page a; kill -9 $$") << "stopped before";
        QTest::newRow("half a page") << QByteArray("printf 'page 99\\nabc'; exit") << "stopped before";
        QTest::newRow("chatter") << QByteArray("echo Hello there") << "no sense";
        QTest::newRow("endless line") << QByteArray("printf %0100d 0; exec sleep 600") << "no sense";
        QTest::newRow("huge page") << QByteArray("echo page 99999999999") << "no sense";
        QTest::newRow("negative size") << QByteArray("echo page -5") << "no sense";
    }

    void faultCostsOneOrder() {
        QFETCH(QByteArray, command);
        QFETCH(QString, words);
        const EngraverPtr engraver = engraving::makeVerovio(obedient());
        const QString failure = failureOf(*engraver, command);
        QVERIFY2(failure.contains(words), qPrintable(failure));
        QCOMPARE(engraver->processId(), 0);
        QCOMPARE(pagesFor(*engraver, "page b"), QByteArrayList({"b"}));
    }

    void hangRunsOutOfTime() {
        HelperSettings settings = obedient();
        settings.timeLimit = 100ms;
        const EngraverPtr engraver = engraving::makeVerovio(settings);
        QVERIFY(failureOf(*engraver, "exec sleep 600").contains("too long"));
        QCOMPARE(engraver->processId(), 0);
    }

    void refusalKeepsTheHelper() {
        const EngraverPtr engraver = engraving::makeVerovio(obedient());
        QVERIFY(failureOf(*engraver, "echo refused 0; continue").contains("cannot read"));
        const qint64 helper = engraver->processId();
        QCOMPARE(pagesFor(*engraver, "page $$"), QByteArrayList({QByteArray::number(helper)}));
    }

    void missingHelperIsNamed() {
        const EngraverPtr engraver = engraving::makeVerovio({.command = {scratch_.path("absent")}});
        QVERIFY(failureOf(*engraver, "").contains("absent, could not be started"));
    }

    void helperThatDiedWhileIdleIsReplaced() {
        const EngraverPtr engraver = engraving::makeVerovio(obedient());
        const int helper = pagesFor(*engraver, "page $$").value(0).toInt();
        QVERIFY(helper > 0);
        kill(helper, SIGKILL);
        QCOMPARE(pagesFor(*engraver, "page b"), QByteArrayList({"b"}));
    }

    void idleHelperIsLetGo() {
        HelperSettings settings = obedient();
        settings.idleLimit = 20ms;
        const EngraverPtr engraver = engraving::makeVerovio(settings);
        const qint64 helper = pagesFor(*engraver, "page $$").value(0).toLongLong();
        WAIT_UNTIL(!exists(helper));
        QCOMPARE(pagesFor(*engraver, "page b"), QByteArrayList({"b"}));
    }

    void cancellingWaitsForNothingAndKeepsTheHelper() {
        HelperSettings settings = obedient();
        settings.restartAfter = 1h;
        const EngraverPtr engraver = engraving::makeVerovio(settings);
        const QByteArray gate = QFile::encodeName(scratch_.path("gate"));
        QVERIFY(cancelAtFirstPage(*engraver, "page a; until [ -e '" + gate + "' ]; do sleep 0.01; done; page stale"));
        const qint64 helper = engraver->processId();
        scratch_.write("gate", "");
        QCOMPARE(pagesFor(*engraver, "page $$"), QByteArrayList({QByteArray::number(helper)}));
    }

    void cancelledOrderHoldsUpNeitherTheNextNorTheEnd() {
        HelperSettings settings = obedient();
        settings.restartAfter = 0ms;
        settings.timeLimit = 1h;
        EngraverPtr engraver = engraving::makeVerovio(settings);
        QVERIFY(cancelAtFirstPage(*engraver, "page a; exec sleep 600"));
        QCOMPARE(pagesFor(*engraver, "page b"), QByteArrayList({"b"}));
        QVERIFY(cancelAtFirstPage(*engraver, "page a; exec sleep 600"));
        const qint64 helper = engraver->processId();
        engraver.reset();
        QVERIFY(!exists(helper));
    }

    void threadsTakeTurns() {
        const EngraverPtr engraver = engraving::makeVerovio(obedient());
        std::vector<std::future<QByteArrayList>> results;
        for (const char* command : {"page a; page a", "page b; page b", "page c; page c"})
            results.push_back(std::async(std::launch::async, [=] { return pagesFor(*engraver, command); }));
        QByteArray all;
        for (std::future<QByteArrayList>& result : results)
            all += result.get().join();
        QCOMPARE(all, "aabbcc");
    }

private:
    Scratch scratch_;
};

const Registration<EngraverTest> registration("engraver_test");

} // namespace agogic::testing::engraver_test

#include "engraver_test.moc"
