#include "tests/studio/sound_files.h"
#include "tests/support/marked_study.h"
#include "tests/support/program_run.h"

#include "tests/support/registration.h"
#include <QTest>
#include <QtEndian>

namespace agogic::testing::cli_test {

class CliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        scratch_.write("table.csv", wideTable({"Ann", "Bo", "Cy, Jr"},
                                              {times_, timesOf(arcTempi(48, 24, 2)), timesOf(arcTempi(48, 12, 3))})
                                        .replace("Cy, Jr", "\"Cy, Jr\""));
        scratch_.write("mapped.mid", mappedPiece(arcTempi(48, 12)).bytes());
        scratch_.write("live.mid", livePiece(times_).bytes());
        scratch_.write("beats.txt", beatAnnotations(times_));
        const Study study;
        Take take = Take(study).play(1, 4).play(1, 8).wait(2).play(7, 12);
        take.key("b2n3").note.pitch += 1;
        scratch_.write("take.mid", take.bytes());
        scratch_.write(
            "study.xml",
            study.musicXml({{4, Study::repeatSign},
                            {6, R"(<direction><direction-type><words>rit.</words></direction-type></direction>)"}}));
        scratch_.write("other.xml", Study(16, 2).musicXml());
        writeSamples(scratch_.path("silence.wav"), Samples(40000), 8000);
        writeSamples(scratch_.path("take.wav"), recordingOf(take.performance()), 16000);
        runFfmpeg({"-i", scratch_.path("take.wav"), "-ar", "44100", scratch_.path("take.m4a")});
        runFfmpeg({"-f", "lavfi", "-i", "color=s=32x32:r=2", "-i", scratch_.path("take.m4a"), "-shortest", "-c:v",
                   "mpeg4", "-c:a", "copy", scratch_.path("take.mov")});
        scratch_.write("empty.csv", {});
        scratch_.write("few.txt", "0.5\n1.1\n1.6\n");
    }

    // Programs rely on these names. One may be added here, but none changed or taken away.
    void keepsItsFieldNames() {
        const QJsonValue onsets = run("onsets table.csv --json").first();
        QCOMPARE(keysOf(onsets), "beats beats_from breaks excerpt meter meter_assumed octave_errors onsets performer "
                                 "pickup transposition tuning unsure warnings");
        QCOMPARE(keysOf(onsets["onsets"][0]), "bar beat loudness pass position resumes time");
        QCOMPARE(keysOf(onsets["beats"][0]), "bar beat loudness pass time");
        const QJsonValue tempo = run("tempo table.csv --json").first();
        QCOMPARE(keysOf(tempo),
                 "beats_from breaks events excerpt log_likelihood meter meter_assumed model objective octave_errors "
                 "parameters parameters_of performer pickup rmse sections transposition tuning unsure warnings");
        QCOMPARE(keysOf(tempo["events"][0]), "bar beat break lilt merged overruled pass pause section smoothed state "
                                             "step step_smoothed step_tempo tempo time");
        QCOMPARE(keysOf(tempo["parameters"]),
                 "acceleration_mean noise_variance stress_mean tempo_mean tempo_variance transitions");
        const QJsonValue phrases = run("phrases table.csv --json").first();
        QCOMPARE(keysOf(phrases), "arc_priors arcs beats beats_from boundary_credence breaks ends excerpt feature "
                                  "fitted log_evidence meter meter_assumed moving_sum octave_errors performer pickup "
                                  "segmentation subphrases transposition tuning unsure values warnings");
        QCOMPARE(keysOf(phrases["arcs"][0]), "credence first last");
        QCOMPARE(keysOf(run("inspect live.mid --json").json()),
                 "duration file has_beats kind meter notes skipped warnings");
        QCOMPARE(keysOf(run("inspect table.csv --json").json()), "file kind onsets performers skipped warnings");
        QCOMPARE(keysOf(run("render mapped.mid -o out.mid --json").json()),
                 "duration format model note_count output performer skipped sound speed version warnings");
        QCOMPARE(keysOf(run("inspect take.m4a --json").json()),
                 "channels duration file format kind part_count sample_rate skipped track track_count warnings");
        scratch_.write("marked.xml", MarkedStudy().musicXml());
        scratch_.write("marked.mid", MarkedStudy().midi());
        const QJsonValue dynamics = run("dynamics marked.mid --score marked.xml --json").first();
        QCOMPARE(keysOf(dynamics),
                 "basis beats_from breaks by_pitch curve excerpt least_squares markings meter meter_assumed "
                 "noise_precision octave_errors performer pickup r r_squared shares transposition "
                 "tuning unit unsure values warnings weight_precision weights");
        QCOMPARE(keysOf(dynamics["markings"][0]), "change deviation from_bar kind opening pass text to_bar");
        QCOMPARE(keysOf(dynamics["values"][0]), "bar beat fitted pass pitch value");
        QCOMPARE(keysOf(dynamics["curve"][0]), "bar beat deviation fitted pass");
        QCOMPARE(
            keysOf(
                run("dynamics marked.mid --score marked.xml --basis dync --share-weights --json").first()["weights"]),
            "f intercept p p crescendo f sfz");
        const QJsonValue aligned = run("align take.mid --score study.xml --json").first();
        QCOMPARE(keysOf(aligned), "beats_from breaks counts excerpt markings meter meter_assumed notes octave_errors "
                                  "performer pickup score transposition tuning unsure warnings");
        QCOMPARE(keysOf(aligned["notes"][0]),
                 "bar beat duration estimated_end estimated_velocity kind label pass pitch position "
                 "release score_id sounding_end staff time velocity voice");
        QCOMPARE(keysOf(aligned["counts"]), "extra left_out matched missed ornament unheard wrong");
        QCOMPARE(keysOf(aligned["breaks"][0]), "from from_bar kind to to_bar");
        QCOMPARE(keysOf(aligned["markings"][0]), "kind position quarters text time");
        const QJsonValue score = run("inspect study.xml --json").json();
        QCOMPARE(keysOf(score["notes"][0]),
                 "bar beat grace id optional ornament pass pitch position quarters staff voice");
        QCOMPARE(keysOf(score["markings"][0]), "bar kind position quarters text");
        QCOMPARE(keysOf(run("save live.mid -o live.agogic --json").json()), "output performers skipped version");
        QCOMPARE(keysOf(run("inspect live.agogic --json").json().value("contents")[0]), "corrected path");
    }

    void aWrongNoteIsAnInsertionAndADeletion() {
        const QJsonArray notes =
            run("align take.mid --score study.xml --json -o take.match").first()["notes"].toArray();
        QStringList wrong;
        for (const auto& note : notes) {
            if (note[u"kind"] == "wrong")
                wrong.push_back(note[u"label"].toString() + u' ' + note[u"score_id"].toString());
        }
        QCOMPARE(wrong, (QStringList{"insertion ", "deletion b2n3"}));
        QCOMPARE(run("align take.match --json").first()["counts"]["wrong"], 1);
    }

    void aProjectKeepsEditsAndSettings() {
        const QString edited = "take.mid --edit halve --edit downbeat=1 --edit move=4.6,4.7 --priors paper";
        QCOMPARE(run("save " + edited + " -o lesson.agogic").status, 0);
        const QJsonValue direct = run("tempo " + edited + " --json").first();
        QVERIFY(std::ranges::count(column(direct["events"], "time"), 4.7) == 1);
        QCOMPARE(run("tempo lesson.agogic --json").first(), direct);
        QVERIFY(run("tempo lesson.agogic --priors adaptive --json").first()["objective"] != direct["objective"]);
        QCOMPARE(run("save lesson.agogic --edit clear -o lesson.agogic").status, 0);
        QCOMPARE(run("onsets lesson.agogic --json").output, run("onsets take.mid --json").output);
    }

    void aLiveTakeHasEstimatedBeatsUnlessTheyAreGiven() {
        const QJsonValue alone = run("onsets take.mid --meter 3/4 --tempo-hint 200 --json").first();
        QCOMPARE(alone["beats_from"], "estimate");
        QVERIFY(alone["warnings"][0].toString().contains("estimated"));
        COMPARE_NEAR(column(alone["beats"], "time").at(20), 7, 0.02);
        COMPARE_NEAR(column(run("onsets take.mid --json").first()["beats"], "time").at(20), 13, 0.02);
        const QJsonValue paired = run("onsets live.mid --beats beats.txt --json").first();
        QCOMPARE(paired["performer"], "live.mid");
        COMPARE_NEAR(largestDifference(column(paired["onsets"], "time"), times_), 0, 1e-6);
    }

    void resultsDoNotDependOnTheThreads() {
        for (const QString command : {"tempo", "compare"}) {
            const Run one = run(command + " table.csv --json --threads 1");
            QCOMPARE(one.status, 0);
            QCOMPARE(run(command + " table.csv --json --threads 3").output, one.output);
        }
    }

    void compareFindsWhoPhrasesAlike() {
        const QJsonObject result = run("compare table.csv --by phrasing --json --csv distances.csv").json();
        const QJsonValue distances = result["distances"];
        QCOMPARE(distances[0][0], 0);
        QCOMPARE(distances[0][1], distances[1][0]);
        QVERIFY(2 * distances[0][2].toDouble() < distances[0][1].toDouble());
        QVERIFY(scratch_.read("distances.csv").startsWith("performer,Ann,Bo,\"Cy, Jr\"\nAnn,0,"));
    }

    void csvHoldsTheSameNumbersAsJson() {
        const QJsonValue events = run("tempo table.csv --performer Bo --json --csv bo.csv").first()["events"];
        const QList<QByteArray> lines = scratch_.read("bo.csv").trimmed().split('\n');
        QCOMPARE(lines.size(), 49);
        QCOMPARE(lines[0], "performer,bar,beat,time,tempo,smoothed,state,merged,pause,pass,break,section,overruled,"
                           "step,step_tempo,step_smoothed,lilt");
        QCOMPARE(lines[7].split(',')[5].toDouble(), events[6]["smoothed"].toDouble());
    }

    void itsOwnOnsetsOpenAgain() {
        const QJsonValue before = run("onsets mapped.mid --json --csv onsets.csv").first();
        QCOMPARE(run("onsets onsets.csv --json").first()["onsets"], before["onsets"]);
    }

    void renderChangesOnlyTheTiming() {
        QCOMPARE(run("render mapped.mid --version smoothed -o smooth.mid").status, 0);
        const QJsonValue before = run("inspect mapped.mid --json").json().value("notes");
        const QJsonValue after = run("inspect smooth.mid --json").json().value("notes");
        QCOMPARE(column(after, "pitch"), column(before, "pitch"));
        QCOMPARE(column(after, "velocity"), column(before, "velocity"));
        COMPARE_NEAR(column(after, "time").back(), column(before, "time").back(), 1e-3);
        QVERIFY(largestDifference(column(after, "time"), column(before, "time")) > 0.01);
    }

    void renderWritesClicksAsSound() {
        QCOMPARE(run("render table.csv --performer Ann --version original -o clicks.wav").status, 0);
        const QByteArray wave = scratch_.read("clicks.wav");
        const qsizetype data = wave.indexOf("data") + 8;
        qsizetype first = data;
        while (first + 1 < wave.size() && std::abs(qFromLittleEndian<qint16>(wave.constData() + first)) < 300)
            first += 2;
        COMPARE_NEAR(static_cast<double>(first - data) / (4 * 44100), times_.front(), 0.01);
        QVERIFY(static_cast<double>(wave.size()) / (4 * 44100) > times_.back());
    }

    void aBadFileAmongGoodOnesIsSkipped() {
        const Run lenient = run("tempo empty.csv mapped.mid --json");
        QCOMPARE(lenient.status, 0);
        QCOMPARE(lenient.first()["performer"], "mapped.mid");
        QCOMPARE(lenient.json().value("skipped")[0]["file"], "empty.csv");
        QVERIFY(lenient.errors.contains("empty.csv: the file is empty"));
        QCOMPARE(run("tempo empty.csv mapped.mid --strict").status, 1);
    }

    void exitsWithTheRightStatus_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("--help") << 0 << "agogic-cli render take.mid";
        QTest::newRow("--version") << 0 << "agogic-cli 0";
        QTest::newRow("inspect few.txt") << 0 << "3 onsets";
        QTest::newRow("tempo table.csv --performer Ann") << 0 << "Slows from";
        QTest::newRow("tempo few.txt") << 1 << "too few";
        QTest::newRow("tempo nothing.csv") << 1 << "nothing.csv: there is no such file";
        QTest::newRow("tempo table.csv --loudness empty.csv") << 1 << "empty.csv";
        QTest::newRow("phrases table.csv --feature loudness") << 1 << "no loudness";
        QTest::newRow("compare mapped.mid") << 1 << "no second recording";
        QTest::newRow("render mapped.mid -o mapped.mid") << 1 << "one of the input files";
        QTest::newRow("tempo mapped.mid --csv no/such/folder.csv") << 1 << "cannot be written";
        QTest::newRow("align take.mid --score study.xml") << 0 << "Goes back to bar 7";
        QTest::newRow("tempo take.mid --score other.xml --no-score") << 0 << "estimated";
        QTest::newRow("align take.mid --score other.xml") << 1 << "not those of the score other.xml";
        QTest::newRow("align take.mid") << 1 << "with its score";
        QTest::newRow("tempo study.xml") << 1 << "needs a take";
        QTest::newRow("tempo table.csv --performer Bo --edit halve") << 1 << "metre";
        QTest::newRow("record -o take.mid --port Nowhere") << 1 << "not connected";
        QTest::newRow("tempo take.mid --edit add=1000") << 1 << "outside the recording";
        QTest::newRow("tempo take.mid --score study.xml --meter 6/8") << 0 << "The metre is the score's";
        QTest::newRow("save live.mid -o lesson.agogic") << 1 << "such a project already";
        QTest::newRow("tempo take.mid --edit move=3") << 2 << "move=FROM,TO";
        QTest::newRow("save take.mid -o take.mid") << 2 << ".agogic";
        QTest::newRow("dance table.csv") << 2 << "Start with a command";
        QTest::newRow("tempo") << 2 << "needs a file";
        QTest::newRow("tempo table.csv --meter waltz") << 2 << "waltz";
        QTest::newRow("tempo table.csv --priors mine") << 2 << "adaptive or paper";
        QTest::newRow("render table.csv -o out.mid") << 2 << "--performer";
        QTest::newRow("render mapped.mid -o out.mp3") << 2 << ".mid, .wav or .flac";
        QTest::newRow("render take.m4a --speed 0 -o out.wav") << 2 << "--speed takes a number from 0.25 to 2";
        QTest::newRow("render silence.wav -o silence.wav") << 1 << "one of the input files";
        QTest::newRow("dynamics live.mid --basis dyn") << 1 << "markings need its score";
        QTest::newRow("dynamics live.mid --basis dyn,dync") << 2 << "--basis takes";
        QTest::newRow("tempo silence.wav") << 1 << "silence.wav: it is silent";
        QTest::newRow("tempo take.m4a --score other.xml") << 1 << "not that of the score other.xml";
        QTest::newRow("record -o take.flac") << 2 << ".mid or .wav";
    }

    void exitsWithTheRightStatus() {
        QFETCH(int, status);
        QFETCH(QString, words);
        const Run done = run(QTest::currentDataTag());
        QCOMPARE(done.status, status);
        QVERIFY2(done.words().contains(words), qPrintable(done.errors));
    }

    void theDriversAddNothingToAnError() {
        const QString errors = run("record -o new.mid --port Nowhere").errors;
        QVERIFY2(errors.startsWith("agogic-cli: ") && errors.count(u'\n') == 1, qPrintable(errors));
    }

    void aPhoneRecordingOrAVideoGivesWhatTheMidiTakeDoes() {
        const QJsonValue midi = run("onsets take.mid --score study.xml --json").first();
        for (const QString name : {"take.m4a", "take.mov"}) {
            const QJsonValue heard = run("onsets " + name + " --score study.xml --json").first();
            COMPARE_NEAR(largestDifference(column(heard["beats"], "time"), column(midi["beats"], "time")), 0, 0.04);
            QCOMPARE(column(heard["beats"], "bar"), column(midi["beats"], "bar"));
            QCOMPARE(heard["breaks"][0]["kind"], "restart");
            QCOMPARE(std::ranges::max(column(heard["beats"], "loudness")), 1.0);
            COMPARE_NEAR(heard["tuning"].toDouble(), 440, 1.5);
        }
        const QJsonValue note = run("align take.m4a --score study.xml --json").first()["notes"][0];
        QVERIFY(note["label"] == "match" && note["velocity"].isNull());
        QCOMPARE(run("compare take.m4a take.wav --feature loudness --json").json().value("performers").toArray().size(),
                 2);
    }

    void rendersARecordingsOwnSound() {
        const double seconds = run("inspect take.m4a --json").json().value("duration").toDouble();
        const QJsonObject written =
            run("render take.m4a --score study.xml --speed 0.8 --clicks -o slow.flac --json").json();
        QCOMPARE(written["sound"], "recording");
        const QJsonObject read = run("inspect slow.flac --json").json();
        QCOMPARE(read["format"], "FLAC");
        COMPARE_NEAR(read["duration"].toDouble(), seconds / 0.8, 0.001);
    }

    void theWindowWritesPicturesFromAScript() {
        QCOMPARE(run("mapped.mid --export figure.png --screenshot window.png --size 1300x800", WINDOW_PATH).status, 0);
        for (const QString name : {"figure.png", "window.png"})
            QCOMPARE(scratch_.read(name).mid(16, 8).toHex(), "0000051400000320");
        QCOMPARE(run("--example --export example.svg", WINDOW_PATH).status, 0);
        QVERIFY(scratch_.read("example.svg").contains("Synthetic"));
        const Run bad = run("empty.csv --export bad.png", WINDOW_PATH);
        QCOMPARE(bad.status, 1);
        QVERIFY(bad.errors.contains("empty.csv") && scratch_.read("bad.png").isEmpty());
        QCOMPARE(run("mapped.mid --export figure.gif", WINDOW_PATH).status, 2);
    }

private:
    Run run(const QString& arguments, const QString& program = CLI_PATH) const {
        return {scratch_, program, arguments};
    }

    Scratch scratch_;
    Numbers times_ = timesOf(arcTempi(48, 12));
};

const Registration<CliTest> registration("cli_test");

} // namespace agogic::testing::cli_test

#include "cli_test.moc"
