#include "core/analysis/tempo/sensitivity.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/marked_study.h"

#include "tests/support/registration.h"
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSlider>
#include <QTableWidget>
#include <QTest>

namespace agogic::testing::models_window_test {

class ModelsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { fixture_.emplace(); }
    void cleanup() { fixture_.reset(); }

    void selectedBarsCanBeRuledSteadyAndThatUndone() {
        openTable();
        const auto heardSeconds = [&] {
            const TimeWarp& warp = scene().sequence->smoothing;
            return warp.apply(scene().timeline.secondsAt(24)) - warp.apply(scene().timeline.secondsAt(21));
        };
        const double before = heardSeconds();
        QVERIFY(!fixture_->action("Meant to Be Steady").isEnabled());
        fixture_->drag(tempoChart(), 19, 25);
        pressAndWait(Qt::Key_S);
        QVERIFY(hoverText(22.5).contains("(steady)") && hoverText(22.5).contains("You have set"));
        QVERIFY(heardSeconds() < 0.9 * before);
        QVERIFY(fixture_->workspace.keeper.hasUnsavedWork());
        pressAndWait(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(hoverText(22.5).contains("% slowing"));
        QCOMPARE(heardSeconds(), before);
    }

    void aSectionIsDrawnAndItsParametersShown() {
        openTable();
        fixture_->drag(tempoChart(), 25, 47);
        trigger("One Section, with Its Own Tempo");
        const QComboBox& sections = fixture_->find<QComboBox>("section");
        QCOMPARE(sections.count(), 3);
        QCOMPARE(sections.itemText(1), "Bars 9 to 16");
        trigger("Forget My Sections");
        QCOMPARE(sections.count(), 1);
    }

    void aMarkedPhraseAndTheSliderSteerThePhrases() {
        openTable();
        fixture_->drag(tempoChart(), 25, 47);
        pressAndWait(Qt::Key_P);
        QCOMPARE(markedPhraseBeats(*scene().recording), (Numbers{24, 48}));
        QVERIFY(fixture_->find<QLabel>("parameters").text().contains("learnt from your marked phrases (1)"));
        trigger("Forget My Phrases");
        const std::size_t usual = scene().phrases().segmentation.likeliest.size();
        QTest::keyClick(&fixture_->find<QSlider>("phraseLength"), Qt::Key_End);
        fixture_->waitUntilIdle();
        QVERIFY(scene().phrases().segmentation.likeliest.size() < usual);
        pressAndWait(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(fixture_->find<QSlider>("phraseLength").value(), 0);
    }

    void aMarkedPhraseReachesTheOtherRecordingsOnlyWhenAsked() {
        fixture_->drop({fixture_->scratch.write(
            "two.csv", wideTable({"Ann", "Bo"}, {timesOf(arcTempi(96, 12)), timesOf(arcTempi(96, 24, 2))}))});
        const auto marksOfBo = [&] { return markedPhraseBeats(*fixture_->workspace.document.entries()[1].recording); };
        const Numbers endsOfBo = scene().matching->comparison.second.credence;
        QVERIFY(!fixture_->action("Use My Phrases in All Recordings").isEnabled());
        fixture_->drag(tempoChart(), 25, 71);
        pressAndWait(Qt::Key_P);
        QVERIFY(marksOfBo().empty());
        QCOMPARE(scene().matching->comparison.second.credence, endsOfBo);
        trigger("Use My Phrases in All Recordings");
        COMPARE_NEAR(largestDifference(marksOfBo(), Numbers{24, 72}), 0, 1e-6);
        trigger("Forget My Phrases in All Recordings");
        QVERIFY(marksOfBo().empty() && markedPhraseBeats(*scene().recording).empty());
        pressAndWait(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(marksOfBo().size(), 2U);
    }

    void phrasesComeFromBothFeaturesWhereThereIsLoudness() {
        fixture_->drop({fixture_->scratch.write("take.mid", mappedPiece(arcTempi(96, 12)).bytes())});
        auto& feature = fixture_->find<QComboBox>("feature");
        QCOMPARE(feature.currentText(), "Both");
        QVERIFY(phraseChart().caption(fixture_->workspace.view).text.endsWith("from tempo and loudness"));
        fixture_->workspace.document.setSettings(Priors::Paper);
        fixture_->waitUntilIdle();
        QCOMPARE(feature.currentText(), "Tempo");
    }

    void thePhrasesFollowTheSliderAndOneDragIsUndoneAtOnce() {
        openTable();
        auto& slider = fixture_->find<QSlider>("phraseLength");
        slider.setValue(1);
        slider.setSliderDown(true);
        for (const int bars : {2, 3, 4}) {
            slider.setSliderPosition(bars);
            fixture_->waitUntilIdle();
            QCOMPARE(scene().analysis->settings.phraseBars.value_or(0), bars);
        }
        slider.setSliderDown(false);
        pressAndWait(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(scene().analysis->settings.phraseBars.value_or(0), 1);
    }

    void eachOverlayChangesThePicture() {
        openTable();
        for (const char* text :
             {"95% Band about the Tempo", "Likeliest Phrases over the Tempo", "Splines over the Tempo"}) {
            const QImage before = fixture_->lane(tempoChart()).grab().toImage();
            trigger(text);
            QTRY_VERIFY2(fixture_->lane(tempoChart()).grab().toImage() != before, text);
        }
    }

    void theModelAndItsPriorsCanBeChangedAndTested() {
        openTable();
        QTest::keyClick(&fixture_->find<QComboBox>("model"), Qt::Key_End);
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->find<QLabel>("parameters").text().contains("An accent"));
        fixture_->clickButton("▸  Details");
        fixture_->clickButton("Edit and Test the Priors…");
        fixture_->find<QDoubleSpinBox>("noise").stepUp();
        fixture_->waitUntilIdle();
        QCOMPARE(scene().analysis->settings.tempo.edits.noise, 1.25);
        const QTableWidget& table = fixture_->find<QTableWidget>("sensitivity");
        WAIT_UNTIL(table.item(2, 1) != nullptr);
        const double error = testPriors(*scene().recording, scene().analysis->settings)[2].rootMeanSquareError;
        QCOMPARE(table.item(2, 1)->text(), QString::number(error, 'f', 2));
        exportTo("Sensitivity to the Priors as CSV…", "performer,priors,rmse,log_likelihood,unchanged");
    }

    void parametersComeFromATableOrFromTheRecordingInView() {
        openTable();
        auto& choice = fixture_->find<QComboBox>("parametersChoice");
        const TempoParameters own = scene().analysis->tempo.mainSection().parameters;
        QTest::keyClick(&choice, Qt::Key_Down);
        fixture_->waitUntilIdle();
        QCOMPARE(choice.currentText(), scene().recording->title);
        QCOMPARE(scene().analysis->tempo.mainSection().parameters, own);

        fixture_->answer(
            {fixture_->scratch.write("given.csv", "performer,noise_variance,tempo_mean,acceleration_mean,"
                                                  "stress_mean,tempo_variance,p11,p12,p22,p31,p13,p21,p32\n"
                                                  "Cy,30,101,-12,-25,90,0.9,0.05,0.7,0.4,0.02,0.2,0.1\n"),
             "Cy"});
        QTest::keyClick(&choice, Qt::Key_Up);
        fixture_->waitUntilIdle();
        QCOMPARE(scene().analysis->tempo.mainSection().parameters.tempoMean, 101);
        QVERIFY(fixture_->find<QLabel>("parameters").text().contains("those of Cy"));
        QTest::keyClick(&choice, Qt::Key_Home);
        fixture_->waitUntilIdle();
        QCOMPARE(scene().analysis->tempo.mainSection().parameters, own);
    }

    void versionBKeepsALiltUntilItIsRemoved() {
        Numbers tempi;
        for (int bar = 0; bar < 24; ++bar)
            tempi.insert(tempi.end(), {120, 80, 120});
        fixture_->drop({fixture_->scratch.write("lilt.csv", wideTable({"Ann"}, {timesOf(jittered(tempi, 0.01))}))});
        const auto secondOverFirst = [&] {
            const auto heardAt = [&](double beat) {
                return scene().sequence->smoothing.apply(scene().timeline.secondsAt(beat));
            };
            return (heardAt(32) - heardAt(31)) / (heardAt(31) - heardAt(30));
        };
        COMPARE_NEAR(secondOverFirst(), 1.5, 0.03);
        trigger("Keep the Lilt");
        COMPARE_NEAR(secondOverFirst(), 1, 0.03);
    }

    void thePlayedTempoIsDrawnMoreFinelyAsTheViewCloses() {
        fixture_->drop({fixture_->scratch.write("long.mid", Take(Study(170)).play(1, 170).bytes()),
                        fixture_->scratch.write("long.xml", Study(170).musicXml())});
        const auto header = [&] { return fixture_->lane(tempoChart()).grab({0, 0, -1, 20}).toImage(); };
        QApplication::processEvents();
        const QImage atFirst = header();
        QStringList labels;
        for (int turn = 0; turn < 16; ++turn) {
            labels << tempoChart().caption(fixture_->workspace.view).legend.front().label;
            fixture_->turnWheel(tempoChart(), 250, 1, Qt::ControlModifier);
        }
        labels.removeDuplicates();
        QCOMPARE(labels, (QStringList{"as played, by the bar", "as played, by the beat", "as played"}));
        QTRY_VERIFY(header() != atFirst);
    }

    void versionBCanHaveOtherDynamics() {
        openStudy(1);
        const auto velocitiesOf = [&](Version version) {
            std::vector<std::uint8_t> velocities;
            for (std::size_t i = 0; i < scene().sequence->messages.size(); ++i) {
                if (const MidiMessage message = scene().sequence->messageAt(i, version);
                    message.kind() == MidiMessage::NoteOn)
                    velocities.push_back(message.second);
            }
            return velocities;
        };
        const auto played = velocitiesOf(Version::Original);
        QCOMPARE(velocitiesOf(Version::Smoothed), played);
        trigger("Dynamics Smoothed");
        QCOMPARE(fixture_->workspace.transport.version(), Version::Smoothed);
        QCOMPARE(velocitiesOf(Version::Smoothed), scene().analysis->voices->velocities);
        QCOMPARE(velocitiesOf(Version::Original), played);
        QVERIFY(scene().sequence->smoothing == TimeWarp());
        exportTo("Voices as CSV…", "performer,voice,bar");

        trigger("Dynamics Predicted from Other Pieces");
        trigger("Dynamics as Other Pieces Predict");
        QVERIFY(scene().versionAbsence.contains("another piece"));
        QVERIFY(dynamicsChart().absence(fixture_->workspace.view).contains("another piece"));
        openStudy(2);
        QVERIFY(dynamicsChart().caption(fixture_->workspace.view).text.contains("r = 0.9"));
        QCOMPARE(velocitiesOf(Version::Smoothed), predictedVelocities(*scene().recording, *scene().prediction));
        exportTo("Predicted Dynamics as CSV…", "performer,bar,beat,pass,pitch,value,predicted");
    }

private:
    const Scene& scene() const { return *fixture_->workspace.view.scene(); }

    void openTable() {
        fixture_->drop({fixture_->scratch.write("table.csv", wideTable({"time"}, {timesOf(arcTempi(96, 24))}))});
    }

    void openStudy(std::uint64_t seed) {
        const MarkedStudy marked{Study(16, seed)};
        fixture_->drop({fixture_->scratch.write(QString::number(seed) + ".mid", marked.midi()),
                        fixture_->scratch.write(QString::number(seed) + ".xml", marked.musicXml())});
    }

    void trigger(const QString& text) {
        fixture_->action(text).trigger();
        fixture_->waitUntilIdle();
    }

    void pressAndWait(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        fixture_->press(key, modifiers);
        fixture_->waitUntilIdle();
    }

    QString hoverText(double beat) {
        const Frame frame = fixture_->lane(tempoChart()).frame();
        return tempoChart().hitAt(frame, frame.point(beat, 100)).text;
    }

    void exportTo(const QString& text, const QByteArray& start) {
        const QString name = QString::number(qHash(text)) + ".csv";
        fixture_->answer({fixture_->scratch.path(name)});
        WAIT_UNTIL(fixture_->action("Export").isEnabled());
        fixture_->action(text).trigger();
        WAIT_UNTIL(fixture_->scratch.read(name).startsWith(start));
    }

    std::optional<WindowFixture> fixture_;
};

const Registration<ModelsWindowTest> registration("models_window_test");

} // namespace agogic::testing::models_window_test

#include "models_window_test.moc"
