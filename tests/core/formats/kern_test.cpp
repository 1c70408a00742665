#include "tests/core/formats/notation_text.h"
#include "tests/support/registration.h"

#include <QTest>

namespace agogic::testing::kern_test {

namespace {

/// With a slash between lines and a comma between fields, each with a space on either side.
QString kern(QString lines) {
    return lines.replace(" / ", "\n").replace(" , ", "\t") + u'\n';
}

ScoreFile oneSpine(const QString& lines) {
    return scoreIn(kern("**kern / " + lines + " / *-"));
}

QString idOf(const WrittenNote& note) {
    return QString::fromStdString(note.id);
}

} // namespace

class KernTest : public QObject {
    Q_OBJECT

private slots:
    void pitchesAndDurationsAreRead() {
        const ScoreFile file =
            oneSpine("*k[f#] / *M4/4 / 4.CC# / 8b- / 12cc / 12fn / 12B-- / 4rcc / = / 3%2f / 3e## / = / 0c");
        QCOMPARE(notesText(file),
                 "37@0+1.5 70@1.5+0.5 72@2+0.333 65@2.33+0.333 57@2.67+0.333 65@4+2.67 66@6.67+1.33 60@8+8");
        QCOMPARE(eachNote(file, [](const WrittenNote& note) { return QString::number(note.alter); }),
                 "1 -1 0 0 -2 0 2 0");
        QCOMPARE(file.encoding, ScoreEncoding::Kern);
        QVERIFY(file.warnings.isEmpty());
    }

    void tiesChordsAndGraceNotesKeepTheirPlaces() {
        QCOMPARE(notesText(oneSpine("*M2/4 / 8qd / 4c e / [4g 8b / = / 2g_ / = / 4g] / 16Qa / 4f")),
                 "60@0+1 62@0+0 64@0+1 67@1+4 71@1+0.5 65@5+1 69@5+0");
    }

    /// Verovio counts empty lines, and takes several tabs for one.
    void idsGiveLineFieldAndPlaceInTheChord() {
        const QString text = kern("!!!COM: Anon /  / **kern , **dynam , **kern / 4C 4r 4E , \tp , 4c / *- , *- , *-");
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            const ScoreFile file = scoreIn(QString(text).replace("\n", lineEnd));
            QCOMPARE(eachNote(file, idOf), "note-L4F1S1 note-L4F1S3 note-L4F3");
            QCOMPARE(file.text, text.toUtf8());
        }
    }

    void spinesSplitJoinAndChangePlaces() {
        const ScoreFile file =
            scoreIn(kern("**kern , **kern / *M2/4 , *M2/4 / * , *^ / 2C , 4g , 2e / . , 4a , . / * , *v , *v / = , = / "
                         "*x , *x / 2b , 2D / = , = / *- , *+ / * , **kern / 2E , 2FF / *- , *-"));
        QCOMPARE(notesText(file), "48@0+2 64@0+2 67@0+1 69@1+1 50@2+2 71@2+2 41@4+2 52@4+2");
        QCOMPARE(
            eachNote(file,
                     [](const WrittenNote& note) { return QStringLiteral("%1/%2").arg(note.staff).arg(note.voice); }),
            "2/5 1/2 1/1 1/1 2/5 1/1 3/9 2/5");
        QVERIFY(file.warnings.isEmpty());
    }

    void aVoiceMayEnterUnderAHeldNote() {
        const ScoreFile file =
            scoreIn(kern("**kern , **kern / *M2/4 , * / 4C , 2c / * , *^ / 4D , . , 4e / *- , *- , *-"));
        QCOMPARE(notesText(file), "48@0+1 60@0+2 50@1+1 64@1+1");
        QVERIFY(file.warnings.isEmpty());
    }

    void aNoteMayBeHeldOverTheBarLine() {
        QCOMPARE(notesText(scoreIn(
                     kern("**kern , **kern / *M2/4 , * / 2C , 4c / . , 2d / = , = / 2D , . / . , 4e / *- , *-"))),
                 "48@0+2 60@0+1 62@1+2 50@2+2 64@3+1");
    }

    void transposingInstrumentsSound() {
        QCOMPARE(pitchesText(scoreIn(kern("**kern , **kern / *ITrd1c2 , *Trd1c2 / 4C , 4d / *- , *-"))), "48 60");
        QCOMPARE(pitchesText(oneSpine("*Trd1c2 / 4d")), "62");
    }

    void barsHaveTheirNumbersAndMetres() {
        const ScoreFile file =
            oneSpine("*M3/4 / 4c / =1 / 2d / =:|!|: / 4e / *M6/8 / =2 / 2.f / =|| / = / 2.g / =7a / *MX / 1a");
        QCOMPARE(barsText(file), "0 1 0 1 1 2 3 7");
        QCOMPARE(file.notation[2].meter, (Meter{3, 4}));
        QCOMPARE(file.notation[3].meter, (Meter{6, 8}));
        QVERIFY(file.notation.back().isUnmetred);
    }

    void theRouteFollowsSignsAndLists_data() {
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("bars");
        const QString plain = " / *>A / =1 / 1c / *>B / =2 / 1d / *>C / =3 / 1e / *>D / =4 / 1f";
        const QString repeated = " / *>A / =1 / 1c / =2:|!|: / *>B / 1d / =:|!";
        QTest::newRow("endings") << "*>A / 1c / =2 / *>A1 / 1d / =3:|! / *>A2 / 1e / =4 / 1f"
                                 << "1 2 1 3 4";
        QTest::newRow("words") << "1c / !LO:TX:a:t=Fine / =2 / !!LO:TX:t=D.C. al Fine / 1d"
                               << "1 2 1";
        QTest::newRow("segno") << "1c / =2 / !LO:TX:t=[segno] / 1d / =3 / !LO:TX:t=D.S. / 1e"
                               << "1 2 3 2 3";
        QTest::newRow("listed repeats") << "*>[A,A,A,B,C,C,D]" + plain << "1 1 1 2 3 3 4";
        QTest::newRow("listed endings") << "*>[A,B,A,C,D]" + plain << "1 2 1 3 4";
        QTest::newRow("three endings") << "*>[A,B,A,C,A,D]" + plain << "1 2 1 3 1 4";
        QTest::newRow("listed coda") << "*>[A,B,B,C,A,D]" + plain << "1 2 2 3 1 4";
        QTest::newRow("listed segno") << "*>[A,B,C,D,B]" + plain << "1 2 3 4 2";
        QTest::newRow("da capo") << "*>[A,A,B,B,A] / *>norep[A,B]" + repeated << "1 1 2 2 1";
        QTest::newRow("da capo with repeats") << "*>[A,A,B,B,A,A]" + repeated << "1 1 2 2 1 1";
        QTest::newRow("norep says less") << "*>norep[A,B]" + repeated << "1 1 2 2";
        QTest::newRow("norep says more") << "*>norep[A,B,A]" + repeated << "1 1 2 2 1";
    }

    void theRouteFollowsSignsAndLists() {
        QFETCH(QString, lines);
        const ScoreFile file = oneSpine("*M4/4 / " + lines);
        QTEST(barsText(file), "bars");
        QVERIFY(file.warnings.isEmpty());
    }

    void markingsAreRead() {
        const ScoreFile file = scoreIn(kern("!!!OMD: Mod&eacute;r&eacute; / **kern , **dynam / *M2/4 , * / *MM72 , * / "
                                            "2c , p / . , < / =2 , =2 / !!LO:REH:t=A / *MM70 , * / "
                                            "!LO:TX:b:i:t=dolce , ! / 4d , [ mf / 4e , > ]] / =3 , =3 / "
                                            "!!LO:TX:t=Lento ([quarter-dot]=40) / 2f;z , . / *- , *-"));
        QCOMPARE(markingTexts(file),
                 (QStringList{"tempo Modéré@0+0", "dynamic p@0+0", "tempo ♩ = 72@0+0", "cresc @1+1", "rehearsal A@2+0",
                              "words dolce@2+0", "dynamic mf@2+0", "dim @3+1", "tempo Lento@4+0", "tempo ♩. = 40@4+0",
                              "fermata @4+2", "dynamic sf@4+0"}));
    }

    void touchAndOrnamentsAreRead() {
        QCOMPARE(signsText(oneSpine("*M4/4 / (4cT / 4dS / 4e)M / 4f' / = / 4c: 4e / 4gyy / 8qa / 2g / = / *cue / 1c")),
                 "_t _s -m . -r -r -cu - -g -c");
    }

    void piecesInOneFileAreMovements() {
        const ScoreFile file =
            scoreIn(kern("!!!OMD: Allegro / **kern / *M2/4 / 2c / == / *- / !!!OMD: Rondo / **kern / 2d / *-"));
        QCOMPARE(file.notation[0].movement.name, "I. Allegro");
        QCOMPARE(file.notation[1].movement.name, "Rondo");
        QCOMPARE(barsText(file), "1 1");
    }

    void flawsAreReported() {
        QVERIFY(englishTexts(oneSpine("*>[A,Z] / *>A / 4c").warnings)[0].toString().contains("order of sections"));
        QVERIFY(englishTexts(scoreIn(kern("**kern / 4c")).warnings)[0].toString().contains("cut short"));
        const ScoreFile uneven =
            scoreIn(kern("**kern , **kern / *M2/4 , * / 8C , 4c / 4D , 4d / = , = / 2E , 2e / *- , *-"));
        QVERIFY(englishTexts(uneven.warnings)[0].toString().contains("line 4"));
        QCOMPARE(notesText(uneven), "48@0+0.5 60@0+1 50@1+1 62@1+1 52@2+2 64@2+2");
    }

    void faultsNameTheirLine() {
        QVERIFY(refusalOf("**kern\t**kern\n4c\n").startsWith("score, line 2: the number of fields is 1"));
        QCOMPARE(refusalOf("**kern\n4c\n4cccccccc\n"), "score, line 3: this pitch is impossible.");
        QCOMPARE(refusalOf("**kern\n1%99999c\n"), "score, line 2: this duration is impossible.");
        QVERIFY(refusalOf("**mens\nsc\n*-\n").contains("no **kern spine"));
    }
};

const Registration<KernTest> registration("kern_test");

} // namespace agogic::testing::kern_test

#include "kern_test.moc"
