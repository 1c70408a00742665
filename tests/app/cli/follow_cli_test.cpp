#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"

#include <QTest>

namespace agogic::testing::follow_cli_test {

class FollowCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        scratch_.write("take.mid", take_.bytes());
        scratch_.write("study.xml", study_.musicXml());
        scratch_.write("times.csv", wideTable({"Ann"}, {timesOf(Numbers(47, 100))}));
        writeSamples(scratch_.path("take.wav"), recordingOf(Take(study_).play(1, 8).performance()), 16000);
    }

    // Programs rely on these names. One may be added here, but none changed or taken away.
    void givesAStepForEachNote() {
        const QJsonValue steps = run("follow take.mid --score study.xml --json --csv steps.csv").first()["steps"];
        QCOMPARE(keysOf(steps[0]), "bar jumped pitch position tempo time wrong");
        QCOMPARE(column(steps, "position").size(), take_.keys.size());
        QCOMPARE(column(steps, "position").front(), 0);
        QCOMPARE(column(steps, "position").back(), 35.5);
        QCOMPARE(scratch_.read("steps.csv").count('\n'), std::ssize(take_.keys) + 1);
        const Numbers heard = column(run("follow take.wav --score study.xml --json").first()["steps"], "bar");
        QVERIFY(std::ranges::count(heard, 1) > 0 && std::ranges::count(heard, 8) > 0);
    }

    void saysWhatHappenedOrIsMissing_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("follow take.mid --score study.xml") << 0 << "found in bar 5";
        QTest::newRow("follow take.mid") << 1 << "--score";
        QTest::newRow("follow times.csv") << 1 << "only a MIDI take or an audio recording";
    }

    void saysWhatHappenedOrIsMissing() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    Study study_;
    Take take_ = Take(study_).play(1, 8).wait(2).play(5, 12);
    Scratch scratch_;
};

const Registration<FollowCliTest> registration("follow_cli_test");

} // namespace agogic::testing::follow_cli_test

#include "follow_cli_test.moc"
