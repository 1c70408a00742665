#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <QStringEncoder>
#include <QTest>

namespace agogic::testing::table_test {

namespace {

/// Twelve beats of 3/4, starting on an upbeat.
const Numbers times{0.52, 1.04, 1.61, 2.125, 2.7, 3.33, 3.85, 4.4, 5.02, 5.58, 6.2, 61.05};

/// In the pattern, T is the time, N the next time, M milliseconds, C the time with a decimal comma, K as a clock,
/// R the bar, B the beat, Z the beat from 0, I the row's index and A an ASAP mark.
QString rows(const QString& pattern) {
    QString text;
    for (int row = 0; row < std::ssize(times); ++row) {
        const double time = times[static_cast<std::size_t>(row)];
        const int beat = (row + 2) % 3;
        const QMap<QChar, QString> fields{
            {u'T', QString::number(time)},
            {u'N', QString::number(row + 1 < std::ssize(times) ? times[static_cast<std::size_t>(row) + 1] : time)},
            {u'M', QString::number(1000 * time)},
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
        QTest::newRow("binary") << QByteArray("\x89PNG\r\n\x1a\n\x01\x02") << "neither";
        QTest::newRow("audio") << QByteArray("RIFF\x24\x01\x02\x03WAVEfmt \x10\x01") << "sound";
        QTest::newRow("a word among the times") << rows("T\n").replace("2.7", "oops").toUtf8() << "line 5: “oops”";
        QTest::newRow("a spreadsheet error is no comment")
            << rows("T\n").replace("2.7", "#DIV/0!").toUtf8() << "line 5";
        QTest::newRow("time runs backwards")
            << rows("T\n").replace("3.85", "3.1").toUtf8() << "line 7: time runs backwards";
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
