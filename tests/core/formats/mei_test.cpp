#include "tests/core/formats/notation_text.h"
#include "tests/support/registration.h"

#include <QRegularExpression>
#include <QTest>

namespace agogic::testing::mei_test {

namespace {

/// "{c4/8 tie='i'}" is short for a note with that name, octave and duration.
QString meiOf(QString body) {
    body.replace(QRegularExpression(R"(\{(\w)(\d)/(\d+)([^}]*)\})"), R"(<note pname='\1' oct='\2' dur='\3'\4/>)");
    body.replace(QRegularExpression(R"(\{(\w)(\d)([^}]*)\})"), R"(<note pname='\1' oct='\2'\3/>)");
    return "<mei "
           "xmlns='http://www.music-encoding.org/ns/mei'><meiHead><incip><score><measure/></score></incip></meiHead>\n"
           "<music><body>" +
           body + "</body></music></mei>";
}

QString movement(const QString& section, const QString& definition = {}, const QString& label = {}) {
    return "<mdiv label='" + label + "'><score><scoreDef meter.count='2' meter.unit='4' " + definition +
           "><staffGrp><staffDef n='1'/></staffGrp></scoreDef><section>" + section + "</section></score></mdiv>";
}

QString bar(const QString& layer, const QString& controls = {}, const QString& attributes = {}) {
    return "<measure " + attributes + "><staff n='1'><layer>" + layer + "</layer></staff>" + controls + "</measure>";
}

ScoreFile scoreOf(const QString& section, const QString& definition = {}) {
    return scoreIn(meiOf(movement(section, definition)));
}

} // namespace

class MeiTest : public QObject {
    Q_OBJECT

private slots:
    void accidentalsHoldForTheirBarAndThroughTies() {
        const QString section =
            bar("{f4/8}{f4/8 accid='n'}{f5/8}{f4/8 tie='i'}") + bar("{f4/8}{f4/8}{g4/8 accid.ges='f'}{g4/8}") +
            bar("{c4/4}{c4/4}</layer><layer><space dur='8'/><note pname='c' oct='4' dur='8'><accid accid='x'/></note>");
        for (const char* key : {"key.sig='1s'", "keysig='1s'"})
            QCOMPARE(pitchesText(scoreOf(section, key)), "66 65 78 65 66 66 67 60 62 62");
    }

    void keysAndMetresChange() {
        const ScoreFile file =
            scoreOf(bar("{b4/4}<keySig sig='2f'/>{b4/4}") + bar("{e4/2}") +
                    "<scoreDef><keySig sig='0'/><meterSig count='3+2' unit='8'/></scoreDef>" + bar("{e4/2}{e4/8}"));
        QCOMPARE(pitchesText(file), "71 70 63 64 64");
        QCOMPARE(file.notation[0].notes[1].alter, -1);
        QCOMPARE(file.notation[2].meter, (Meter{5, 8}));
        QCOMPARE(file.encoding, ScoreEncoding::Mei);
    }

    void tupletsAreReadInEveryForm_data() {
        QTest::addColumn<QString>("measure");
        QTest::newRow("element") << bar("<tuplet num='3' numbase='2'><beam>{c4/8}{d4/8}{e4/8}</beam></tuplet>{f4/4}");
        QTest::newRow("no base") << bar("<tuplet num='3'>{c4/8}{d4/8}{e4/8}</tuplet>{f4/4}");
        const QString span = "<tupletSpan num='3' numbase='2' startid='#a' endid='#b'/>";
        QTest::newRow("span") << bar("{c4/8 xml:id='a'}{d4/8}{e4/8 xml:id='b'}{f4/4}", span);
        QTest::newRow("both") << bar(
            "<tuplet num='3' numbase='2'>{c4/8 xml:id='a'}{d4/8}{e4/8 xml:id='b'}</tuplet>{f4/4}", span);
        QTest::newRow("marks") << bar("{c4/8 tuplet='i1'}{d4/8 tuplet='m1'}{e4/8 tuplet='t1'}{f4/4}");
        QTest::newRow("fitted") << bar(
            "{c4/16 tuplet='i1'}{d4/16}{e4/16 tuplet='t1'}{f4/4}</layer><layer><rest dur='2'/>");
        QTest::newRow("pulses") << bar("{c4/8 dur.ppq='2'}{d4/8 dur.ppq='2'}{e4/8 dur.ppq='2'}{f4/4 dur.ppq='6'}");
    }

    void tupletsAreReadInEveryForm() {
        QFETCH(QString, measure);
        QCOMPARE(notesText(scoreOf(measure, "ppq='6'")), "60@0+0.333 62@0.333+0.333 64@0.667+0.333 65@1+1");
    }

    void chordsGracesAndTiesKeepTheirPlaces() {
        QCOMPARE(notesText(scoreOf(
                     bar("{d4/8 grace='acc'}<chord dur='4' dots='1'>{c4}{e4}</chord>{g4/8 xml:id='a' accid='s'}",
                         "<tie startid='#a' endid='#b'/>") +
                     bar("{g4/4 xml:id='b'}<fTrem>{a4/4}{b4/4}</fTrem>"))),
                 "60@0+1.5 62@0+0 64@0+1.5 68@1.5+1.5 69@3+0.5 71@3.5+0.5");
    }

    void stavesCountFromTheTopAndSound() {
        const ScoreFile file =
            scoreIn(meiOf("<mdiv><score><scoreDef meter.sym='cut'><staffGrp><staffDef n='7' trans.semi='-2'/><staffDef "
                          "n='2'/></staffGrp></scoreDef><section>"
                          "<measure><staff n='2'><layer>{c3/2}{e4/2 staff='7'}</layer></staff><staff "
                          "n='7'><layer>{d5/4}{d5/4}{d5/4 oct.ges='6'}{d5/4}</layer></staff>"
                          "<octave staff='7' tstamp='1.5' tstamp2='0m+1.5' dis='15' "
                          "dis.place='below'/></measure></section></score></mdiv>"));
        QCOMPARE(eachNote(file,
                          [](const WrittenNote& note) {
                              return QStringLiteral("%1:%2/%3").arg(note.pitch).arg(note.staff).arg(note.voice);
                          }),
                 "48:2/5 72:1/1 48:1/1 64:1/5 84:1/1 72:1/1");
    }

    void shorthandIsWrittenOut() {
        const ScoreFile file =
            scoreOf(bar("{c4/4}<beatRpt/>") + bar("<mRpt/>") + bar("<mRest/>") + bar("<multiRest num='3'/>") +
                    bar("{d4/4 xml:id='a'}{d4/4 xml:id='b'}", "<tie startid='#a' endid='#b'/>", "xml:id='m'") +
                    "<measure copyof='#m'/>");
        QCOMPARE(notesText(file), "60@0+1 60@1+1 60@2+1 60@3+1 62@12+2 62@14+2");
        QCOMPARE(barsText(file), "1 2 3 4 7 8");
        QVERIFY(!file.text.contains("copyof"));
    }

    void oneReadingIsPlayed() {
        const ScoreFile file = scoreOf(
            bar("<app><lem>{c4/4}</lem><rdg>{d4/4}</rdg></app><choice><sic>{e4/8}</sic><corr>{f4/8}</corr></choice>"
                "<del>{g4/8}</del><supplied>{a4/8}</supplied>"));
        QCOMPARE(notesText(file), "60@0+1 65@1+0.5 69@1.5+0.5");
        // The engraver draws the first.
        QVERIFY(file.text.indexOf("<corr>") < file.text.indexOf("<sic>"));
    }

    void everyNoteHasItsOwnIdInTheText() {
        const auto idOf = [](const WrittenNote& note) { return QString::fromStdString(note.id); };
        const ScoreFile file = scoreOf(bar("{c4/8 xml:id='a'}{d4/8}{e4/8 xml:id='a'}{f4/8 xml:id='agogic-1'}"));
        QCOMPARE(eachNote(file, idOf), "a agogic-2 agogic-3 agogic-1");
        const ScoreFile again = scoreIn(file.text);
        QCOMPARE(eachNote(again, idOf), eachNote(file, idOf));
        QCOMPARE(again.text, file.text);
    }

    void aPrefixChangesNothing() {
        const QString text =
            meiOf(movement(bar("{c4/2}"))).replace(QRegularExpression("<(/?)"), R"(<\1m:)").replace("xmlns", "xmlns:m");
        QCOMPARE(notesText(scoreIn(text)), "60@0+2");
    }

    void theRouteFollowsSignsAndExpansions() {
        const QString plain = bar("{c4/2}");
        QCOMPARE(
            barsText(scoreOf(plain + bar("{c4/2}", {}, "left='rptstart'") + "<ending n='1-2'>" +
                             bar("{c4/2}", {}, "right='rptend'") + "</ending><ending n='3'>" + plain + "</ending>")),
            "1 2 3 2 3 2 4");
        QCOMPARE(barsText(scoreOf(plain + bar("{c4/2}", "<repeatMark func='segno'/><dir>Fine</dir>") +
                                  bar("{c4/2}", "<repeatMark func='dalSegno'/>"))),
                 "1 2 3 2");
        QCOMPARE(barsText(scoreOf("<expansion plist='#a #a #b #a'/><section xml:id='a'>" + plain +
                                  "</section><section xml:id='b'>" + plain + "</section>")),
                 "1 1 2 1");
    }

    void divisionsAreMovements() {
        const ScoreFile file = scoreIn(meiOf(movement(bar("{b4/2}"), "keysig='1f'", "Prelude") +
                                             movement(bar("{b4/4}") + bar("{b4/2}", {}, "right='rptend'"))));
        QCOMPARE(barsText(file), "1 0 1 0 1");
        QCOMPARE(pitchesText(file), "70 71 71 71 71");
        QCOMPARE(file.notation[0].movement.name, "Prelude");
        QCOMPARE(file.notation[1].movement.name, "II");
    }

    void partsSoundTogether() {
        const QString part = "<part><staffDef n='1' meter.count='2' meter.unit='4'/><section>%1</section></part>";
        const ScoreFile file =
            scoreIn(meiOf("<mdiv><parts>" + part.arg(bar("{e4/2}")) + part.arg(bar("{c4/2}")) + "</parts></mdiv>"));
        QCOMPARE(notesText(file), "60@0+2 64@0+2");
        QCOMPARE(file.notation[0].notes[1].staff, 2);
    }

    void markingsAreRead() {
        const ScoreFile file = scoreOf(
            bar("{c4/4}{d4/4 xml:id='a'}",
                "<tempo mm='60' mm.unit='4' mm.dots='1'>Ruhig</tempo><dynam tstamp='1'><rend>p</rend> dolce</dynam>"
                "<hairpin form='cres' startid='#a' tstamp2='1m+1.5'/>") +
            bar("{e4/2}", "<reh><rend>B</rend></reh><fermata staff='1' tstamp='1'/><dir tstamp='2'>dim.</dir>"));
        QCOMPARE(markingTexts(file),
                 (QStringList{"tempo Ruhig@0+0", "tempo ♩. = 60@0+0", "dynamic p@0+0", "words dolce@0+0",
                              "cresc @1+1.5", "rehearsal B@2+0", "fermata @2+2", "dim dim.@3+0"}));
    }

    void touchAndOrnamentsAreRead() {
        QCOMPARE(signsText(scoreOf(bar("{c4/8 xml:id='a'}{d4/8}{e4/8 xml:id='b'}{f4/8 artic='stacc'}",
                                       "<slur startid='#a' endid='#b'/><trill startid='#a'/><turn staff='1' "
                                       "tstamp='1.5'/><mordent startid='#b'/>") +
                                   bar("<chord xml:id='c' dur='8' slur='i1'>{c4}{e4}</chord><bTrem>{g4/8 "
                                       "slur='t1'}</bTrem>{a4/4 visible='false'}",
                                       "<arpeg plist='#c'/>") +
                                   bar("{c4/2 cue='true'}"))),
                 "_t _s -m . _r _r -z -cu -c");
    }

    void faultsAreNamed() {
        const auto refusal = [](const QString& section) { return refusalOf(meiOf(movement(section)).toUtf8()); };
        QCOMPARE(refusal(bar("{c4/0}")), "score, line 2: this duration is impossible.");
        QCOMPARE(refusal(bar("{b9/4}")), "score, line 2: this pitch is impossible.");
        QVERIFY(refusal("<staff><layer>{c4}</layer></staff>").contains("no measures"));
        QVERIFY(refusal("<section xml:id='a'><section copyof='#a'/></section>").contains("copy of itself"));
        QVERIFY(refusal("<measure copyof='#a'/>").contains("not in the file"));
    }

    void copiesOfCopiesMeetALimit() {
        QString doubling = "<section xml:id='s0' label='" + QString(100'000, u'x') + "'/>";
        for (int level = 1; level < 40; ++level)
            doubling +=
                QStringLiteral("<section xml:id='s%1'><section copyof='#s%2'/><section copyof='#s%2'/></section>")
                    .arg(level)
                    .arg(level - 1);
        QVERIFY(refusalOf(meiOf(movement(doubling)).toUtf8()).contains("64"));
    }
};

const Registration<MeiTest> registration("mei_test");

} // namespace agogic::testing::mei_test

#include "mei_test.moc"
