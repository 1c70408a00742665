#include "core/formats/files/archives.h"
#include "core/formats/files/file_digest.h"
#include "core/formats/text/text_rows.h"
#include "tests/studio/sound_files.h"
#include "tests/support/marked_study.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic_pianists.h"

#include <QTest>

namespace agogic::testing::corpus_cli_test {

class CorpusCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        // Each is 10 beats a minute slower than the one of ten years before, and takes bars 9 to 16 at half speed.
        Pianists pianists(6, 72);
        QByteArray list = "file,column,piece,performer,year,school\n";
        for (int row = 0; row < 6; ++row) {
            Numbers& tempi = pianists.tempi[static_cast<std::size_t>(row)];
            tempi = jittered(Numbers(72, 150 - 10 * row), 0.01, static_cast<std::uint64_t>(row) + 1);
            std::transform(tempi.begin() + 24, tempi.begin() + 48, tempi.begin() + 24,
                           [](double tempo) { return tempo / 2; });
            list += QStringLiteral("times.csv,%1,Waltz,Player %2,%3,%4\n")
                        .arg(pianists.names[row], QChar('A' + row), QString::number(1930 + 10 * row),
                             row < 2 ? "North" : "South")
                        .toUtf8();
        }
        scratch_.write("set/times.csv", pianists.table());
        scratch_.write("set/list.csv", list);
        scratch_.write("two.csv", "file,piece\nset/times.csv,Waltz\nstudy/quick.mid,Study\n");
        scratch_.write("form.csv", "section,from_bar,to_bar\nA,1,8\nTrio,9,16\nA',17,24\n");
        const MarkedStudy marked;
        scratch_.write("study/score.musicxml", marked.musicXml());
        scratch_.write("study/marked.mid", marked.midi());
        scratch_.write("study/quick.mid", Take(marked.study, 125).play(1, 16).bytes());
    }

    void aComparisonIsOfTheChosenRecordingsAndBars() {
        const QJsonObject trio =
            run("compare set/list.csv --by curve --form form.csv --section trio --group-by School --json").json();
        QVERIFY(trio["selection"]["section"] == "trio" && trio["form"].toArray().size() == 3);
        const QJsonValue tempo = trio["trends"][0];
        QVERIFY(tempo["measure"] == "tempo" && tempo["pianists"] == 6);
        COMPARE_NEAR(tempo["per_decade"].toDouble(), -5, 0.1);
        QCOMPARE(trio["groups"][0]["group"], "North");
        COMPARE_NEAR(trio["groups"][0]["median"].toDouble(), 72.5, 0.5);
        QCOMPARE(run("compare set/list.csv --by curve --bars 9-16 --json").json().value("distances"),
                 trio["distances"]);
        const QJsonObject chosen =
            run("variation set/list.csv --where year=1940-1970 --where school=South --bars 3-4 --json").json();
        QVERIFY(chosen["performers"].toArray().size() == 3 && chosen["mean"].toArray().size() == 6);
        QCOMPARE(chosen["beats"][0]["bar"], 3);
    }

    void anyTableOfABatchCanBeHadFromCompare() {
        const QString options = " --by curve --name 1-8=A --name 17-24=A --group-by school --where year=-1970";
        const QJsonObject record = run("batch set -o results --json" + options).json();
        QCOMPARE(column(record["pieces"], "recordings"), Numbers{5});
        QVERIFY(record["inputs"][0]["file"] == "set/list.csv" && !record["methods"].toString().isEmpty());
        QCOMPARE(record["inputs"][0]["sha256"].toString().toLatin1(), sha256Of(scratch_.read("set/list.csv")));
        QVERIFY(scratch_.read("results/methods.txt").startsWith("5 recordings of one piece"));
        for (const QString name : {"returns", "groups", "section_distances", "curves"}) {
            QCOMPARE(run("compare set --csv one.csv --table " + name + options).status, 0);
            const QByteArray all = scratch_.read("results/" + name + ".csv");
            QVERIFY2(all.count('\n') > 4, qPrintable(name));
            QCOMPARE(all.mid(6).replace("\nWaltz,", "\n"), scratch_.read("one.csv"));
        }
    }

    void piecesWithAndWithoutMovementsShareTheirTables() {
        scratch_.write("mixed/waltz.csv", Pianists(2, 36).table());
        QByteArray sonata = "performer,time,bar,beat,pass,movement\n";
        for (const char* name : {"Ann", "Bo"}) {
            for (int beat = 0; beat < 64; ++beat)
                sonata += QStringLiteral("%1,%2,%3,%4,1,%5\n")
                              .arg(name)
                              .arg(1 + 0.5 * beat + 0.02 * (beat % 5))
                              .arg(beat % 32 / 4 + 1)
                              .arg(beat % 4 + 1)
                              .arg(beat / 32 + 1)
                              .toUtf8();
        }
        scratch_.write("mixed/zonata.csv", sonata);
        QCOMPARE(run("batch mixed -o mixed-results").status, 0);
        for (const QString name : {"curves", "consensus", "beat_lengths", "variation"}) {
            const QByteArrayList lines = scratch_.read("mixed-results/" + name + ".csv").trimmed().split('\n');
            QVERIFY2(lines.front().endsWith(",movement") && lines.back().endsWith(",2"), qPrintable(name));
            for (const QByteArray& line : lines)
                QCOMPARE(line.count(','), lines.front().count(','));
        }
    }

    void touchAndAlignGiveHowTheKeysWereHeld() {
        const QJsonValue touch =
            run("touch study/quick.mid study/score.musicxml --name 5-8=B --bars 5-12 --json").first();
        QCOMPARE(keysOf(touch["medians"]),
                 "articulation bass_anticipation bass_articulation chord_spread inner_articulation "
                 "melody_lead pedal_delay pedal_depth sounding_length voicing");
        QCOMPARE(keysOf(touch["sounding"][0]), "bar beat line pass pitch sounding_length staff time voice");
        QCOMPARE(touch["estimated_pedal"], QJsonArray());
        QCOMPARE(keysOf(touch["notes"][0]), "articulation bar beat line pass pitch staff time voice");
        QVERIFY(touch["chords"].toArray().size() == 24 && touch["chords"][0]["bar"] == 5 &&
                touch["medians"]["pedal_depth"].isNull());
        COMPARE_NEAR(touch["sections"][0]["medians"]["articulation"].toDouble(), 0.85, 0.02);
        const QJsonValue note = run("align study/quick.mid study/score.musicxml --json").first()["notes"][5];
        COMPARE_NEAR(note["release"].toDouble() - note["time"].toDouble(), note["duration"].toDouble(), 1e-9);
        QCOMPARE(note["sounding_end"], note["release"]);
    }

    void loudnessComesFromAudioAndFromATableWithItsScore() {
        writeSamples(scratch_.path("heard.wav"), recordingOf(MarkedStudy().performance()), 16000);
        const QJsonValue distances =
            run("compare heard.wav study/marked.mid study/quick.mid study/score.musicxml --by loudness --json")
                .json()
                .value("distances");
        QVERIFY(distances[0][1].toDouble(1) < 0.3 && distances[0][2].toDouble() > 0.6);
        QByteArray table = "bar,beat,time,loudness\n";
        for (int beat = 0; beat < 48; ++beat)
            table += QStringLiteral("%1,%2,%3,%4\n")
                         .arg(beat / 3 + 1)
                         .arg(beat % 3 + 1)
                         .arg(1 + 0.5 * beat)
                         .arg((beat >= 24 && beat < 36 ? 0.9 : 0.4) + 0.01 * (beat % 2))
                         .toUtf8();
        scratch_.write("loud.csv", table);
        const QJsonValue dynamics = run("dynamics loud.csv --score study/score.musicxml --json").first();
        QVERIFY(dynamics["unit"] == "loudness" && dynamics["r"].toDouble() > 0.98);
    }

    void aManifestAndAFormAreWrittenAndReadAgain() {
        QCOMPARE(run("manifest study --credit quick.mid=Ann,1951 -o made.csv").status, 0);
        const QJsonValue entry = run("inspect made.csv --json").json().value("entries")[1];
        QVERIFY(entry["file"] == "study/quick.mid" && entry["score"] == "study/score.musicxml" &&
                entry["year"] == 1951);
        QCOMPARE(run("compare made.csv --by curve --json").json().value("recordings")[1]["pianist"], "Ann");
        QVERIFY(run("manifest study -o made.csv").errors.contains("already"));
        QCOMPARE(run("form set --form form.csv --name 9-16=Middle -o renamed.csv").status, 0);
        const QJsonValue sections = run("inspect renamed.csv --json").json().value("sections");
        QVERIFY(sections.toArray().size() == 3 && sections[2]["section"] == "Middle" &&
                sections[2]["piece"] == "Waltz");
    }

    void aProjectSaysWhichOfItsResultsHaveMoved() {
        QCOMPARE(run("save set/list.csv --form form.csv -o study.agogic").status, 0);
        const Run same = run("verify study.agogic --json");
        QVERIFY(same.errors.isEmpty() && same.json().value("verified_count") == 6 &&
                same.json().value("moved") == QJsonArray());

        // As an earlier version would have saved it, had it found one onset fewer.
        const ZipReader saved({}, scratch_.read("study.agogic"));
        QByteArray index = saved.read("agogic.json").value_or(QByteArray());
        index.replace(same.json().value("methods").toString().toLatin1(), "earlier")
            .replace(R"("onsets": 73)", R"("onsets": 72)");
        scratch_.write("old.agogic",
                       zipBytes({}, {{"agogic.json", index}, {"set/times.csv", scratch_.read("set/times.csv")}}));
        const QJsonValue moved = run("verify old.agogic --json").json().value("moved");
        QVERIFY(moved.toArray().size() == 6 && moved[0]["result"] == "onsets" && moved[0]["before"] == 72 &&
                moved[0]["now"] == 73);
        const Run methods = run("methods old.agogic --by curve --section Trio --where school=South");
        QVERIFY(methods.errors.contains("agogic-cli verify") && methods.output.startsWith("4 recordings"));
        QVERIFY(methods.output.contains("log tempo") && methods.output.contains("Trio") &&
                methods.output.contains("Sapp, C. S. (2007)"));
    }

    void saysWhatIsMissingOrWrong_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("compare set --form form.csv --group-by decade") << 0 << "Over the years";
        QTest::newRow("compare study --by articulation") << 0 << "% of the written length";
        QTest::newRow("touch study") << 0 << "Melody lead (ms)";
        QTest::newRow("inspect set/list.csv") << 0 << "Further columns: school";
        QTest::newRow("compare set --by loudness") << 1 << "lacks the measure “Loudness”";
        QTest::newRow("compare study --form marks") << 1 << "no rehearsal marks";
        QTest::newRow("compare set --form gone.csv") << 1 << "gone.csv: there is no such file";
        QTest::newRow("compare set --form form.csv --csv form.csv") << 1 << "one of the input files";
        QTest::newRow("touch set") << 1 << "MIDI take";
        QTest::newRow("form set -o none.csv") << 1 << "no section has a name";
        QTest::newRow("compare set --form form.csv --section Coda") << 2 << "A, Trio, A'";
        QTest::newRow("batch set --section Coda -o none") << 2 << "--form or --name";
        QTest::newRow("compare set --bars 90-99") << 2 << "The last bar is 25";
        QTest::newRow("compare set --bars 9-1") << 2 << "--bars takes";
        QTest::newRow("compare set --bars 1-8 --section A") << 2 << "does not go with";
        QTest::newRow("compare set --where teacher=X") << 2 << "performer, year, decade, school";
        QTest::newRow("batch set --where school=East -o none") << 2 << "North, South";
        QTest::newRow("compare set --group-by teacher") << 2 << "none of the columns";
        QTest::newRow("compare set --name Trio") << 2 << "--name takes";
        QTest::newRow("compare set --table nothing --csv out.csv") << 2 << "section_distances";
        QTest::newRow("compare set --table trends") << 2 << "needs --csv";
        QTest::newRow("compare two.csv") << 2 << "Waltz, Study";
        QTest::newRow("variation two.csv --where piece=waltz") << 0 << "6 recordings";
        QTest::newRow("verify form.csv") << 2 << "one project";
        QTest::newRow("manifest study") << 2 << ".csv";
    }

    void saysWhatIsMissingOrWrong() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

private:
    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }
    Scratch scratch_;
};

const Registration<CorpusCliTest> registration("corpus_cli_test");

} // namespace agogic::testing::corpus_cli_test

#include "corpus_cli_test.moc"
