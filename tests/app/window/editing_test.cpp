#include "app/session/corrections.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/lesson.h"
#include "widgets/charts/chart.h"

#include "tests/support/registration.h"
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QListWidget>
#include <QMenu>
#include <QTest>

namespace agogic::testing::editing_test {

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { fixture_.emplace(); }
    void cleanup() { fixture_.reset(); }

    void slipsAndARestartAreShown() {
        Take take = Take(study_).play(1, 8).wait(2).play(6, 16);
        take.key("b3n3").note.pitch += 1;
        fixture_->drop({write("study.xml", study_.musicXml())});
        QVERIFY(fixture_->notice("status").contains("study.xml is open as the score"));
        QCOMPARE(fixture_->notice("problems"), "");
        fixture_->drop({write("take.mid", take.bytes())});
        const Frame frame = fixture_->lane(notesChart()).frame();
        QVERIFY(notesChart().hitAt(frame, frame.point(7, take.key("b3n3").note.pitch)).text.startsWith("Wrong note"));
        QCOMPARE(fixture_->find<QListWidget>("findings").item(0)->text(), "Bar 8\nGoes back to bar 6");
        QCOMPARE(fixture_->notice("estimate"), "");
    }

    void aWrongScoreCanBeDoneWithout() {
        fixture_->drop({take(), write("other.xml", Study(16, 2).musicXml())});
        QVERIFY(fixture_->notice("needs").contains("not those of the score other.xml"));
        fixture_->clickButton("Go On Without the Score");
        QCOMPARE(fixture_->notice("needs"), "");
        QCOMPARE(fixture_->notice("estimate"),
                 "Beats and bars are estimated: about 100 a minute, in 3/4. Findings go by time.");
        QVERIFY(scene().analysis);
    }

    void findingsGoByTimeUntilTheBarsAreConfirmed() {
        fixture_->drop({write("take.mid", Take(study_).play(1, 8).wait(5).play(9, 16).bytes())});
        const auto finding = [&] { return fixture_->find<QListWidget>("findings").item(0)->text(); };
        QCOMPARE(finding(), "0:14 to 0:20\nStops for 6 seconds");
        fixture_->clickButton("Confirm");
        QCOMPARE(finding(), "Bar 8\nStops for 6 seconds");
        undo();
        QVERIFY(finding().startsWith("0:14 to"));
    }

    void aChosenMetreIsLookedForAfresh() {
        fixture_->drop({write("waltz.mid", Take(study_, 190).play(1, 16).bytes())});
        auto& meter = *fixture_->window.findChildren<QComboBox*>("meter").back();
        for (const auto& [text, tempo] : {std::pair("6/8", 63.0), {"3/4", 190.0}}) {
            meter.setCurrentText(text);
            emit meter.activated(meter.currentIndex());
            fixture_->waitUntilIdle();
            COMPARE_NEAR(scene().timeline.usualTempo(), tempo, 4);
        }
    }

    void oneClickChangesTheBeatAndEachIsUndone() {
        fixture_->drop({take()});
        const Timeline first = scene().timeline;
        fixture_->clickButton("→");
        QCOMPARE(scene().timeline.pickupBeats(), 1.0);
        fixture_->clickButton("×2");
        COMPARE_NEAR(scene().analysis->tempo.eventAt(20).smoothed, 200, 3);
        const Timeline doubled = scene().timeline;
        undo();
        undo();
        QVERIFY(scene().timeline == first);
        for (int count = 0; count < 2; ++count)
            fixture_->press(Qt::Key_Y, Qt::ControlModifier);
        fixture_->waitUntilIdle();
        QVERIFY(scene().timeline == doubled);
        for (int count = 0; count < 3; ++count)
            undo();
        QVERIFY(fixture_->find<QWidget>("welcome").isVisible());
    }

    void theMouseMovesDeletesAndAddsPoints() {
        fixture_->drop({take(), write("study.xml", study_.musicXml())});
        fixture_->press(Qt::Key_E);
        fixture_->waitUntilIdle();
        const Timeline before = scene().timeline;
        const BeatRange visible = fixture_->workspace.view.visible();
        fixture_->drag(notesChart(), 6, 6.18);
        fixture_->waitUntilIdle();
        COMPARE_NEAR(scene().timeline.secondsAt(6), before.secondsAt(6.18), 0.02);
        QVERIFY(scene().analysis->tempo.eventAt(5.7).tempo < 80);
        COMPARE_NEAR(fixture_->workspace.view.visible().to, visible.to, 0.01);

        const QPoint point = fixture_->lane(notesChart()).frame().point(9, 60).toPoint();
        QTest::mouseMove(fixture_->surface(notesChart()), point);
        fixture_->press(Qt::Key_Delete);
        fixture_->waitUntilIdle();
        QCOMPARE(scene().timeline.size(), before.size() - 1);
        QTest::mouseDClick(fixture_->surface(notesChart()), Qt::LeftButton, {}, point + QPoint(2, 0));
        fixture_->waitUntilIdle();
        COMPARE_NEAR(scene().timeline.secondsAt(9), before.secondsAt(9), 0.012);
        QCOMPARE(scene().pinnedSeconds.size(), 2U);

        // Analysing again keeps the corrections.
        const Timeline corrected = scene().timeline;
        fixture_->workspace.document.setSettings(Priors::Paper);
        fixture_->drop({take()});
        QVERIFY(scene().timeline == corrected && scene().analysis->settings.priors == Priors::Paper);
    }

    void theTempoFollowsAPointWhileItIsHeld() {
        fixture_->drop({take(), write("study.xml", study_.musicXml())});
        fixture_->press(Qt::Key_E);
        const ViewState& view = fixture_->workspace.view;
        QWidget* surface = fixture_->surface(notesChart());
        const auto pointAt = [&](double beat) {
            return fixture_->lane(notesChart()).frame().point(beat, 60).toPoint();
        };
        const QImage before = fixture_->lane(tempoChart()).grab().toImage();
        QTest::mousePress(surface, Qt::LeftButton, {}, pointAt(6));
        QTest::mouseMove(surface, pointAt(6.1));
        QTest::mouseMove(surface, pointAt(6.18));
        fixture_->waitUntilIdle();
        QVERIFY(view.tempo().eventAt(5.7).tempo < 80);
        QVERIFY(fixture_->lane(tempoChart()).grab().toImage() != before);
        COMPARE_NEAR(scene().analysis->tempo.eventAt(5.7).tempo, 100, 10);

        QTest::mouseRelease(surface, Qt::LeftButton, {}, pointAt(6.18));
        fixture_->waitUntilIdle();
        QCOMPARE(&view.tempo(), &scene().analysis->tempo);
        QVERIFY(view.tempo().eventAt(5.7).tempo < 80);
    }

    void tapsBecomePinnedBeatsWhileItPlaysOn() {
        fixture_->drop({take()});
        fixture_->press(Qt::Key_T);
        for (const double beat : {1, 2, 3}) {
            fixture_->advance(scene().timeline.secondsAt(beat) - fixture_->workspace.transport.heardSeconds() + 0.03);
            fixture_->press(Qt::Key_T);
        }
        const Numbers taps = fixture_->workspace.view.taps();
        fixture_->advance(1);
        QVERIFY(scene().pinnedSeconds.empty());
        fixture_->advance(1);
        QCOMPARE(scene().pinnedSeconds.size(), 3U);
        COMPARE_NEAR(largestDifference(scene().pinnedSeconds, taps), 0, 0.12);
        QVERIFY(fixture_->workspace.transport.isPlaying() && fixture_->workspace.view.playhead() > 3);
        undo();
        QVERIFY(scene().pinnedSeconds.empty());
    }

    void tapsUnderWayCountAsUnsavedWork() {
        fixture_->drop({take()});
        fixture_->press(Qt::Key_Space);
        fixture_->press(Qt::Key_T);
        fixture_->answer({"Cancel"});
        QVERIFY(!fixture_->window.close());
    }

    void aRightClickOffersToDeleteThePoint() {
        fixture_->drop({take()});
        fixture_->press(Qt::Key_E);
        fixture_->waitUntilIdle();
        const std::size_t beats = scene().timeline.size();
        const QPoint point = fixture_->lane(notesChart()).frame().point(9, 60).toPoint();
        const QPoint inWindow = fixture_->surface(notesChart())->mapTo(&fixture_->window, point);
        QTest::mouseMove(fixture_->window.windowHandle(), inWindow);
        QTest::mouseClick(fixture_->window.windowHandle(), Qt::RightButton, {}, inWindow);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(&fixture_->action("Delete the Nearest Point")).center());
        fixture_->waitUntilIdle();
        QCOMPARE(scene().timeline.size(), beats - 1);
        QVERIFY(scene().timeline.seconds()[9] > 1 + 9.5 * 0.6);
    }

    void clicksFallOnTheBeats() {
        fixture_->drop({take()});
        fixture_->press(Qt::Key_C);
        fixture_->waitUntilIdle();
        Numbers clicks;
        for (const auto& [seconds, message] : scene().sequence->messages) {
            if (message.status == (MidiMessage::NoteOn | MidiMessage::drumChannel))
                clicks.push_back(seconds);
        }
        COMPARE_NEAR(largestDifference(clicks, scene().timeline.seconds()), 0, 1e-9);
    }

    void aStudentIsMatchedWithTheTakeThatStandsIn() {
        fixture_->drop({write("student.mid", Take(study_, 70).play(5, 14).bytes()), take()});
        DocumentStore& document = fixture_->workspace.document;
        setStandsIn(document, *document.entries().at(1).recording, true);
        fixture_->waitUntilIdle();
        QCOMPARE(scene().timeline.bars().placeOf(scene().timeline.span().from).bar, 5);
        QCOMPARE(scene().matching.value().below.performer, "take.mid");
    }

private:
    QString write(const QString& name, const QByteArray& bytes) const { return fixture_->scratch.write(name, bytes); }
    QString take() const { return write("take.mid", Take(study_).play(1, 16).bytes()); }
    const Scene& scene() const { return *fixture_->workspace.view.scene(); }

    void undo() {
        fixture_->press(Qt::Key_Z, Qt::ControlModifier);
        fixture_->waitUntilIdle();
    }

    Study study_;
    std::optional<WindowFixture> fixture_;
};

const Registration<EditingTest> registration("editing_test");

} // namespace agogic::testing::editing_test

#include "editing_test.moc"
