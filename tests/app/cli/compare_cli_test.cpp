#include "core/formats/midi/midi_reader.h"
#include "core/formats/text/text_rows.h"
#include "tests/studio/sound_files.h"
#include "tests/support/marked_study.h"
#include "tests/support/program_run.h"
#include "tests/support/synthetic_pianists.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::compare_cli_test {

class CompareCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        scratch_.write("set/waltz.csv", Pianists(8).table());
        scratch_.write("set/more/polka.csv", Pianists(6, 144, 2).table());
        scratch_.write("set/broken.csv", "time\n3\n2\n1\n");
        const MarkedStudy marked;
        scratch_.write("set/study/score.musicxml", marked.musicXml());
        scratch_.write("set/study/marked.mid", marked.midi());
        scratch_.write("set/study/quick.mid", Take(marked.study, 125).play(1, 16).bytes());
        writeSamples(scratch_.path("heard.wav"), recordingOf(marked.performance()), 16000);
        scratch_.write("clutter/letter.pdf", "x");
    }

    // Programs rely on these names. One may be added here, but none changed or taken away.
    void keepsItsFieldNames() {
        const QJsonObject style = run("compare set/waltz.csv --by style --json").json();
        QCOMPARE(
            keysOf(style),
            "beat_lengths by clusters components consensus departures distances faults feature form groups map "
            "performers "
            "recordings retrieval returns same_recording selection skipped stability stress summaries trends warnings");
        QCOMPARE(keysOf(style["clusters"]), "count gaps merges order");
        QCOMPARE(keysOf(style["components"]), "explained loadings parameters scores");
        QCOMPARE(
            keysOf(run("variation set/waltz.csv --json").json()),
            "beats derivative deviations explained mean modes performers reference scores selection skipped warnings");
        QCOMPARE(keysOf(run("worm set/study --json").first()["points"][0]), "bar beat loudness pass tempo time");
    }

    void aBatchWritesTidyTablesFiguresAndItsRecord() {
        const Run done = run("batch set -o set/results --by curve --exclude SyntheticH_1983 --json");
        QCOMPARE(done.status, 0);
        QVERIFY(done.errors.contains("broken.csv") && scratch_.read("set/results/skipped.csv").contains("broken.csv"));
        const QJsonDocument record = QJsonDocument::fromJson(scratch_.read("set/results/agogic-run.json"));
        QCOMPARE(record["version"], AGOGIC_VERSION);
        QVERIFY(record["settings"]["by"] == "curve" && record["settings"]["priors"] == "adaptive");
        QCOMPARE(record["inputs"][0]["sha256"].toString().size(), 64);
        QCOMPARE(column(record["pieces"], "recordings"), (Numbers{6, 2, 7}));
        for (const char* name : {"waltz", "polka", "study", "across-pieces"})
            QVERIFY2(scratch_.read(QStringLiteral("set/results/%1.pdf").arg(name)).startsWith("%PDF"), name);

        const QMap<QString, QString> headers{
            {"distances", "by,first,second,distance"},
            {"curves", "performer,bar,beat,pass,time,tempo,quality,smoothed,state,boundary_credence"},
            {"consensus", "bar,beat,pass,median,lower,upper,boundary_credence"},
            {"departures", "performer,from_bar,to_bar,pass,ratio,deviations"},
            {"beat_lengths", "performer,section,from_bar,to_bar,pass,beat,length,usual"},
            {"faults", "performer,kind,bar,beat,pass,beats"},
            {"same_recording", "first,second,correlation"},
            {"loadings", "component,explained,parameter,loading"},
            {"variation", "bar,beat,pass,mean,mode_1"},
            {"recordings", "performer,pianist,year,file,median_tempo,missing,impossible,cluster,map_x,map_y,nearest,"
                           "nearest_distance,noise_variance"}};
        for (const QString& name : headers.keys()) {
            const std::vector<TextRow> rows = splitIntoRows({}, scratch_.read("set/results/" + name + ".csv"));
            QVERIFY2(rows.at(0).cells.join(u',').startsWith("piece," + headers[name]), qPrintable(name));
        }
        const QByteArray distances = scratch_.read("set/results/distances.csv");
        QCOMPARE(distances.count('\n'), 1 + 3 * (21 + 15 + 1));
        const double direct = run("compare set/waltz.csv --by curve --exclude SyntheticH_1983 --json")
                                  .json()
                                  .value("distances")[0][1]
                                  .toDouble();
        QCOMPARE(splitIntoRows({}, distances).at(1 + 3 * (15 + 1)).cells.back().toDouble(), direct);

        // Its own results are not taken for recordings, and the threads change nothing.
        QCOMPARE(run("batch set -o set/results --by curve --exclude SyntheticH_1983 --threads 1").status, 0);
        QCOMPARE(scratch_.read("set/results/distances.csv"), distances);
    }

    void exclusionsAndCreditsStayInAProject() {
        QCOMPARE(
            run("save set/waltz.csv --exclude SyntheticB_1989 --credit SyntheticA_1990=Edited,1951 -o named.agogic")
                .status,
            0);
        const QJsonValue recordings = run("compare named.agogic --json").json().value("recordings");
        QCOMPARE(recordings.toArray().size(), 7);
        QVERIFY(recordings[0]["pianist"] == "Edited" && recordings[0]["year"] == 1951 && recordings[1]["year"] == 1988);
    }

    void onePianistsTimingGoesOnAnothersNotes() {
        QCOMPARE(run("render set/study --version mix --mix quick.mid --on marked.mid -o lent.mid").status, 0);
        const Performance lent = readMidi({}, scratch_.read("lent.mid")).performance;
        const Performance own = MarkedStudy().performance();
        QCOMPARE(lent.notes.size(), own.notes.size());
        QCOMPARE(lent.notes.back().velocity, own.notes.back().velocity);
        COMPARE_NEAR(lent.notes.back().start - lent.notes.front().start, 47.5 * 60 / 125, 0.1);
    }

    void audioIsComparedThroughASplineAndWarpedToTheAverage() {
        const QString files = " heard.wav set/study/quick.mid set/study/score.musicxml --json";
        const QJsonObject variation = run("variation" + files).json();
        QCOMPARE(variation["derivative"], "spline");
        COMPARE_NEAR(variation["mean"][20].toDouble(), 1, 0.03);
        const QJsonObject written = run("render --version average -o average.wav" + files).json();
        QCOMPARE(written["sound"], "recording");
        // Its 47 beats take the mean of 0.6 and 0.48 seconds each.
        COMPARE_NEAR(run("inspect heard.wav --json").json().value("duration").toDouble() -
                         written["duration"].toDouble(),
                     47 * 0.06, 0.1);
    }

    void saysWhatIsMissingOrWrong_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("compare set/waltz.csv --by curve") << 0 << "2 clusters";
        QTest::newRow("variation set/waltz.csv --reference SyntheticC_1988") << 0 << "Mode 1 explains";
        QTest::newRow("variation set/waltz.csv --reference pairs") << 0 << "Mode 1 explains";
        QTest::newRow("variation set/study/quick.mid") << 1 << "no second recording";
        QTest::newRow("compare clutter") << 1 << "clutter: this folder holds no recordings";
        QTest::newRow("batch set -o clutter") << 1 << "holds other files";
        QTest::newRow("batch set/broken.csv -o nothing") << 1 << "broken.csv";
        QTest::newRow("worm set/waltz.csv") << 1 << "loudness";
        QTest::newRow("render set/waltz.csv --version mode --mode 9 -o out.mid") << 1 << "no mode 9";
        QTest::newRow("render set/waltz.csv --version mix --mix Nobody -o out.mid") << 1 << "Nobody";
        QTest::newRow("compare set/waltz.csv --exclude Nobody") << 2 << "Nobody";
        QTest::newRow("variation set/waltz.csv --reference Nobody") << 2 << "Nobody";
        QTest::newRow("batch set") << 2 << "needs -o";
        QTest::newRow("render set/waltz.csv --version exaggerated -o out.mid") << 2 << "--on";
        QTest::newRow("render set/waltz.csv --version mode --amount 9 -o out.mid") << 2 << "--amount takes";
        QTest::newRow("render set/waltz.csv --version mix --mix SyntheticA_1990=-1 -o out.mid") << 2 << "--mix takes";
    }

    void saysWhatIsMissingOrWrong() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

    void theWindowWritesTheSheetThatIsAskedFor() {
        QCOMPARE(Run(scratch_, WINDOW_PATH, "set/waltz.csv --page distances --by style --export sheet.svg").status, 0);
        QVERIFY(scratch_.read("sheet.svg").contains("by style") &&
                scratch_.read("sheet.svg").contains("SyntheticH 1983"));
        QCOMPARE(Run(scratch_, WINDOW_PATH, "set/waltz.csv --export lanes.svg").status, 0);
        QVERIFY(scratch_.read("lanes.svg").contains("Boundaries"));
    }

private:
    Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    Scratch scratch_;
};

const Registration<CompareCliTest> registration("compare_cli_test");

} // namespace agogic::testing::compare_cli_test

#include "compare_cli_test.moc"
