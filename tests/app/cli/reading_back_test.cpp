#include "tests/support/lesson.h"
#include "tests/support/program_run.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::reading_back_test {

namespace {

/// Each break, by its kind and its bars.
QString breaksOf(const QJsonValue& recording) {
    QStringList breaks;
    for (const auto& each : recording["breaks"].toArray()) {
        const QJsonObject gap = each.toObject();
        breaks << QStringLiteral("%1 %2-%3")
                      .arg(gap["kind"].toString())
                      .arg(gap["from_bar"].toInt())
                      .arg(gap["to_bar"].toInt());
    }
    return breaks.join(u", ");
}

} // namespace

class ReadingBackTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const Study study;
        // Ann takes the repeat, and later goes back twice. Bo plays straight through.
        scratch_.write("ann.mid", Take(study).play(1, 4).play(1, 8).wait(2).play(6, 12).wait(1.5).play(12, 16).bytes());
        scratch_.write("bo.mid", Take(study, 80).play(1, 16).bytes());
        scratch_.write("study.xml", study.musicXml({{4, Study::repeatSign}}));
    }

    void anExportKeepsItsRestarts_data() {
        QTest::addColumn<QString>("file");
        for (const char* command : {"onsets", "tempo", "align", "voices", "phrases", "worm"})
            QTest::addRow("%s --csv out.csv", command) << "out.csv";
        for (const char* command : {"onsets", "tempo", "align"})
            QTest::addRow("%s --json", command) << "out.json";
        QTest::newRow("onsets -o out.txt") << "out.txt";
        QTest::newRow("onsets -o out.svl") << "out.svl";
    }

    void anExportKeepsItsRestarts() {
        QFETCH(QString, file);
        const Run written = run(QString(QTest::currentDataTag()) + " ann.mid --score study.xml");
        QVERIFY2(written.status == 0, qPrintable(written.errors));
        scratch_.write("out.json", written.output);
        const Run read = run("onsets --json " + file);
        QVERIFY2(read.status == 0, qPrintable(read.errors));
        QCOMPARE(breaksOf(read.first()), "restart 8-6, restart 12-12");
        QCOMPARE(read.first()["meter"], "3/4");
    }

    void eachPerformerKeepsTheirOwnWay() {
        const QJsonValue before =
            run("onsets ann.mid bo.mid --score study.xml --json --csv both.csv").json()["recordings"];
        const QJsonValue after = run("onsets both.csv --json").json()["recordings"];
        for (const int index : {0, 1}) {
            QCOMPARE(after[index]["performer"], before[index]["performer"]);
            QCOMPARE(after[index]["breaks"], before[index]["breaks"]);
            for (const char* field : {"time", "bar", "beat", "pass"})
                QCOMPARE(column(after[index]["onsets"], field), column(before[index]["onsets"], field));
        }
    }

    void aNewMovementIsNoRestart() {
        QByteArray table = "time,bar,beat,pass,movement\n";
        for (int row = 0; row < 24; ++row)
            table += QStringLiteral("%1,%2,%3,1,%4\n")
                         .arg(0.5 * row + (row < 12 ? 0 : 6))
                         .arg(row % 12 / 3 + 1)
                         .arg(row % 3 + 1)
                         .arg(row / 12 + 1)
                         .toUtf8();
        scratch_.write("suite.csv", table);
        const QJsonValue review = run("review suite.csv --all --json").first();
        QCOMPARE(review["finding_count"], 0);
        QCOMPARE(review["movements"].toArray().size(), 2);
    }

    void aNameWithADotGetsItsSuffix() {
        for (const auto& [command, suffix] : {std::pair("save", ".agogic"), {"align", ".match"}, {"review", ".pdf"}}) {
            QCOMPARE(run(command + QString(" bo.mid --score study.xml -o Op.68.No.3")).status, 0);
            QVERIFY(!scratch_.read(QString("Op.68.No.3") + suffix).isEmpty());
        }
    }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    Scratch scratch_;
};

const Registration<ReadingBackTest> registration("reading_back_test");

} // namespace agogic::testing::reading_back_test

#include "reading_back_test.moc"
