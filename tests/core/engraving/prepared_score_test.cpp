#include "core/engraving/prepared_score.h"

#include "tests/support/registration.h"
#include "tests/support/score_text.h"

#include <QRegularExpression>
#include <QTest>

namespace agogic::testing::prepared_score_test {

using namespace score_text;

QByteArray preparedText(const QByteArray& score) {
    return engraving::prepare(scoreFrom(score), 100).sections.front().text;
}

/// For each note, the text of its first element of that name, or a dash.
QString eachNote(const QByteArray& text, const QString& name) {
    const QRegularExpression pattern('<' + name + "(?: [^>]*)?>([^<]*)");
    QStringList values;
    for (const QString& each : QString::fromUtf8(text).split(QRegularExpression("<note[ >]")).mid(1)) {
        const QRegularExpressionMatch match = pattern.match(each.section("</note>", 0, 0));
        values.push_back(match.hasMatch() ? match.captured(1) : "-");
    }
    return values.join(u' ');
}

/// Each note's place and pitch, as the reader finds them.
QStringList soundOf(const QByteArray& text) {
    QStringList notes;
    for (const Measure& measure : scoreFrom(text).notation) {
        for (const WrittenNote& each : measure.notes)
            notes.push_back(QString("%1:%2:%3").arg(measure.number).arg(each.position).arg(each.pitch));
    }
    notes.sort();
    return notes;
}

class PreparedScoreTest : public QObject {
    Q_OBJECT

private slots:
    void addsOnlyTheAccidentalsThatAreNeeded() {
        const QByteArray start = "<notations><tied type='start'/></notations>";
        const QByteArray stop = "<notations><tied type='stop'/></notations>";
        const QByteArray text = preparedText(
            solo(measures({opening(4, 4, 1) + note("F#4", 12) + note("F4", 12) + note("F4", 12) + note("F5", 12, start),
                           note("F5", 12, stop) + note("F5", 12) + note("F#4", 12) + note("Bb4", 12),
                           // The second voice has the sharp first, though it comes later in the file.
                           note("G4", 24, in(1)) + note("C#5", 24, in(1)) + backup(48) + note("C#5", 48, in(2))})));
        QCOMPARE(eachNote(text, "accidental"), "- natural - natural - natural - flat - - sharp");
    }

    void beamsByTheMetre_data() {
        QTest::addColumn<QByteArray>("bar");
        QTest::addColumn<QString>("beams");
        const QByteArray eighth = note("C5", 6);
        QTest::newRow("3/4") << opening(3, 4) + eighth.repeated(6) << "begin end begin end begin end";
        QTest::newRow("6/8") << opening(6, 8) + eighth.repeated(6) << "begin continue end begin continue end";
        QTest::newRow("4/4") << opening() + eighth.repeated(6) + note("C5", 9) + note("C5", 3)
                             << "begin continue continue end begin end begin end";
        QTest::newRow("pickup") << opening(3, 4) + eighth.repeated(3) << "- begin end";
        QTest::newRow("song") << opening(1, 4) + note("C5", 6, tag("lyric", tag("text", "la"))).repeated(2) << "- -";
    }

    void beamsByTheMetre() {
        QFETCH(QByteArray, bar);
        QFETCH(QString, beams);
        QCOMPARE(eachNote(preparedText(solo(measures({bar}))), "beam"), beams);
    }

    void addsValuesAndMarksTuplets() {
        const QByteArray text =
            preparedText(solo(measures({opening() + note("C5", 4).repeated(6) + note("D5", 18) + note("E5", 6)})));
        QCOMPARE(eachNote(text, "type"), QString("eighth ").repeated(6) + "quarter eighth");
        QCOMPARE(text.count("<dot/>"), 1);
        QCOMPARE(text.count("<tuplet type=\"start\""), 2);
        QCOMPARE(text.count("<tuplet type=\"stop\""), 2);
    }

    void chordAfterBackupKeepsItsTime() {
        const QByteArray score =
            solo(measures({opening(3, 4) + note("A4", 24, in(1)) + note("C5", 12, in(1)) + backup(12) +
                           note("F4", 12, "<chord/>" + in(2)) + backup(36) + note("C3", 36, in(3, 2))}));
        const QByteArray text = preparedText(score);
        QVERIFY(!text.contains("<chord"));
        QCOMPARE(soundOf(text), soundOf(score));
    }

    void voicesThatShareAStemBecomeChords() {
        const QByteArray up = tag("stem", "up");
        const QByteArray score = solo(measures({opening(2, 4) + note("E5", 12, in(1)) + note("D5", 12, in(1)) +
                                                backup(24) + note("C5", 12, in(2) + up) + note("B4", 6, in(2) + up)}));
        const QByteArray text = preparedText(score);
        QCOMPARE(eachNote(text, "step"), "E C D B");
        QCOMPARE(eachNote(text, "voice"), "1 1 1 2");
        QCOMPARE(soundOf(text), soundOf(score));
    }

    void unprintedNotesLeaveNoBeam() {
        const auto beamed = [](const char* pitch, const char* beam, int voice, bool isShown) {
            return note(pitch, 6, in(voice) + tag("type", "eighth") + tag("beam", beam),
                        isShown ? "" : "print-object='no'");
        };
        const QByteArray text =
            preparedText(solo(measures({opening(3, 8) + beamed("C5", "begin", 1, false) +
                                        beamed("D5", "continue", 1, true) + beamed("E5", "end", 1, true) + backup(18) +
                                        beamed("F4", "begin", 2, false) + beamed("G4", "end", 2, false)})));
        QCOMPARE(eachNote(text, "beam"), "begin end");
        QCOMPARE(soundOf(text), QStringList({"1:0.5:74", "1:1:76"}));
    }

    void movementOpensWithWhatIsInForce() {
        const QByteArray whole = note("C3", 36);
        const QByteArray alto = tag("attributes", tag("clef", tag("sign", "C") + tag("line", 3)));
        const formats::ScoreFile score =
            scoreFrom(solo(measures({opening(3, 4, -2) + whole, alto + whole, whole}) + measures({whole, whole})));
        const std::vector<engraving::ScoreSection> sections = engraving::prepare(score, 100).sections;
        QCOMPARE(sections.size(), 2U);
        QCOMPARE(sections[1].firstMeasure, 3U);
        QVERIFY(sections[0].text.contains("<sign>F</sign>"));
        for (const char* kept : {"<sign>C</sign>", "<fifths>-2</fifths>", "<beats>3</beats>", "<divisions>12<"})
            QVERIFY2(sections[1].text.contains(kept), kept);
        QCOMPARE(engraving::prepare(score, std::nullopt).sections.size(), 1U);
    }

    void takesOnlySensibleNames() {
        const auto namesIn = [](const QByteArray& head) {
            const auto prepared = engraving::prepare(scoreFrom(solo(measures({opening() + note("C4", 48)}), head)), 99);
            return prepared.title + u'|' + prepared.composer;
        };
        const auto by = [](const char* name) { return tag("identification", tag("creator type='composer'", name)); };
        const auto credit = [](const QByteArray& place, const char* words) {
            return tag("credit", tag("credit-words " + place, words));
        };
        QCOMPARE(namesIn(tag("work", tag("work-title", "Sonata")) + tag("movement-title", "Rondo") + by("Ann Bo")),
                 "Sonata: Rondo|Ann Bo");
        QCOMPARE(namesIn(tag("movement-title", "take3.xml") + by("Music21")), "|");
        QCOMPARE(namesIn(credit("justify='center' valign='top' font-size='12'", "Opus 1") +
                         credit("justify='center' valign='top' font-size='24'", "Study") +
                         credit("justify='right' valign='bottom' font-size='12'", "Ann Bo\n(1900)")),
                 "Study|Ann Bo");
    }

    void dynamicsAreNotLyrics() {
        const auto sung = [](const char* words) { return note("C5", 24, tag("lyric", tag("text", words))); };
        QVERIFY(preparedText(solo(measures({opening() + sung("pp") + sung("f")}))).contains("<dynamics><pp/>"));
        QCOMPARE(eachNote(preparedText(solo(measures({opening() + sung("pp") + sung("la")}))), "text"), "pp la");
    }
};

const Registration<PreparedScoreTest> registration("prepared_score_test");

} // namespace agogic::testing::prepared_score_test

#include "prepared_score_test.moc"
