#include "core/align/search/take_alignment.h"
#include "core/document/wording.h"
#include "core/music/route_layout.h"
#include "core/music/unfolding.h"
#include "tests/support/lesson.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"

#include <QTest>

// What notation programs really export, and what engravers really do.
namespace agogic::testing::real_scores_test {

namespace {

QString timeOf(const QString& inner, int divisions = 4) {
    return QStringLiteral("<attributes><divisions>%1</divisions><time>%2</time></attributes>")
        .arg(divisions)
        .arg(inner);
}

QString meterOf(int beats, int type) {
    return QStringLiteral("<beats>%1</beats><beat-type>%2</beat-type>").arg(beats).arg(type);
}

/// Notes parted by spaces: a name and a duration, as "C4". A small letter is a cue note, and "?" before one hides it.
/// "r4" is a rest, and "<4" a backup to the next voice.
QString notesOf(const QString& notes, const QString& inEach = {}) {
    QString xml;
    int voice = 1;
    for (QString word : notes.split(u' ')) {
        const bool isHidden = word.startsWith(u'?');
        word.remove(u'?');
        const QString duration = "<duration>" + word.mid(1) + "</duration>";
        if (word[0] == u'<') {
            xml += "<backup>" + duration + "</backup>";
            ++voice;
            continue;
        }
        const QString pitch = QStringLiteral("%1<pitch><step>%2</step><octave>4</octave></pitch>")
                                  .arg(QString(word[0].isLower() ? "<cue/>" : ""), QString(word[0].toUpper()));
        xml += QStringLiteral("<note%1>%2%3<voice>%4</voice>%5</note>")
                   .arg(QString(isHidden ? R"( print-object="no")" : ""), word[0] == u'r' ? QString("<rest/>") : pitch,
                        duration, QString::number(voice), inEach);
    }
    return xml;
}

QString directionOf(const QString& inner) {
    return "<direction><direction-type>" + inner + "</direction-type></direction>";
}

QString wordsOf(const QString& words) {
    return directionOf("<words>" + words + "</words>");
}

/// Without `numbers`, the bars count from 1.
QString scoreOf(const QStringList& measures, const QString& numbers = {}) {
    QString xml = R"(<?xml version="1.0"?><score-partwise><part id="P1">)";
    for (qsizetype index = 0; index < measures.size(); ++index)
        xml += QStringLiteral(R"(<measure number="%1">)").arg(numbers.split(u' ').value(index)) + measures[index] +
               "</measure>";
    return xml + "</part></score-partwise>";
}

Notation notationOf(const QStringList& measures, const QString& numbers = {}) {
    return readMusicXml("score", scoreOf(measures, numbers)).notation;
}

/// "bar:beat" for each note that must be played.
QString placesOf(const Notation& notation) {
    const Route route = routeThrough(notation);
    const RouteLayout layout(notation, route);
    QStringList places;
    for (const WrittenNote& note : notesAlong(notation, route)) {
        const double beat = layout.beatAt(note.position);
        if (!note.isCue)
            places.push_back(barLabel(layout.bars().barAt(beat)) + u':' +
                             QString::number(layout.bars().placeOf(beat).beat));
    }
    return places.join(u' ');
}

QString routeOf(const QStringList& signs, const QString& numbers = {}) {
    QStringList measures;
    for (const QString& sign : signs)
        measures.push_back(timeOf(meterOf(1, 4)) + sign + notesOf("C4"));
    QString text;
    for (const std::size_t index : routeThrough(notationOf(measures, numbers)))
        text += QString::number(index + 1);
    return text;
}

Performance evenlyPlayed(const Notation& notation) {
    return soundingScore(notation, writtenOrder(notation)).retimed<InSeconds>([](double quarters) {
        return 1 + quarters / 2;
    });
}

constexpr auto finalBar = R"(<barline location="right"><bar-style>light-heavy</bar-style></barline>)";

} // namespace

class RealScoresTest : public QObject {
    Q_OBJECT

private slots:
    void tellsSmallNotesFromCues_data() {
        QTest::addColumn<QString>("played");
        const auto row = [](const char* bars, const char* played) { QTest::newRow(bars) << played; };
        row("C2 d2 e2 f2|c2 d2 e2 f2", "CDEFCDEF"); // The accompaniment
        row("C2 D2 E4|F4 g2 a2", "CDEFGA");         // A run
        row("C8|d4 e4 f4 g4|A8", "CDEFGA");         // A cadenza
        row("C8|r8 <8 d4 e4|A8", "CA");             // Another player's entry
        row("C4 D4|d4 e4|f4 G4", "CDG");            // The same, in the player's own voice
        row("C4 D4 <8 e8", "CD");                   // An alternative
        row("C4 D4 <8 ?E2 ?F2 ?E2 ?F2", "CD");
    }

    void tellsSmallNotesFromCues() {
        QStringList measures;
        for (const QString& bar : QString(QTest::currentDataTag()).split(u'|'))
            measures.push_back(timeOf(meterOf(2, 4)) + notesOf(bar));
        const Notation notation = notationOf(measures);
        QString played;
        for (const WrittenNote& note : notesAlong(notation, writtenOrder(notation)))
            played += note.isCue ? QString() : QString("C D EF G A B").mid(note.pitch % 12, 1);
        QTEST(played, "played");
    }

    void barsOfCuesMayBeSatOut() {
        Notation notation = Study(16).notation();
        for (Measure& measure : std::span(notation).subspan(6, 4)) {
            for (WrittenNote& note : measure.notes)
                note.isCue = true;
        }
        const Alignment alignment = alignTake(notation, evenlyPlayed(notation)).found.value();
        QVERIFY(alignment.timeline.breaks().empty());
        QCOMPARE(alignment.count(NoteLabel::Matched), 12U * 11);
        QCOMPARE(alignment.notes.size(), 12U * 11);
    }

    void barsOfCuesMayBePlayed() {
        Notation notation = Study(16).notation();
        const Performance played = evenlyPlayed(notation);
        for (Measure& measure : std::span(notation).subspan(2, 12)) {
            for (WrittenNote& note : measure.notes)
                note.isCue = true;
        }
        QCOMPARE(alignTake(notation, played).found.value().count(NoteLabel::Matched), 16U * 11);
    }

    void unprintedNotesDoNotLengthenABar() {
        for (const char* bar :
             {"C4 ?C1 ?D1 ?C1 ?D1 B4", "C4 B4 <8 ?r4 ?C2 ?D2 ?C2", "C4 B4 ?r4", "C4 ?C2 B4 ?C2", "C2 ?D2 B4"})
            QCOMPARE(placesOf(notationOf({timeOf(meterOf(2, 4)) + notesOf(bar), notesOf("C8")})), "1:1 1:2 2:1");
        QCOMPARE(placesOf(notationOf({timeOf(meterOf(2, 4)) + notesOf("C4 D4 E4 <12 ?F16"), notesOf("C8")})),
                 "1:1 1:2 1:3 2:1");
    }

    void readsDynamicsAmongWords_data() {
        QTest::addColumn<QString>("markings");
        const auto row = [](const char* words, const char* markings) { QTest::newRow(words) << markings; };
        row("cresc.  -  -  -", "<cresc.");
        row("p dolce", "!p ~dolce");
        row("sempre pp", "!pp ~sempre");
        row("cresc. e rit.", "@cresc. e rit. <cresc.");
        row("f e poco dim.", "!f >e poco dim.");
        row("[sf]", "!sf");
        row("rinforz.", "!rinf");
        row("sempre fortissimo", "!ff ~sempre");
        row("\uE522\uE522\uE525", "!ffz");
        row("cresc. al ff", "<cresc. al ff");
        row("senza dim.", "~senza dim.");
        row("sostenuto ped.", "~sostenuto ped.");
        row("see p. 12", "~see p. 12");
        row("Sonata in f minor", "~Sonata in f minor");
    }

    void readsDynamicsAmongWords() {
        const QString words = QString::fromUtf8(QTest::currentDataTag());
        for (const QString& direction :
             {wordsOf(words), directionOf("<dynamics><other-dynamics>" + words + "</other-dynamics></dynamics>")}) {
            const Notation notation = notationOf({direction + notesOf("C4")});
            QStringList markings;
            for (const Marking& marking : notation[0].markings)
                markings.push_back(QString("!<>@~").mid(static_cast<int>(marking.kind), 1) +
                                   QString::fromStdString(marking.text));
            QTEST(markings.join(u' '), "markings");
        }
    }

    void followsNamedSignsAndRepeatsAfterAJump() {
        const auto sound = [](const char* attributes) { return QStringLiteral("<sound %1/>").arg(attributes); };
        const QString back = R"(<barline><repeat direction="backward"/></barline>)";
        const QString always = R"(<barline><repeat direction="backward" after-jump="yes"/></barline>)";
        QCOMPARE(
            routeOf({sound(R"(segno="a")"), sound(R"(segno="b")"), sound(R"(dalsegno="a")"), sound(R"(dalsegno="b")")}),
            "1231234234");
        QCOMPARE(
            routeOf({sound(R"(tocoda="y")"), sound(R"(dacapo="yes")"), sound(R"(coda="x")"), sound(R"(coda="y")")}),
            "1214");
        QCOMPARE(routeOf({{}, sound(R"(forward-repeat="yes")"), back}), "12323");
        QCOMPARE(routeOf({back, always + wordsOf("Fine"), wordsOf("D.C.")}), "11223122");
    }

    void eachMovementHasItsOwnRepeats() {
        const QString back = R"(<barline><repeat direction="backward"/></barline>)";
        QCOMPARE(routeOf({{}, {}, {}, back}, "1 2 1 2"), "123434");
        QCOMPARE(routeOf({wordsOf("Fine"), wordsOf("D.C."), wordsOf("Fine"), wordsOf("D.C.")}, "1 2 1 2"), "121343");
        QCOMPARE(routeOf({{}, wordsOf("Fine"), wordsOf("Trio"), wordsOf("Menuetto D.C."), {}, {}}, "1 2 1 2 1 2"),
                 "12341256");
        QCOMPARE(routeOf({{}, finalBar, wordsOf("Presto"), back}), "123434");
        QCOMPARE(routeOf({back, wordsOf("Var. 1"), wordsOf("Fine"), wordsOf("D.C.")}), "1123423");
    }

    void eachMovementHasItsNameMetreAndPickup() {
        const QStringList measures{timeOf(meterOf(2, 4)) + wordsOf("Allegro") + notesOf("C8"), notesOf("D4") + finalBar,
                                   timeOf(meterOf(3, 4)) + wordsOf("Menuetto") + notesOf("E4"), notesOf("F12")};
        for (const char* numbers : {"1 2 0 1", "1 2 X1 1"})
            QCOMPARE(placesOf(notationOf(measures, numbers)),
                     "1 (I. Allegro):1 2 (I. Allegro):1 0 (Menuetto):3 1 (Menuetto):1");
    }

    void aTakeOfTwoMovementsNamesThemAndHasNoStop() {
        const Study study(16);
        QByteArray xml = study.musicXml({{8, finalBar}});
        for (int bar = 9; bar <= 16; ++bar)
            xml.replace("number=\"" + QByteArray::number(bar) + '"', "number=\"" + QByteArray::number(bar - 8) + '"');
        Take take = Take(study).play(1, 8).wait(12).play(9, 16);
        take.key("b12n3").note.pitch += 1;
        scratch_.write("two.xml", xml);
        scratch_.write("two.mid", take.bytes());
        const QJsonValue review = run("review two.mid --score two.xml --all --json --comment 2/3-4=here").first();
        QVERIFY(review["breaks"].toArray().isEmpty());
        QCOMPARE(review["movements"][1]["name"], "II");
        QCOMPARE(review["findings"].toArray().size(), 1);
        QCOMPARE(review["findings"][0]["place"], "Bar 4 (II)");
        QCOMPARE(review["findings"][0]["movement"], 2);
        COMPARE_NEAR(review["comments"][0]["from"].toDouble(), take.key("b11n1").seconds, 0.1);
        const Run bare = run("review two.mid --score two.xml --json --comment 3=here");
        QVERIFY(bare.errors.contains("several movements"));
        COMPARE_NEAR(bare.first()["comments"][0]["from"].toDouble(), take.key("b3n1").seconds, 0.1);
        QCOMPARE(run("onsets two.mid --score two.xml --edit bar=3,4.6").status, 0);

        QCOMPARE(run("align two.mid --score two.xml -o two.match").status, 0);
        const QJsonArray onsets = run("onsets two.match --json").first()["onsets"].toArray();
        QCOMPARE(onsets.last()["movement"], 2);
        QCOMPARE(onsets.last()["bar"], 8);
        QCOMPARE(onsets.last()["pass"], 1);
    }

    void namesARepeatPastTheLimit() {
        const QString repeat = R"(<barline><repeat direction="backward" times="17"/></barline>)";
        const ScoreFile file = readMusicXml("score", scoreOf({notesOf("C4"), notesOf("D4") + repeat}));
        QCOMPARE(file.warnings.value(0).english(),
                 "The repeat in bar 2 is to be played 17 times, but the limit is 16.");
    }

    void transposesOneStaff() {
        const Notation notation = notationOf(
            {R"(<attributes><transpose number="2"><octave-change>-1</octave-change></transpose></attributes>)" +
             notesOf("C4", "<staff>1</staff>") + notesOf("C4", "<staff>2</staff>")});
        QCOMPARE(notation[0].notes.at(0).pitch, 60);
        QCOMPARE(notation[0].notes.at(1).pitch, 48);
    }

    void readsCompositeMetresAndNone() {
        const QString composite = timeOf(meterOf(2, 4) + meterOf(3, 8));
        QCOMPARE(placesOf(notationOf({composite + notesOf("C8 D6"), notesOf("C14")})), "1:1 1:5 2:1");
        QCOMPARE(placesOf(notationOf({composite + notesOf("C8"), notesOf("C6"), notesOf("C8")})), "1:1 2:1 3:1");
        QCOMPARE(placesOf(notationOf(
                     {timeOf("<senza-misura/>") + notesOf("C4"), notesOf("C8"), notesOf("C4"), notesOf("C20 D4")})),
                 "1:1 2:1 3:1 4:1 4:6");
    }

    void unroundsTuplets() {
        const QString septuplet = "<type>16th</type><time-modification><actual-notes>7</actual-notes>"
                                  "<normal-notes>4</normal-notes></time-modification>";
        for (const auto& [seven, backup] : {std::pair("C3 C3 C3 C3 C3 C3 C3", "<45"),
                                            {"C3 C3 C3 C3 C3 C3 C3", "<48"},
                                            {"C4 C4 C4 C4 C4 C4 C4", "<48"},
                                            {"C4 C4 C4 C4 C4 C4 C4", "<52"},
                                            {"C3 C3 C3 C3 C3 C3 C6", "<48"}}) {
            const Notation notation = notationOf(
                {timeOf(meterOf(2, 4), 24) + notesOf(seven, septuplet) + notesOf(QString("D24 ") + backup + " E48")});
            COMPARE_NEAR(notation[0].notes.at(3).position, 3.0 / 7, 1e-9);
            COMPARE_NEAR(notation[0].notes.at(7).position, 1, 1e-9);
            QCOMPARE(notation[0].notes.at(8).position, 0.0);
            QCOMPARE(notation[0].length, 2.0);
        }
    }

    void noBeatPassesInNoTime() {
        const Notation notation = Study(8).notation();
        Performance played = evenlyPlayed(notation);
        // All that is written on one beat is struck only just before the next, as when the hands are a beat apart.
        for (Note& note : played.notes)
            note.start = note.start >= 6 && note.start < 6.5 ? 6.48 + (note.start - 6) / 25 : note.start;
        const Timeline timeline = alignTake(notation, played).found.value().timeline;
        for (const double beat : timeline.beatGrid(1))
            QVERIFY(timeline.secondsAt(beat + 1) - timeline.secondsAt(beat) > 0.07);
    }

    void aTableMayCountACadenzaInItsOwnWay() {
        QStringList measures(12, notesOf("C4 D4 E4"));
        measures[0].prepend(timeOf(meterOf(3, 4)));
        measures[3] = notesOf("F8 G8 A10");
        const Numbers times = timesOf(arcTempi(35, 6));
        const RecordingPtr recording = openPaths({scratch_.write("cadenza.xml", scoreOf(measures).toUtf8()),
                                                  scratch_.write("t.csv", wideTable({"Ann"}, {times}))})
                                           .recordings.at(0);
        const std::vector<Note> notes = recording->performance.value_or(Performance{}).notes;
        COMPARE_NEAR(notes.at(12).start, times[12], 1e-5);
        COMPARE_NEAR(notes.at(35).start, times[35], 1e-5);
    }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    Scratch scratch_;
};

const Registration<RealScoresTest> registration("real_scores_test");

} // namespace agogic::testing::real_scores_test

#include "real_scores_test.moc"
