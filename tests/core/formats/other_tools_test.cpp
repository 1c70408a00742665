#include "core/formats/files/archives.h"
#include "core/formats/files/native_path.h"
#include "core/formats/midi/midi_reader.h"
#include "core/reports/labels.h"
#include "core/reports/recording_report.h"
#include "tests/support/lesson.h"
#include "tests/support/other_tools.h"

#include <QStringEncoder>
#include <QTest>

#include "tests/support/registration.h"
#include <fstream>

namespace agogic::testing::other_tools_test {

namespace {

Numbers times() {
    return timesOf(arcTempi(36, 12));
}

/// In the pattern, T is the time, R the bar and B the beat.
QByteArray rows(const QString& pattern, int beatsInBar = 3, int step = 1) {
    const Numbers all = times();
    QString text;
    for (int row = 0; row < std::ssize(all); row += step)
        text += QString(pattern)
                    .replace(u'T', QString::number(all[static_cast<std::size_t>(row)], 'f', 5))
                    .replace(u'R', QString::number(row / beatsInBar + 1))
                    .replace(u'B', QString::number(row % beatsInBar + 1));
    return text.toUtf8();
}

QByteArray encoded(const QString& text, const char* codePage) {
    return QStringEncoder(codePage)(text);
}

} // namespace

class OtherToolsTest : public QObject {
    Q_OBJECT

private slots:
    void readsEachForm_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("beatsInBar");
        const auto form = [](const char* name, const QByteArray& bytes, int beatsInBar) {
            QTest::newRow(name) << bytes << beatsInBar;
        };
        const QByteArray list = rows("T,").chopped(1);
        form("session", bzipped(sonicVisualiserSession({{"Bars", {1, 3, 5}}, {"Time Instants", times(), 3}})), 3);
        form("session, by the layer's name",
             sonicVisualiserSession({{"Notes", timesOf(Numbers(90, 200))}, {"Beats", times()}}), 0);
        form("JAMS", jamsOf(times()), 3);
        form("JAMS, positions",
             R"({"annotations": [{"namespace": "beat_position", "data": [)" +
                 rows(R"({"time": T, "value": {"measure": R, "position": B}},)").chopped(1) + "]}]}",
             3);
        form("JAMS, dense", R"({"annotations": [{"namespace": "onset", "data": {"time": [)" + list + "]}}]}", 0);
        form("a tracker's list", '[' + list + ']', 0);
        form("a tracker's pairs", '[' + rows("[T, B],\n").chopped(2) + ']', 3);
        form("a tracker's downbeats",
             R"({"beats": [)" + list + R"(], "downbeats": [)" + rows("T,", 1, 3).chopped(1) + "]}", 3);
        form("workbook",
             workbookOf(
                 {{"About", "Tapped twice\nby ear"}, {"Times", "A title\n\n,bar,beat,time\n" + rows(",R,B,T\n")}}),
             3);
        form("workbook, clock times", workbookOf({{"Times", "time,place\n" + rows("@T,R.B\n")}}), 3);
        form("workbook, 1.10 as a number", workbookOf({{"Times", rows("T,R.B\n", 12)}}), 12);
        form("labels padded to two decimals", rows("T;R.B0\n"), 3);
        form("Italian", "battuta;battito;tempo\n" + rows("R;B;T\n"), 3);
        form("a terminal's colours", "\x1B[1mtime\x1B[0m\n" + rows("T\n"), 0);
        form("a date first, and a tab in a remark", "day,remark,time\n" + rows("24.12.2026 10:00,a\tb,T\n"), 0);
        form("padded with zeros", "time\n" + rows("T~\n").replace('~', '\0'), 0);
        form("Unicode line ends", rows("T R B\u2028"), 3);
        form("Chinese code page", encoded("小节,拍,时间\n", "GB18030") + rows("R,B,T\n"), 3);
    }

    void readsEachForm() {
        QFETCH(QByteArray, bytes);
        QFETCH(int, beatsInBar);
        const RecordingPtr recording = scratch_.open(bytes);
        COMPARE_NEAR(largestDifference(recording->timeline->seconds(), times()), 0, 1e-4);
        QCOMPARE(recording->meterOrigin == MeterOrigin::Assumed
                     ? 0
                     : static_cast<int>(recording->timeline->openingBar().beats),
                 beatsInBar);
        QCOMPARE(recording->column, 0);
    }

    void namesKeepTheirLettersInOldCodePages() {
        for (const auto& [page, name] : {std::pair("windows-1252", "Éloïse à Besançon"),
                                         {"windows-1250", "Michałowski Żurawlew"},
                                         {"windows-1251", "Святослав Рихтер, запись концерта"},
                                         {"Shift_JIS", "ピアニストのえんそう"},
                                         {"GB18030", "第一位钢琴家的演奏录音"}}) {
            const QString plain = QString(name).remove(u',');
            const Collection opened =
                openPaths({scratch_.write("names.csv", encoded(wideTable({plain, "Bo"}, {times(), times()}), page))});
            QCOMPARE(opened.recordings.at(0)->name, plain);
            QVERIFY(shownTexts(opened.recordings[0]->warnings).join(u' ').contains("not Unicode"));
        }
    }

    void aChoiceAmongListsIsSaidAndLayersOfTheSameBeatsArePerformers() {
        const RecordingPtr first = scratch_.open(workbookOf({{"Monday", rows("T\n")}, {"Friday", rows("T\n", 3, 2)}}));
        QVERIFY(shownTexts(first->warnings).join(u' ').contains("“Monday” was read, and not: Friday"));
        const Numbers slower = timesOf(Numbers(36, 70));
        const Collection both =
            openPaths({scratch_.write("two.sv", sonicVisualiserSession({{"Ann", times(), 3}, {"Bo", slower, 3}}))});
        QCOMPARE(both.recordings.at(1)->name, "layer 2 Bo");
        COMPARE_NEAR(largestDifference(both.recordings[1]->timeline->seconds(), slower), 0, 1e-4);
    }

    void anExportOfSeveralPerformersOpensAgainThoughTheirOnsetsDiffer() {
        const Study study;
        const Collection takes = openPaths({scratch_.write("ann.mid", Take(study).play(5, 16).bytes()),
                                            scratch_.write("bo.mid", Take(study, 80).play(1, 12).bytes()),
                                            scratch_.write("study.xml", study.musicXml())});
        ResultTable table;
        for (const RecordingPtr& take : takes.recordings)
            table.append(take->name, onsetsReport(*take).table);
        const Collection back = openPaths({scratch_.write("both.csv", table.toCsv())});
        for (std::size_t index = 0; index < 2; ++index) {
            QCOMPARE(back.recordings.at(index)->name, takes.recordings[index]->name);
            QVERIFY(!shownTexts(back.recordings[index]->warnings).join(u' ').contains("loudness"));
            COMPARE_NEAR(largestDifference(back.recordings[index]->timeline->seconds(),
                                           takes.recordings[index]->timeline->seconds()),
                         0, 1e-9);
        }
    }

    void statesAndPhrasesComeBackAsMarks() {
        const QString beats = scratch_.write("beats.csv", wideTable({"Ann"}, {timesOf(arcTempi(72, 12))}));
        const RecordingPtr take = openPaths({beats}).recordings.at(0);
        const TempoAnalysis tempo = analyseTempo(*take, {});
        const std::vector<Label> phrases = phraseLabels(*take->timeline, analysePhrases(*take, Feature::Tempo, {}));
        for (const QString suffix : {".svl", ".txt"}) {
            saveLabels(scratch_.path("states" + suffix), *take, stateLabels(*take->timeline, tempo));
            saveLabels(scratch_.path("phrases" + suffix), *take, phrases);
            const Collection back =
                openPaths({beats, scratch_.path("states" + suffix), scratch_.path("phrases" + suffix)});
            QVERIFY(back.recordings.size() == 1 && back.skipped.empty());
            const Intentions& said = back.recordings[0]->intentions;
            QCOMPARE(said.phraseStarts.size(), phrases.size());
            COMPARE_NEAR(said.phraseStarts.back(), phrases.back().seconds.from, 1e-4);
            for (const TempoEvent& event : tempo.events)
                QCOMPARE(said.overrideAt(take->timeline->secondsAt(event.middle())).value_or(TempoState::Stress),
                         event.state);
            QVERIFY(openPaths({scratch_.path("states" + suffix)}).skipped.at(0).message.contains("not beats"));
        }
    }

    void aDiscographyMayHaveATitle() {
        const InputFile file = readInput("list.txt", "Mazurkas\n\nopus\tperformer\tyear\tpid\n6.1\tAnn\t1990\t12-01\n");
        QVERIFY((std::get<Discography>(file).creditOf("pid12-01") == Credit{"Ann", 1990}));
    }

    void aClickTrackJoinsTheDrumsAndALostReleaseLengthensOneNoteOnly() {
        const auto chunk = [](const char* hex) {
            const QByteArray events = QByteArray::fromHex(hex);
            return "MTrk" + QByteArray(3, 0) + static_cast<char>(events.size()) + events;
        };
        // The header counts one track of the two.
        const MidiFile file = readMidi({}, "MThd" + QByteArray::fromHex("00000006 0001 0001 0060") +
                                               chunk("00903C40 603C40 303C00 303C40 303C00") +
                                               chunk("00FF0305436C69636B 00914C40 104C00"));
        QCOMPARE(file.score.notes.size(), 4U);
        QVERIFY(file.score.notes[1].isDrum() && !file.warnings.isEmpty());
        QCOMPARE((Numbers{file.score.notes[0].end, file.score.notes[2].end, file.score.notes[3].end}),
                 (Numbers{1, 1.5, 2.5}));
    }

    void aNameThatIsNotUnicodeOpensAlsoInItsFolder() {
        const std::filesystem::path folder = nativePath(scratch_.path("old")) / "\xE9l\xE8ve";
        std::filesystem::create_directories(folder);
        std::ofstream(folder / "pr\xE9lude.CSV") << rows("T\n").toStdString();
        std::vector<Skipped> skipped;
        const Collection opened =
            openFiles(withFoldersOpened(std::vector<SourceRequest>{{scratch_.path("old")}}, skipped), {});
        QCOMPARE(opened.recordings.at(0)->timeline->size(), times().size());
        std::filesystem::remove_all(folder);
    }

    void refusesWithTheCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto fault = [](const char* cause, const QByteArray& bytes) { QTest::newRow(cause) << bytes; };
        fault("damaged or cut short. Copy", bzipped(sonicVisualiserSession({{"Beats", times()}})).chopped(30));
        fault("line 3: the JSON is damaged", jamsOf(times()).left(260));
        fault("holds no beats", R"({"annotations": []})");
        fault("no layer with any points", "<sv><data/></sv>");
        fault("line 39: “1902-09-26” is not a number", workbookOf({{"Times", "time\n" + rows("T\n") + "#1000\n"}}));
        fault("line 3: a label must be", "1\t2\tsteady\n2\t3\tslowing\n3\t4\tsloing\n");
        fault("Save a table as CSV", zipBytes({}, {{"content.xml", "<a/>"}}));
    }

    void refusesWithTheCause() {
        QFETCH(QByteArray, bytes);
        const QString message = openPaths({scratch_.write("bad", bytes)}).skipped.at(0).message;
        QVERIFY2(message.contains(QTest::currentDataTag()), qPrintable(message));
    }

private:
    Scratch scratch_;
};

const Registration<OtherToolsTest> registration("other_tools_test");

} // namespace agogic::testing::other_tools_test

#include "other_tools_test.moc"
