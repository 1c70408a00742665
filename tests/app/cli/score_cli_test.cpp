#include "tests/support/lesson.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"

#include <QFileInfo>
#include <QTest>
#include <QXmlStreamReader>

namespace agogic::testing::score_cli_test {

class ScoreCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const Study study(48);
        const Take take = Take(study).play(1, 48);
        scratch_.write("take.mid", take.bytes());
        scratch_.write("faster.mid", Take(study, 130).play(1, 48).bytes());
        scratch_.write("beats.csv", wideTable({"A"}, {take.beats}));
        scratch_.write("plain.mid", study.midiScore());
        scratch_.write(
            "study.xml",
            study.musicXml(
                {{1, "<direction><direction-type><words>&lt;script&gt;dolce</words></direction-type></direction>"}}));
    }

    void everyPageIsWrittenAndEveryNoteLinked() {
        const Run done = run("take.mid --score study.xml -o out.svg --comment 2=<b>Sing --json");
        QCOMPARE(keysOf(done.json()), "colour drawn_notes files linked_notes output pages performer skipped warnings");
        QCOMPARE(done.json()["drawn_notes"], 48 * 11);
        QCOMPARE(done.json()["linked_notes"], 48 * 11);
        const QJsonArray files = done.json()["files"].toArray();
        QVERIFY(files.size() > 1 && done.json()["pages"] == files.size() && files[1] == "out-2.svg");
        QVERIFY(QFileInfo::exists(scratch_.path(files.last().toString())));

        QString words;
        QXmlStreamReader svg(scratch_.read("out.svg"));
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::Characters)
                words += svg.text();
            QVERIFY(svg.name() != u"script" && svg.name() != u"image");
        }
        QVERIFY(!svg.hasError() && words.contains("<script>dolce") && words.contains("Bar 2: <b>Sing"));
    }

    void twoRecordingsAreSetAgainstEachOther() {
        const Run done =
            run("take.mid --reference faster.mid --score study.xml --colour tempo-difference -o two.svg --json");
        QCOMPARE(done.json()["colour"], "tempo-difference");
        // The blue of "much slower", on more than the key's one sample.
        QVERIFY(scratch_.read("two.svg").contains("Against faster") && scratch_.read("two.svg").count("#0b4fc2") > 50);
    }

    void aTableThatCountsThroughARepeatHasItsOwnNumbersShown() {
        const Study study;
        scratch_.write("twice.csv", wideTable({"A"}, {Take(study).play(1, 8).play(1, 16).beats}));
        scratch_.write("repeat.xml", study.musicXml({{8, Study::repeatSign}}));
        QCOMPARE(run("twice.csv --score repeat.xml --time last -o twice.svg").status, 0);
        QVERIFY(scratch_.read("twice.svg").contains(">[9]<") && !scratch_.read("twice.svg").contains(">[8]<"));
    }

    void saysWhatItCannotDo_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("beats.csv --score study.xml -o table.pdf") << 0 << "Linked to the analysis: 528";
        QTest::newRow("take.mid --score plain.mid -o a.pdf") << 1 << "plain.mid holds notes but no notation";
        QTest::newRow("take.mid -o a.pdf") << 1 << "has no score";
        QTest::newRow("beats.csv --score study.xml --colour holding -o a.pdf") << 1 << "needs a MIDI take";
        QTest::newRow("take.mid --score study.xml --colour tempo-difference -o a.pdf") << 1 << "--reference";
        QTest::newRow("take.mid faster.mid --score study.xml -o a.pdf") << 2 << "one recording";
        QTest::newRow("take.mid --score study.xml") << 2 << ".pdf or .svg or .png";
        QTest::newRow("take.mid --score study.xml --time 0 -o a.pdf") << 2 << "--time";
        QTest::newRow("take.mid --score study.xml --hide notes -o a.pdf") << 2 << "--hide";
    }

    void saysWhatItCannotDo() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

private:
    [[nodiscard]] Run run(const QString& arguments) const {
        return {scratch_, CLI_PATH, "score --cache cache " + arguments};
    }

    Scratch scratch_;
};

const Registration<ScoreCliTest> registration("score_cli_test");

} // namespace agogic::testing::score_cli_test

#include "score_cli_test.moc"
