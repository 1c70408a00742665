#include "tests/support/program_run.h"
#include "tests/support/registration.h"
#include "tests/support/rehearsal.h"

#include <QTest>

namespace agogic::testing::practice_cli_test {

class PracticeCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const Study study(32);
        scratch_.write("session.mid", rehearsalOf(study).bytes());
        scratch_.write("whole.mid", Take(study, 200).play(1, 32).bytes());
        scratch_.write("study.xml", study.musicXml());
    }

    // Programs rely on these names. One may be added here, but none changed or taken away.
    void givesAttemptsPassagesAndTheMap() {
        const QJsonValue take = run("practice session.mid study.xml --json --csv attempts.csv -o map.svg").first();
        QVERIFY(take["session"].toBool());
        QCOMPARE(keysOf(take["attempts"][0]),
                 "attempt from from_bar hands movement right_notes slips start stops tempo "
                 "to to_bar to_movement unsteadiness");
        QCOMPARE(keysOf(take["passages"][0]),
                 "attempt_count best_attempt early fastest first_attempt from_bar late left_hand movement right_hand "
                 "seconds slowest text to_bar to_movement trend");
        QCOMPARE(take["attempts"][1]["hands"].toString(), "left");
        QCOMPARE(take["passages"][0]["best_attempt"].toInt(), 9);
        QCOMPARE(column(take["untouched"], "from_bar"), Numbers{25});
        QCOMPARE(take["bars"][8]["attempt_count"].toInt(), 9);
        QCOMPARE(scratch_.read("attempts.csv").count('\n'), 10);
        QVERIFY(scratch_.read("map.svg").contains("Never played: Bars 25 to 32"));
    }

    void twoTakesAreSetAgainstEachOther() {
        QCOMPARE(run("listen whole.mid study.xml --against session.mid --excerpt 3 -o test").status, 0);
        QVERIFY(scratch_.read("test/key.csv").contains("preference,take session.mid,take whole.mid,version"));
        scratch_.write("sheet.csv", "trial,listener,answer\n1,Ann,1\n2,Ann,1\n");
        QVERIFY(run("tally test/key.csv sheet.csv").words().startsWith("There are too few answers yet"));
    }

    void saysWhatIsMissingOrWrong_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("practice whole.mid study.xml") << 0 << "straight through";
        QTest::newRow("practice whole.mid") << 1 << "with its score";
        QTest::newRow("practice whole.mid study.xml -o map.txt") << 2 << ".svg";
        QTest::newRow("listen whole.mid --against smothed -o other") << 2 << "metronomic";
        QTest::newRow("listen whole.mid study.xml --against session.mid --version both -o other") << 2 << "leave out";
    }

    void saysWhatIsMissingOrWrong() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    Scratch scratch_;
};

const Registration<PracticeCliTest> registration("practice_cli_test");

} // namespace agogic::testing::practice_cli_test

#include "practice_cli_test.moc"
