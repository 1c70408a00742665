#include "core/formats/files/folder_listing.h"
#include "core/formats/text/names.h"
#include "core/listening/answer_file.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <QStringEncoder>
#include <QTest>

namespace agogic::testing::table_test {

namespace {

/// Twelve beats of 3/4, starting on an upbeat.
const Numbers times{0.52, 1.04, 1.61, 2.125, 2.7, 3.33, 3.85, 4.4, 5.02, 5.58, 6.2, 61.05};

/// In the pattern, T is the time, N the next time, M milliseconds, C the time with a decimal comma, K as a clock,
/// R the bar, B the beat, Z the beat from 0, I the row's index, A an ASAP mark, E the time 0.6 s later, and
/// F and G the time in sample frames at 44.1 and 48 kHz.
QString rows(const QString& pattern) {
    QString text;
    for (int row = 0; row < std::ssize(times); ++row) {
        const double time = times[static_cast<std::size_t>(row)];
        const int beat = (row + 2) % 3;
        const QMap<QChar, QString> fields{
            {u'T', QString::number(time)},
            {u'N', QString::number(row + 1 < std::ssize(times) ? times[static_cast<std::size_t>(row) + 1] : time)},
            {u'M', QString::number(1000 * time)},
            {u'E', QString::number(time + 0.6)},
            {u'F', QString::number(44100 * time, 'f', 1)},
            {u'G', QLocale(QLocale::English).toString(std::llround(48000 * time))},
            {u'C', QString::number(time).replace(u'.', u',')},
            {u'K', QString::asprintf("%d:%06.3f", static_cast<int>(time / 60), std::fmod(time, 60))},
            {u'R', QString::number((row + 2) / 3)},
            {u'B', QString::number(beat + 1)},
            {u'Z', QString::number(beat)},
            {u'I', QString::number(row)},
            {u'A', beat > 0 ? "b" : (row == 1 ? "db,3/4,-2" : "db")}};
        for (const QChar letter : pattern)
            text += fields.value(letter, letter);
    }
    return text;
}

QString placesOf(const Timeline& timeline) {
    QStringList places;
    for (const double beat : timeline.beats())
        places.push_back(
            QStringLiteral("%1:%2").arg(timeline.bars().placeOf(beat).bar).arg(timeline.bars().placeOf(beat).beat));
    return places.join(u' ');
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void readsEachForm_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<bool>("hasBars");
        const auto form = [](const char* name, const QString& text, bool hasBars) {
            QTest::newRow(name) << text.toUtf8() << hasBars;
        };
        form("bare list", rows("T\n"), false);
        form("bare list, decimal commas", rows("C\r\n"), false);
        form("bare list, old Mac line ends", rows("T\r"), false);
        form("milliseconds", "time (ms)\n" + rows("M\n"), false);
        form("clock times", rows("K\n"), false);
        form("time, bar, beat", "time,bar,beat\n" + rows("T,R,B\n"), true);
        form("no header", rows("T,R,B\n"), true);
        form("other order, byte order mark", QChar(0xFEFF) + QString("Bar,Beat,Time\r\n") + rows("R,B,T\r\n"), true);
        form("German spreadsheet", "Zeit;Takt;Schlag\r\n" + rows("C;R;B\r\n") + ";;\r\n", true);
        form("quoted, with comments", "# my take\n\n\"time\",\"bar\",\"beat\"\n" + rows("\"T\",\"R\",\"B\"\n"), true);
        form("MazurkaBL", ",measure_number,beat_number,pid1\n" + rows("I,R,Z,T\n"), true);
        form("Sonic Visualiser", rows("T,R.B\n"), true);
        form("Audacity points", rows("T\tT\tR.B\n"), true);
        form("Audacity regions", rows("T\tN\t\n"), false);
        form("Audacity, with one long label", rows("T\tT\t\n").replace("2.7\t2.7", "2.7\t5.5"), false);
        form("numbered regions that overlap", rows("T\tE\tI\n"), false);
        form("regions whose numbers have gaps", rows("T\tE\tI0\n"), false);
        form("Audacity, phrases after beats", rows("T\tT\t\n") + "0.5\t0.5\tphrase 1\n70\t70\tphrase 2\n", false);
        form("Audacity, beats among other tracks",
             rows("T\tN\tsteady\n") + rows("T\tT\t\n") + rows("T\tT\tR.B\n") + "3\t5\tcough\n", true);
        form("sample frames", "FRAME,LABEL\n" + rows("F,R.B\n"), true);
        form("sample frames at a named rate", "samples at 48 kHz\tbar\tbeat\n" + rows("G\tR\tB\n"), true);
        form("sample frames beside seconds", "frame,time\n" + rows("F,T\n"), false);
        form("thousands in milliseconds", rows("M\tR\tB\n").replace(QRegularExpression(R"((\d)(\d{3}\t))"), R"(\1,\2)"),
             true);
        form("a pickup counted from 1", "time,bar,beat\n" + rows("T,R,B\n").replace(",0,3", ",0,1"), true);
        form("a pickup labelled 0.1", rows("T,R.B\n").replace(",0.3", ",0.1"), true);
        form("a pickup that a tracker took for a downbeat", rows("T\tB\n").replace("0.52\t3", "0.52\t1"), true);
        form("labels made times of day", rows("T;0R:0B:00\n"), true);
        form("labels made dates", rows("C;0R.0B.2026\n"), true);
        form("labels made months", rows("C;0R. ~B\n").replace("~1", "Jan").replace("~2", "Feb").replace("~3", "Mär"),
             true);
        form("ASAP", rows("T\tT\tA\n"), true);
        form("ASAP, with full stops", rows("T\tT\tA.\n"), true);
        form("pasted with its fence", "```\ntime,bar,beat\n" + rows("T,R,B\n") + "```\n", true);
        QTest::newRow("UTF-16") << QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                                       QString("time\tbar\tbeat\r\n" + rows("T\tR\tB\r\n"))))
                                << true;
    }

    void readsEachForm() {
        QFETCH(QByteArray, bytes);
        QFETCH(bool, hasBars);
        const RecordingPtr recording = scratch_.open(bytes);
        COMPARE_NEAR(largestDifference(recording->knownTimeline().seconds(), times), 0, 1e-9);
        QCOMPARE(recording->meterOrigin, hasBars ? MeterOrigin::File : MeterOrigin::Assumed);
        QCOMPARE(placesOf(recording->knownTimeline()), hasBars ? "0:3 1:1 1:2 1:3 2:1 2:2 2:3 3:1 3:2 3:3 4:1 4:2"
                                                               : "1:1 1:2 1:3 1:4 2:1 2:2 2:3 2:4 3:1 3:2 3:3 3:4");
    }

    void aChosenMetreAndPickupDrawTheBarLines() {
        const RecordingPtr recording = scratch_.open(rows("T\n").toUtf8(), {Meter{3, 4}, 1});
        QCOMPARE(placesOf(recording->knownTimeline()), "0:3 1:1 1:2 1:3 2:1 2:2 2:3 3:1 3:2 3:3 4:1 4:2");
        QCOMPARE(recording->meterOrigin, MeterOrigin::Chosen);
    }

    void barsKeepTheirBeats_data() {
        QTest::addColumn<QString>("places");
        const auto row = [](const char* name, const char* rows, const char* places) {
            QTest::newRow(QByteArray(name) + '\n' + QByteArray(rows).replace(' ', '\n')) << places;
        };
        row("time,bar,beat", "0,1,1 1,1,2 2,2,1 3,2,2 4,2,3 5,2,4 6,3,1 7,3,2 8,3,3 9,3,4 10,4,1",
            "1:3 1:4 2:1 2:2 2:3 2:4 3:1 3:2 3:3 3:4 4:1");
        row("time,bar,beat", "0.5,0,1 1,1,1 1.5,1,1.5 2,1,2 3,1,3 4,2,1 5,2,2 6,2,3 7,3,1",
            "0:3.5 1:1 1:1.5 1:2 1:3 2:1 2:2 2:3 3:1");
        // A long first note is no pickup.
        row("time,bar,beat", "0,0,1 3,1,1 4,1,2 5,1,3 6,2,1 7,2,2 8,2,3 9,3,1", "0:1 1:1 1:2 1:3 2:1 2:2 2:3 3:1");
        row("time,beat", "0.5,1 1,2 1.5,3 2,1 2.5,1 3,2 3.5,3 4,1 4.5,2 5,3",
            "1:1 1:2 1:3 2:1 3:1 3:2 3:3 4:1 4:2 4:3");
        // Two endings under one number.
        row("time,bar,beat", "0,1,1 1,1,2 2,2,1 3,2,2 4,2,1 5,2,2 6,3,1 7,3,2", "1:1 1:2 2:1 2:2 2:1 2:2 3:1 3:2");
        // The notes of a chord are not two downbeats.
        row("time,beat", "0,1 1,2 2,3 3,1 3.02,1 4,2 5,3 6,1 7,2", "1:1 1:2 1:3 2:1 2:2 2:3 3:1 3:2");
    }

    void barsKeepTheirBeats() {
        QFETCH(QString, places);
        QCOMPARE(placesOf(scratch_.open(QTest::currentDataTag())->knownTimeline()), places);
    }

    void sampleFramesWithNoHeadingAreReadWithAWarning() {
        const RecordingPtr recording = scratch_.open(rows("G\tR.B\n").remove(u',').toUtf8());
        COMPARE_NEAR(recording->knownTimeline().seconds()[1], 1.04 * 48000 / 44100, 1e-9);
        QVERIFY(shownTexts(recording->warnings).join(u' ').contains("sample frames at 44,100 Hz"));
    }

    void tracksOfTheSameBeatsArePerformers() {
        const Collection both =
            openPaths({scratch_.write("two.txt", (rows("T\tT\tR.B\n") + rows("E\tE\tR.B\n")).toUtf8())});
        QCOMPARE(both.recordings.at(1)->name, "track 2");
        COMPARE_NEAR(both.recordings[1]->knownTimeline().seconds()[0], 1.12, 1e-9);
    }

    void namesAndNumbersSurviveASpreadsheet() {
        QCOMPARE(nameKey("Zoe\u0308\u00A0 O’Neill–Lee\u200B"), nameKey("zoë o'neill-lee"));
        QVERIFY(nameKey("007") == nameKey("7,0") && nameKey("70") != nameKey("7") && nameKey("Ann") != nameKey("Anne"));
        const std::vector<Answer> answers = readAnswers(
            {scratch_.write("key.csv", "trial,recording,excerpt,test,baseline,version,first,x\n"
                                       "1,a,bars 1-4,abx,original,both,version,2.0\n"
                                       "2,a,bars\u00A01–4,ABX,original,both,Version,1\n"),
             scratch_.write("sheet.csv", "Trial;Listener;Answer\n1,0;Ann\u00A0 Lee;2,00\n02;;1\n1;ann lee;1\n")});
        QCOMPARE(answers.size(), 3U);
        for (const Answer& answer : answers)
            QVERIFY(answer.listener == "Ann Lee" && answer.trial.excerpt == "1-4");
        for (const char* id : {"9058-02", "9058-02-01", "01.02.9058", "2/1/9058"}) {
            const InputFile file = readInput(
                "list.txt", QByteArray("performer\tyear\tpid\nBo\t1980\t9058-01\nAnn\u00A0Lee\t1,990\t") + id + '\n');
            QVERIFY2((std::get<Discography>(file).creditOf("pid9058.02") == Credit{"Ann Lee", 1990}), id);
        }
    }

    void aNameWithADotGetsItsSuffix() {
        QCOMPARE(withSuffix("a.b/Op. 68 No. 3", "pdf"), "a.b/Op. 68 No. 3.pdf");
        QCOMPARE(withSuffix("Ann Jr.", "pdf"), "Ann Jr.pdf");
        QCOMPARE(withSuffix("op68.3.PDF", "pdf"), "op68.3.PDF");
    }

    void unevenOnsetsGiveTheirTrueTempo() {
        const RecordingPtr recording = scratch_.open("time,bar,beat\n0,1,1\n0.375,1,1.75\n0.5,1,2\n1,1,3\n1.5,2,1\n"
                                                     "3,3,1\n3.5,3,2\n4,3,3\n4.5,4,1\n5,4,2\n6,5,1\n");
        COMPARE_NEAR(largestDifference(recording->knownTimeline().tempi(), Numbers(10, 120)), 0, 1e-9);
    }

    void aGapInOneColumnIsLeftOutAndReported() {
        const Collection collection =
            openPaths({scratch_.write("wide.csv", "bar,beat,Ann,Bo\n1,1,0,0\n1,2,0.5,NA\n2,1,1,1.2\n2,2,1.5,1.8\n")});
        QCOMPARE(collection.recordings.size(), 2U);
        QCOMPARE(placesOf(collection.recordings[1]->knownTimeline()), "1:1 2:1 2:2");
        QVERIFY(collection.recordings[0]->warnings.isEmpty());
        QVERIFY(shownTexts(collection.recordings[1]->warnings).join(u' ').contains("line 3"));
    }

    void anEmptyColumnIsReported() {
        const RecordingPtr ann = scratch_.open(QString("bar,beat,Ann,Bo\n" + rows("R,B,T,\n")).toUtf8());
        QCOMPARE(ann->name, "Ann");
        QCOMPARE(shownTexts(ann->warnings), QStringList{"The column “Bo” is empty, and was left out."});
    }

    void refusesWithTheFileAndTheCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        QTest::newRow("a bad first row is no header")
            << rows("T\tT\tA\n").replace("0.52\t0.52", "oops\t0.52").toUtf8() << "line 1";
        QTest::newRow("empty") << QByteArray() << "empty";
        QTest::newRow("only blank lines") << QByteArray(" \n\n") << "empty";
        QTest::newRow("prose") << QByteArray("Dear diary,\ntoday I practised.\n") << "no onset times";
        QTest::newRow("binary") << QByteArray("\x7F\x01\r\n\x1a\n\x01\x02") << "neither";
        QTest::newRow("audio") << QByteArray("RIFF\x24\x01\x02\x03WAVEfmt \x10\x01") << "sound";
        QTest::newRow("a word among the times") << rows("T\n").replace("2.7", "oops").toUtf8() << "line 5: “oops”";
        QTest::newRow("a spreadsheet error is no comment")
            << rows("T\n").replace("2.7", "#DIV/0!").toUtf8() << "line 5";
        QTest::newRow("time runs backwards")
            << rows("T\n").replace("3.85", "3.1").toUtf8() << "line 7: time runs backwards";
        QTest::newRow("a mistyped label starts no track")
            << rows("T\tT\t\n").replace("3.85\t3.85", "0.1\t0.1").toUtf8() << "line 7: time runs backwards";
        QTest::newRow("the frames of a video") << QByteArray("frame\n12\n25\n37\n50\n63\n") << "samples at 48000 Hz";
        QTest::newRow("a bad bar") << QString("time,bar,beat\n" + rows("T,R,B\n")).replace("2.7,2", "2.7,x").toUtf8()
                                   << "line 6";
    }

    void refusesWithTheFileAndTheCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        const Collection collection = openPaths({scratch_.write("take.csv", bytes)});
        QVERIFY(collection.recordings.empty());
        QCOMPARE(collection.skipped.size(), 1U);
        const QString message = collection.skipped[0].message;
        QVERIFY2(message.contains("take.csv") && message.contains(cause), qPrintable(message));
    }

private:
    Scratch scratch_;
};

const Registration<TableTest> registration("table_test");

} // namespace agogic::testing::table_test

#include "table_test.moc"
