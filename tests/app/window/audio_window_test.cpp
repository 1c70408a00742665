#include "tests/fixtures/window_fixture.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"
#include "widgets/charts/waveform.h"

#include "core/versions/excerpt.h"
#include "tests/support/registration.h"
#include <QAction>
#include <QLabel>
#include <QTest>
#include <QToolButton>

namespace agogic::testing::audio_window_test {

class AudioWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { fixture_.emplace(); }
    void cleanup() { fixture_.reset(); }

    void theWaveformIsTallWhereTheSoundIsLoud() {
        Samples sound = recordingOf(take_.performance());
        std::for_each(sound.begin() + std::ssize(sound) / 2, sound.end(), [](float& sample) { sample /= 5; });
        fixture_->drop({writeSamples(scratch_.path("fading.wav"), sound, 16000), score_});
        const QImage picture = fixture_->surface(notesChart())->grab().toImage();
        const auto soundPixels = [&, grey = waveformColour(fixture_->workspace.view.theme()).rgb()](int firstColumn) {
            int count = 0;
            for (int index = 0; index < 200 * picture.height(); ++index)
                count += picture.pixel(firstColumn + index % 200, index / 200) == grey ? 1 : 0;
            return count;
        };
        const int soft = soundPixels(picture.width() * 2 / 3);
        QVERIFY(soft > 200);
        QVERIFY(soundPixels(picture.width() / 5) > 3 * soft);
    }

    void theEmptyWindowSaysWhatItIsOpeningUntilThatIsCancelled() {
        const auto& title = fixture_->find<QLabel>("invitation");
        fixture_->workspace.document.open({{first_}});
        QCOMPARE(title.text(), "Opening first.wav…");
        fixture_->workspace.document.cancel();
        WAIT_UNTIL_EQUAL(title.text(), "Drop a performance here");
        QVERIFY(fixture_->workspace.document.paths().isEmpty());
    }

    void aSoundWithNoPianoInItShowsItsWaveformIfItHasBeats() {
        const QString claps =
            writeSamples(scratch_.path("claps.wav"), recordedIn({}, applause(30, 16000), 16000), 16000);
        fixture_->drop({claps, scratch_.write("claps.txt", beatAnnotations(take_.beats))});
        QVERIFY(scene().analysis && scene().notes.empty());
        QVERIFY(fixture_->lane(notesChart()).isVisible());
    }

    void besideAMidiTakeASoundIsPlayedAtItsLevel() {
        fixture_->drop({first_, scratch_.write("teacher.mid", take_.bytes()), score_});
        QVERIFY(scene().recording->sound && scene().sequence->gain == 1);
        const RecordingPtr midi = scene().openRecordings.back();
        fixture_->workspace.focus.setTakeB(midi);
        WAIT_UNTIL_EQUAL(scene().takeB, midi);
        COMPARE_NEAR(20 * std::log10(commonLevel * scene().sequence->gain),
                     soundingLevelOf(*scene().sequenceB, {take_.beats.front(), take_.beats.back()}), 3);
    }

    void silenceIsNamedAndChangesNothing() {
        fixture_->drop({first_, score_});
        fixture_->drop({writeSamples(scratch_.path("nothing.wav"), Samples(50000), 16000)});
        QVERIFY(fixture_->notice("problems").contains("nothing.wav: it is silent"));
        QCOMPARE(fixture_->workspace.document.entries().size(), std::size_t{1});
    }

    void anotherPieceCanGoOnWithoutTheScore() {
        fixture_->drop({first_, scratch_.write("other.xml", Study(16, 5).musicXml())});
        QVERIFY(fixture_->notice("needs").contains("not that of the score other.xml"));
        QVERIFY(!scene().analysis);
        fixture_->clickButton("Go On Without the Score");
        QVERIFY(scene().analysis && fixture_->notice("estimate").contains("estimated"));
        QVERIFY(scene().sequence->messages.empty());
        fixture_->clickButton("Clicks");
        QCOMPARE(scene().sequence->messages.size(), 2 * scene().timeline.size());
    }

    void aCorrectionOfOneRecordingReachesTheOtherAndCanBeUndone() {
        fixture_->drop(
            {first_, writeSamples(scratch_.path("second.wav"),
                                  recordingOf(Take(study_, 85, 3).play(1, 16).performance(), 0, {}, 2), 16000)});
        const auto pickupOfSecond = [&] {
            return fixture_->workspace.document.entries().at(1).recording->timeline->pickupBeats();
        };
        const double before = pickupOfSecond();
        fixture_->clickButton("→");
        QVERIFY(pickupOfSecond() != before);
        QCOMPARE(pickupOfSecond(), scene().timeline.pickupBeats());
        fixture_->press(Qt::Key_Z, Qt::ControlModifier);
        fixture_->waitUntilIdle();
        QCOMPARE(pickupOfSecond(), before);
    }

    void keysChangeTheSpeedOfPlaybackAndOfItsExport() {
        fixture_->drop({first_, score_});
        const auto& button = fixture_->find<QToolButton>("speed");
        fixture_->press(Qt::Key_BracketRight);
        QCOMPARE(button.text(), "Speed 100%");
        fixture_->press(Qt::Key_BracketLeft);
        fixture_->press(Qt::Key_BracketLeft);
        QCOMPARE(button.text(), "Speed 80%");
        QCOMPARE(fixture_->workspace.transport.speed(), 0.8);
        fixture_->answer({scratch_.path("practice.wav")});
        fixture_->action("What Plays Now as WAV…").trigger();
        WAIT_UNTIL(QFile::exists(scratch_.path("practice.wav")));
        COMPARE_NEAR(skim(scratch_.path("practice.wav")).seconds, scene().recording->sound->seconds / 0.8, 0.001);
    }

    void aMovedRecordingIsLocatedWithItsCorrections() {
        QVERIFY(QFile::copy(first_, scratch_.path("here.wav")));
        fixture_->drop({scratch_.path("here.wav")});
        fixture_->clickButton("×2");
        const Timeline corrected = scene().timeline;
        fixture_->answer({scratch_.path("lesson.agogic")});
        fixture_->action("Save Project").trigger();
        QVERIFY(QFile::rename(scratch_.path("here.wav"), scratch_.path("there.wav")));
        fixture_.emplace();
        fixture_->drop({scratch_.path("lesson.agogic")});
        QVERIFY(fixture_->notice("missing").contains("here.wav"));
        fixture_->answer({scratch_.path("there.wav")});
        fixture_->clickButton("Locate…");
        QCOMPARE(scene().timeline, corrected);
    }

private:
    const Scene& scene() const { return *fixture_->workspace.view.scene(); }

    Scratch scratch_;
    Study study_;
    Take take_ = Take(study_).play(1, 16);
    QString score_ = scratch_.write("study.xml", study_.musicXml());
    QString first_ = writeSamples(scratch_.path("first.wav"), recordingOf(take_.performance()), 16000);
    std::optional<WindowFixture> fixture_;
};

const Registration<AudioWindowTest> registration("audio_window_test");

} // namespace agogic::testing::audio_window_test

#include "audio_window_test.moc"
