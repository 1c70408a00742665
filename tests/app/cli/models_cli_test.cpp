#include "core/base/statistics.h"
#include "core/formats/midi/midi_reader.h"
#include "tests/support/marked_study.h"
#include "tests/support/program_run.h"
#include "tests/support/synthetic_pianists.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::models_cli_test {

class ModelsCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        scratch_.write("table.csv",
                       wideTable({"Ann", "Bo"}, {timesOf(arcTempi(96, 12)), timesOf(arcTempi(96, 24, 2))}));
        for (const auto& [name, seed] : {std::pair("one", 1U), {"two", 2U}}) {
            const MarkedStudy marked{Study(16, seed)};
            scratch_.write(name + QString(".mid"), marked.midi());
            scratch_.write(name + QString(".xml"), marked.musicXml());
        }
        scratch_.write("flat.mid", Study().midiScore());
        scratch_.write("stops.mid", Take(Study()).play(1, 8).wait(6).play(9, 16).bytes());
    }

    void theBandHoldsTheSmoothedTempoOfEachOnset() {
        // A long first beat is a lilt, which sets each onset's tempo apart from its step's.
        Numbers tempi = jittered(Numbers(96, 120), 0.01);
        for (std::size_t beat = 0; beat < tempi.size(); beat += 3)
            tempi[beat] *= 0.75;
        scratch_.write("lilt.csv", wideTable({"Ann"}, {timesOf(tempi)}));
        const QJsonValue events = run("tempo lilt.csv --uncertainty --json").first()["events"];
        QVERIFY(std::ranges::max(column(events, "lilt")) > 1.1);
        for (const QJsonValue event : events.toArray())
            QVERIFY(event["lower"].toDouble() <= event["smoothed"].toDouble() &&
                    event["smoothed"].toDouble() <= event["upper"].toDouble());
    }

    // Programs rely on these names. One may be added here, but none changed or taken away.
    void keepsItsFieldNames() {
        const QJsonValue tempo = run("tempo table.csv --model intervals --uncertainty --splines --json").first();
        QCOMPARE(keysOf(tempo["events"][0]),
                 "bar beat break lilt lower merged overruled p_slowing p_speeding p_steady p_stress pass pause section "
                 "smoothed spline_even spline_phrases state step step_smoothed step_tempo tempo time upper");
        QCOMPARE(keysOf(tempo["sections"][0]),
                 "bar beat interval_parameters origin parameter_bounds parameters pass time");
        QCOMPARE(keysOf(tempo["interval_parameters"]),
                 "acceleration_deviation acceleration_mean accent_deviation accent_mean noise_deviation "
                 "period_deviation period_mean");
        QCOMPARE(keysOf(tempo["parameter_bounds"]["lower"]), keysOf(tempo["parameters"]));
        QCOMPARE(keysOf(tempo["splines"]["even"]), "knots rmse");
        QCOMPARE(keysOf(run("sensitivity table.csv --json").first()["sensitivity"][4]),
                 "log_likelihood priors rmse unchanged");
        const QJsonValue phrases = run("phrases table.csv --json").first();
        QCOMPARE(keysOf(phrases["segmentation"][0]), "credence first from_bar from_beat last pass to_bar to_beat");
        QCOMPARE(keysOf(phrases["subphrases"][0]), keysOf(phrases["segmentation"][0]));
        QCOMPARE(keysOf(phrases["ends"][0]), "bar bars beat credence last level pass strength");
        QCOMPARE(keysOf(phrases["arc_priors"]),
                 "deviations marked_arcs means noise_deviation span_deviation span_mean");
        const QJsonValue voices = run("voices one.mid one.xml --json").first();
        QCOMPARE(keysOf(voices["notes"][0]), "bar beat pass pitch run smoothed state time velocity voice");
        QCOMPARE(keysOf(voices["voices"][0]), "mean_pitch note_count parameters rank score_voice staff voice");
        QCOMPARE(keysOf(voices["voices"][0]["parameters"]),
                 "bend_deviation go_on_chance level_deviation level_mean noise_deviation run_chance slope_deviation");
        const Run predicted = run("predict one.mid one.xml two.mid two.xml --json");
        QCOMPARE(keysOf(predicted.json()), "mean_r mean_r_squared recordings skipped");
        QCOMPARE(keysOf(predicted.first()["values"][0]), "bar beat pass pitch predicted value");
    }

    void bothFeaturesAreUsedWhereTheyCanBe() {
        QCOMPARE(run("phrases one.mid one.xml --json").first()["feature"], "tempo");
        QCOMPARE(run("phrases one.mid one.xml --feature both --json").first()["feature"], "both");
        QCOMPARE(run("save one.mid one.xml --feature both -o both.agogic").status, 0);
        QCOMPARE(run("phrases both.agogic --json").first()["feature"], "both");
        QVERIFY(run("phrases table.csv --feature both").output.contains("from tempo alone"));
        QVERIFY(run("compare table.csv --feature both").output.contains("from tempo alone"));
        const QJsonValue published = run("phrases both.agogic --priors paper --json").first();
        QCOMPARE(published["feature"], "tempo");
        QCOMPARE(published["boundary_credence"],
                 run("phrases one.mid one.xml --priors paper --json").first()["boundary_credence"]);
    }

    void phrasesMarkedInOneRecordingLeaveTheOthersAlone() {
        scratch_.write("four.csv", Pianists(4).table());
        const QString name = Pianists(4).names[0];
        const auto distances = [&](const QString& marks) {
            return run("compare four.csv --json" + marks).json().value("distances");
        };
        const QJsonValue plain = distances({});
        const QJsonValue marked = distances(" --boundaries " + name + "=1,17");
        QVERIFY(marked[0][2] != plain[0][2]);
        QCOMPARE(marked[1][2], plain[1][2]);
        QVERIFY(distances(" --boundaries 1,17")[1][2] != plain[1][2]);
        QCOMPARE(run("save four.csv -o one.agogic --boundaries " + name + "=1,17").status, 0);
        QCOMPARE(run("compare one.agogic --json").json().value("distances"), marked);
        QCOMPARE(run("phrases four.csv --boundaries Nobody=1,17").status, 2);
    }

    void marksReachEachRecordingAndStayInItsProject() {
        const QString marks = " --state 3-4=steady --sections 9,17:2 --model additive --prior noise=2";
        const QJsonValue direct = run("tempo table.csv --json" + marks).json().value("recordings")[1];
        QCOMPARE(column(direct["sections"], "bar"), (Numbers{1, 9, 17}));
        QCOMPARE(column(direct["sections"], "beat"), (Numbers{1, 1, 2}));
        for (int event = 5; event <= 12; ++event)
            QCOMPARE(direct["events"][event]["overruled"].toBool(), event >= 6 && event < 12);
        QCOMPARE(run("save table.csv -o marked.agogic --boundaries 1,5,9" + marks).status, 0);
        QCOMPARE(run("tempo marked.agogic --json").json().value("recordings")[1], direct);
        QCOMPARE(run("phrases marked.agogic --json").first()["arc_priors"]["marked_arcs"], 2);
        QCOMPARE(
            run("tempo marked.agogic --json --state 1-99=free --sections auto --model multiplicative --prior reset")
                .first(),
            run("tempo table.csv --json").first());
    }

    void parametersComeFromATableOrFromAnotherRecording() {
        scratch_.write("given.csv",
                       "performer,noise_variance,tempo_mean,acceleration_mean,stress_mean,tempo_variance,"
                       "p11,p12,p22,p31,p13,p21,p32\nBo,30,101,-12,-25,90,0.9,0.05,0.7,0.4,0.02,0.2,0.1\n");
        const QJsonValue both =
            run("tempo table.csv --parameters given.csv --uncertainty --json").json().value("recordings");
        QVERIFY(both[0]["parameters_of"].isNull() && both[0]["warnings"][0].toString().contains("no row for “Ann”"));
        QCOMPARE(both[1]["parameters_of"], "Bo");
        QCOMPARE(both[1]["parameters"]["tempo_mean"], 101);
        QVERIFY(both[1]["parameter_bounds"].isUndefined() && both[1]["events"][0]["p_steady"].isDouble());

        const QString options = " --parameters given.csv --parameters-of Bo --lilt remove";
        const QJsonValue lent = run("tempo table.csv --json" + options).first();
        QCOMPARE(lent["parameters"], both[1]["parameters"]);
        QCOMPARE(run("save table.csv -o given.agogic" + options).status, 0);
        QCOMPARE(run("tempo given.agogic --json").first(), lent);
        QCOMPARE(run("tempo given.agogic --json --parameters none --lilt keep").first(),
                 run("tempo table.csv --json").first());

        QCOMPARE(run("tempo table.csv --parameters-of Bo --json").first()["parameters"],
                 run("tempo table.csv --performer Bo --sections none --json").first()["parameters"]);
        QVERIFY(run("tempo table.csv --parameters given.csv --parameters-of Cy").errors.contains("no row for “Cy”"));
        QCOMPARE(run("tempo table.csv --parameters-of Cy").status, 2);
        QCOMPARE(run("tempo table.csv --parameters given.csv --csv given.csv").status, 1);
    }

    void voicesComeFromTheScoreOrFromTheNotes() {
        const QJsonValue written = run("voices one.mid one.xml --json").first();
        QCOMPARE(written["voices_from"], "score");
        // The tune, the top of each chord, and the bass with the foot of each chord.
        QCOMPARE(column(written["voices"], "note_count"), (Numbers{96, 32, 48}));
        QCOMPARE(column(written["voices"], "staff"), (Numbers{1, 2, 2}));
        const QJsonValue separated = run("voices one.mid --json").first();
        QCOMPARE(separated["voices_from"], "notes");
        COMPARE_NEAR(separated["voices"][0]["note_count"].toInt(), 96, 4);
    }

    void eachVersionChangesWhatItSaysAndNothingElse() {
        const auto render = [&](const QString& version) {
            run("render one.mid one.xml -o version.mid --version " + version);
            std::vector<Note> notes = readMidi({}, scratch_.read("version.mid")).performance.notes;
            std::ranges::stable_sort(notes, {}, &Note::pitch);
            std::pair<Numbers, Numbers> played;
            for (const Note& note : notes) {
                played.first.push_back(note.start);
                played.second.push_back(note.velocity);
            }
            return played;
        };
        const auto [times, velocities] = render("original");
        const auto [smoothedTimes, keptVelocities] = render("smoothed");
        const auto [keptTimes, smoothedVelocities] = render("dynamics");
        QVERIFY(keptTimes == times && keptVelocities == velocities);
        QVERIFY(smoothedTimes != times && smoothedVelocities != velocities);
        QVERIFY(render("both") == std::pair(smoothedTimes, smoothedVelocities));
        COMPARE_NEAR(rootMeanSquareError(smoothedVelocities, velocities),
                     run("voices one.mid one.xml --json").first()["rmse"].toDouble(), 0.1);

        const QString teacher = " --train two.mid --train two.xml";
        const auto [predictedTimes, predicted] = render("predicted" + teacher);
        const QJsonValue report = run("predict one.mid one.xml --json" + teacher).first();
        QCOMPARE(predictedTimes, times);
        QVERIFY(report["r"].toDouble() > 0.9 && report["trained_on"] == QJsonArray{"two.mid"});
        COMPARE_NEAR(rootMeanSquareError(predicted, velocities),
                     rootMeanSquareError(column(report["values"], "predicted"), column(report["values"], "value")),
                     0.1);
    }

    void aTakeThatStopsIsRenderedByIntervals() {
        QCOMPARE(run("render stops.mid one.xml -o out.mid --json").json().value("model"), "intervals");
        QCOMPARE(run("render one.mid one.xml -o out.mid --json").json().value("model"), "multiplicative");
    }

    void saysWhatIsMissingOrWrong_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("voices table.csv") << 1 << "a table of onsets does not have";
        QTest::newRow("voices flat.mid") << 1 << "the same velocity";
        QTest::newRow("render table.csv --performer Bo --version both -o out.mid") << 1 << "MIDI take";
        QTest::newRow("predict one.mid one.xml") << 1 << "another piece";
        QTest::newRow("predict one.mid one.xml --train one.mid --train one.xml") << 1 << "another piece";
        QTest::newRow("predict one.mid one.xml --train gone.mid") << 1 << "gone.mid";
        QTest::newRow("predict one.mid --train two.mid --csv two.mid") << 1 << "one of the input files";
        QTest::newRow("render one.mid --version predicted -o out.mid") << 2 << "--train";
        QTest::newRow("tempo table.csv --sections marks") << 0 << "MusicXML, MEI or kern score";
        QTest::newRow("tempo table.csv --sections 99") << 1 << "no bar 99";
        QTest::newRow("phrases table.csv --boundaries 1,5:4") << 1 << "no beat 4";
        QTest::newRow("phrases table.csv --boundaries 5") << 0 << "both ends";
        QTest::newRow("phrases table.csv --priors paper --phrase-length 16") << 0 << "adaptive priors";
        QTest::newRow("tempo table.csv --sections some") << 2 << "9,17";
        QTest::newRow("tempo table.csv --state 9-5=steady") << 2 << "9-12=steady";
        QTest::newRow("tempo table.csv --prior noise=0") << 2 << "noise=0.5";
        QTest::newRow("tempo table.csv --model spline") << 2 << "intervals";
        QTest::newRow("phrases table.csv --phrase-length 100") << 2 << "from 1 to 32";
    }

    void saysWhatIsMissingOrWrong() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

    void aFigureShowsTheOverlaysThatAreAskedFor() {
        const QString files = "one.mid one.xml two.mid two.xml --export figure.svg --model intervals --show ";
        QCOMPARE(Run(scratch_, WINDOW_PATH, files + "arcs,splines,prediction").status, 0);
        for (const char* text : {"likeliest phrases", "even knots", "predicted from another piece", "intervals model"})
            QVERIFY2(scratch_.read("figure.svg").contains(text), text);
        QVERIFY(!scratch_.read("figure.svg").contains("95% band"));
        QCOMPARE(Run(scratch_, WINDOW_PATH, files + "all").status, 2);
    }

private:
    Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    Scratch scratch_;
};

const Registration<ModelsCliTest> registration("models_cli_test");

} // namespace agogic::testing::models_cli_test

#include "models_cli_test.moc"
