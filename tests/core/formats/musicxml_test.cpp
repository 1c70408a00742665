#include "core/music/unfolding.h"
#include "core/reports/alignment_report.h"
#include "tests/support/synthetic.h"

#include <QStringEncoder>
#include <QTest>

#include "tests/support/registration.h"
#include <zip.h>

namespace agogic::testing::musicxml_test {

namespace {

QString note(QChar step, int eighths, const QString& before = {}, const QString& after = {}) {
    return QStringLiteral("<note>%1<pitch><step>%2</step><octave>4</octave></pitch><duration>%3</duration>%4</note>")
        .arg(before, step, QString::number(eighths), after);
}

QString partwise(const QStringList& measures) {
    return "<?xml version=\"1.0\"?>\n<score-partwise><part "
           "id=\"P1\"><measure><attributes><divisions>2</divisions><time>"
           "<beats>3</beats><beat-type>4</beat-type></time></attributes>\n" +
           measures.join("</measure>\n<measure>") + "</measure></part></score-partwise>";
}

/// Bars parted by spaces: each a note name for three quarter notes, and then signs. [ and ] are repeat signs, } one
/// for three times, digits are endings, S and Q the segno and coda signs, and words follow a colon.
QString shorthand(const QString& bars) {
    QStringList measures;
    for (const QString& bar : bars.split(u' ')) {
        QString xml = note(bar[0], 2).repeated(3);
        for (const QChar sign : bar.mid(1).section(u':', 0, 0)) {
            const QMap<QChar, QString> elements{
                {u'[', R"(<barline><repeat direction="forward"/></barline>)"},
                {u']', R"(<barline><repeat direction="backward"/></barline>)"},
                {u'}', R"(<barline><repeat direction="backward" times="3"/></barline>)"},
                {u'S', "<direction><direction-type><segno/></direction-type></direction>"},
                {u'Q', "<direction><direction-type><coda/></direction-type></direction>"}};
            const QString bracket =
                R"(<barline><ending number="%1" type="start"/></barline><barline><ending number="%1" type="stop"/></barline>)";
            xml += sign.isDigit() ? bracket.arg(sign) : elements.value(sign);
        }
        if (bar.contains(u':'))
            xml += "<direction><direction-type><words>" + bar.section(u':', 1).replace(u'_', u' ') +
                   "</words></direction-type></direction>";
        measures.push_back(xml);
    }
    return partwise(measures);
}

QString letterOf(int pitch) {
    return QString("C D EF G A B")[pitch % 12];
}

QString textOf(const Notation& notation) {
    QStringList words;
    for (const WrittenNote& each : notesAlong(notation, routeThrough(notation))) {
        if (!each.isCue)
            words.push_back(QStringLiteral("%1@%2+%3").arg(letterOf(each.pitch)).arg(each.position).arg(each.length));
    }
    return words.join(u' ');
}

} // namespace

class MusicXmlTest : public QObject {
    Q_OBJECT

private slots:
    void followsTheSigns_data() {
        QTest::addColumn<QString>("written");
        QTest::addColumn<QString>("skipped");
        const auto row = [](const char* bars, const char* written, const char* skipped) {
            QTest::newRow(bars) << written << skipped;
        };
        row("C D] E", "CDCDE", "CDE");
        row("C D[} E", "CDDDE", "CDE");
        row("C] D] E", "CCDDE", "CDE");
        row("C D1] E2 F G]", "CDCEFGFG", "CEFG");
        row("C D1] E2] F3 G", "CDCECFG", "CFG");
        row("C D1] E", "CDCE", "CE");
        row("C] D:Fine E:D.C._al_Fine", "CCDECD", "CDECD");
        row("C D1] E2:Fine F:Da_Capo", "CDCEFCE", "CEFCE");
        row("C DS:To_Coda E:D.S._al_Coda FQ G[]", "CDEDFGG", "CDEDFG");
        row("C DQ E:D.C._al_Coda FQ", "CDECDF", "CDECDF");
        row("C D1:D.C. E2 F", "CDCEF", "CDCEF");
        row("C D:senza_D.C. E", "CDE", "CDE");
        row("CS D:D.S. ES F:D.S.", "CDCDEFEF", "CDCDEFEF");
        row("C] D:Fine E:D.C._con_ripetizione", "CCDECCD", "CDECD");
        row("C:sempre_fine_e_dolce D:D.S. E", "CDE", "CDE");
    }

    void followsTheSigns() {
        const Notation notation = read(shorthand(QTest::currentDataTag()).toUtf8());
        const auto barsOf = [&](const Route& route) {
            QString letters;
            for (const std::size_t index : route)
                letters += letterOf(notation[index].notes.at(0).pitch);
            return letters;
        };
        QTEST(barsOf(likelyRoutes(notation).front()), "written");
        QTEST(barsOf(likelyRoutes(notation).back()), "skipped");
    }

    void readsPickupsChordsVoicesTiesAndGraceNotes() {
        const QString xml =
            partwise({"<note><rest/><duration>1</duration></note>" + note(u'G', 1),
                      note(u'D', 0, "<grace/>") + note(u'C', 4) + note(u'E', 4, "<chord/>") +
                          note(u'A', 2, {}, "<tie type=\"start\"/>") + "<backup><duration>6</duration></backup>" +
                          note(u'C', 2) + note(u'F', 2, "<cue/>", "<voice>3</voice>"),
                      note(u'A', 3, {}, "<tie type=\"stop\"/>") + note(u'A', 3)});
        QCOMPARE(textOf(read(xml.toUtf8())), "G@0+0.5 C@0.5+2 C@0.5+1 D@0.5+0 E@0.5+2 A@2.5+2.5 A@5+1.5");
    }

    void readsTimewiseAtSoundingPitch() {
        const QString clarinet = "<attributes><transpose><chromatic>-2</chromatic></transpose></attributes>";
        const QString xml = "<score-timewise><measure><part id=\"a\">" + note(u'E', 3) + "</part><part id=\"b\">" +
                            clarinet + note(u'D', 3) + "</part></measure><measure><part id=\"b\">" + note(u'G', 3) +
                            "</part></measure></score-timewise>";
        QCOMPARE(textOf(read(xml.toUtf8())), "C@0+3 E@0+3 F@3+3");
    }

    void readsUtf16AndCompressedScores() {
        const QString xml = shorthand("C D]");
        const QString right = textOf(read(xml.toUtf8()));
        QCOMPARE(textOf(read(QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(xml))), right);
        QCOMPARE(textOf(read(compressed(xml.toUtf8()))), right);
    }

    void refusesWithTheFileAndTheCause() {
        const QByteArray good = shorthand("C D E").toUtf8();
        for (const auto& [bytes, cause] :
             {std::pair(good.chopped(30), "line 5: the XML is damaged"),
              {QByteArray(good).replace("<step>D", "<step>H"), "line 4: this pitch"},
              {QByteArray(good).replace("<divisions>2", "<divisions>0"), "line 2: the divisions"},
              {compressed(good).chopped(40), "compressed file is damaged"},
              {good, "table of onsets"}}) {
            const QString message = openPaths({scratch_.write("piece.xml", bytes)}).skipped.at(0).message;
            QVERIFY2(message.contains("piece.xml") && message.contains(cause), qPrintable(message));
        }
    }

    void givesATableItsNotesWithTheRepeatsThatWereTaken() {
        const QString score = scratch_.write("piece.xml", shorthand("C D] E F G A]").toUtf8());
        for (const QString bars : {"CDCDEFGAEFGA", "CDCDEFGA", "CDEFGA"}) {
            const Numbers times = timesOf(arcTempi(static_cast<std::size_t>(3 * bars.size() - 1), 6));
            const RecordingPtr recording =
                openPaths({score, scratch_.write("t.csv", wideTable({"Ann"}, {times}))}).recordings.at(0);
            const Performance played = recording->performance.value_or(Performance{});
            COMPARE_NEAR(largestDifference(played.onsets(), times), 0, 1e-5);
            for (qsizetype bar = 0; bar < bars.size(); ++bar)
                QCOMPARE(letterOf(played.notes[static_cast<std::size_t>(3 * bar)].pitch), bars[bar]);
        }
    }

    void aShortPickupComesBeforeTheTablesFirstBeat() {
        const QString eighths = note(u'C', 1).repeated(6);
        const Numbers times = timesOf(arcTempi(8, 6));
        const RecordingPtr recording =
            openPaths({scratch_.write("piece.xml", partwise({note(u'G', 1), eighths, eighths, eighths}).toUtf8()),
                       scratch_.write("t.csv", wideTable({"Ann"}, {times}))})
                .recordings.at(0);
        const std::vector<Note> notes = recording->performance.value_or(Performance{}).notes;
        QVERIFY(notes.at(0).start < times[0] - 0.1);
        COMPARE_NEAR(notes.at(1).start, times[0], 1e-5);
        COMPARE_NEAR(notes.at(7).start, times[3], 1e-5);
    }

    void saysWhenItCannotTellWhichRepeatWasTaken() {
        const RecordingPtr recording =
            openPaths({scratch_.write("piece.xml", shorthand("C D] E F]").toUtf8()),
                       scratch_.write("t.csv", wideTable({"Ann"}, {timesOf(arcTempi(17, 6))}))})
                .recordings.at(0);
        QCOMPARE(recording->performance.value_or(Performance{}).notes.at(6).pitch, 60);
        QVERIFY(shownTexts(recording->warnings).join(u' ').contains("which repeats"));
    }

    void playsAtTheWrittenDynamics() {
        const QString mark = "<direction><direction-type><dynamics><%1/></dynamics></direction-type></direction>";
        const Notation notation = read(
            partwise({mark.arg("p") + note(u'C', 4) + mark.arg("ff") + note(u'D', 2), mark.arg("sf") + note(u'E', 6)})
                .toUtf8());
        const std::vector<Note> notes = soundingScore(notation, routeThrough(notation)).notes;
        QVERIFY(notes.at(0).velocity + 30 < notes.at(1).velocity);
        QCOMPARE(notes.at(2).velocity, notes.at(1).velocity);
    }

    void printedNumbersRunThroughAPickupAndASplitBar() {
        QString xml = partwise({note(u'C', 2), note(u'D', 6),
                                note(u'E', 4) + R"(<barline><repeat direction="backward"/></barline>)", note(u'F', 2),
                                note(u'G', 8), note(u'A', 6)});
        for (const char* number : {"0", "1", "2", "X1", "3", "4"})
            xml.replace(xml.indexOf("<measure>"), 9, QStringLiteral(R"(<measure number="%1">)").arg(number));
        QStringList places;
        for (const auto& each : notationReport(read(xml.toUtf8())).toJson()[u"notes"].toArray())
            places.push_back(QStringLiteral("%1:%2/%3")
                                 .arg(each[u"bar"].toInt())
                                 .arg(each[u"beat"].toDouble())
                                 .arg(each[u"pass"].toInt()));
        QCOMPARE(places.join(u' '), "0:3/1 1:1/1 2:1/1 2:3/1 1:1/2 2:1/2 2:3/2 3:1/1 4:1/1");
    }

    void aMeasureOfGraceNotesAloneMakesNoBar() {
        const QString xml =
            partwise({note(u'C', 6), note(u'D', 8), note(u'E', 0, "<grace/>"), note(u'F', 8), note(u'G', 6)});
        const QJsonValue last = notationReport(read(xml.toUtf8())).toJson().value(u"notes")[4];
        QCOMPARE(last[u"bar"], 5);
        QCOMPARE(last[u"beat"], 1);
    }

    void readsMarkingsOrnamentsStavesAndVoices() {
        const auto direction = [](const QString& inner) {
            return "<direction><direction-type>" + inner + "</direction-type></direction>";
        };
        const QString first =
            direction("<rehearsal>A</rehearsal>") + direction("<words>Allegro</words><words>molto</words>") +
            direction("<dynamics><sfz/></dynamics>") + note(u'C', 2) + direction(R"(<wedge type="crescendo"/>)") +
            note(u'D', 4, {},
                 "<voice>5</voice><staff>2</staff><notations><ornaments><inverted-mordent/></ornaments></notations>");
        const QString second = note(u'E', 2) + direction(R"(<wedge type="stop"/>)") + direction("<words>dim.</words>") +
                               direction("<words>dolce</words>") + direction("<words>2-3</words>") +
                               note(u'F', 4, {}, "<notations><fermata/></notations>");
        const QJsonObject json = notationReport(read(partwise({first, second}).toUtf8())).toJson();
        QStringList markings;
        for (const auto& each : json[u"markings"].toArray())
            markings.push_back(QStringLiteral("%1 %2@%3+%4")
                                   .arg(each[u"kind"].toString(), each[u"text"].toString())
                                   .arg(each[u"position"].toDouble())
                                   .arg(each[u"quarters"].toDouble()));
        QCOMPARE(markings, (QStringList{"rehearsal A@0+0", "tempo Allegro molto@0+0", "dynamic sfz@0+0",
                                        "crescendo @1+3", "diminuendo dim.@4+0", "words dolce@4+0", "fermata @4+2"}));
        QCOMPARE(json[u"notes"][1][u"ornament"], "mordent");
        QCOMPARE(json[u"notes"][1][u"staff"], 2);
        QCOMPARE(json[u"notes"][1][u"voice"], 5);
    }

private:
    Notation read(const QByteArray& bytes) const {
        return std::get<ScoreFile>(readInput(scratch_.path("score"), bytes)).notation;
    }

    QByteArray compressed(const QByteArray& xml) const {
        const QByteArray index =
            R"(<container><rootfiles><rootfile full-path="in/piece.xml"/></rootfiles></container>)";
        zip_t* archive = zip_open(qPrintable(scratch_.path("piece.mxl")), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (const auto& [name, bytes] : {std::pair("META-INF/container.xml", &index), {"in/piece.xml", &xml}})
            zip_file_add(archive, name,
                         zip_source_buffer(archive, bytes->constData(), static_cast<zip_uint64_t>(bytes->size()), 0),
                         0);
        zip_close(archive);
        return scratch_.read("piece.mxl");
    }

    Scratch scratch_;
};

const Registration<MusicXmlTest> registration("musicxml_test");

} // namespace agogic::testing::musicxml_test

#include "musicxml_test.moc"
