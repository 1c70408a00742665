#include "tests/fixtures/window_fixture.h"
#include "widgets/lanes/figure.h"

#include "tests/support/registration.h"
#include <QAction>
#include <QLabel>
#include <QListWidget>
#include <QScreen>
#include <QTest>
#include <QTextDocumentFragment>
#include <QToolButton>

namespace agogic::testing::lanes_test {

/// Eight phrases of four bars, in 3/4.
class LanesTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        fixture_.emplace();
        fixture_->drop({fixture_->scratch.write("waltz.mid", mappedPiece(arcTempi(96, 12)).bytes())});
        QVERIFY(view().scene() && view().scene()->analysis);
    }

    void cleanup() { fixture_.reset(); }

    void zoomingOneLaneMovesAllOfThem() {
        std::vector<FigureLane> lanes = standardLanes();
        std::erase_if(lanes, [](const FigureLane& each) { return each.chart == &pitchChart(); });
        const auto picturesOfLanes = [&] {
            QList<QImage> pictures;
            for (const FigureLane& each : lanes)
                pictures.push_back(fixture_->lane(*each.chart).grab().toImage());
            return pictures;
        };
        const QList<QImage> whole = picturesOfLanes();
        const double anchor = screenX(tempoChart(), 48);
        const double bar = screenX(tempoChart(), 51) - anchor;
        fixture_->turnWheel(tempoChart(), 48, 4, Qt::ControlModifier);
        const QList<QImage> zoomed = picturesOfLanes();
        for (qsizetype i = 0; const FigureLane& each : lanes) {
            COMPARE_NEAR(screenX(*each.chart, 48), anchor, 0.5);
            COMPARE_NEAR(screenX(*each.chart, 51) - anchor, bar * std::pow(1.25, 4), 0.5);
            QVERIFY(zoomed[i] != whole[i]);
            ++i;
        }
        fixture_->turnWheel(matchingChart(), 48, -1, {});
        QVERIFY(screenX(notesChart(), 48) < anchor - 50);
        fixture_->press(Qt::Key_0);
        WAIT_UNTIL(picturesOfLanes() == whole);
    }

    void clickingAnArcSelectsAndPlaysIt() {
        fixture_->click(phraseChart(), 30, 4);
        QCOMPARE(view().selection(), (BeatRange{24, 36}));
        QVERIFY(transport().isPlaying());
        QCOMPARE(fixture_->find<QToolButton>("play").text(), "Pause");
        QVERIFY(fixture_->find<QLabel>("place").text().endsWith("bar 9, beat 1"));
        const Timeline& timeline = view().scene()->timeline;
        fixture_->advance(timeline.secondsAt(30) - timeline.secondsAt(24));
        COMPARE_NEAR(view().playhead(), 30, 0.05);
        fixture_->advance(20);
        QVERIFY(!transport().isPlaying());
        // Each note of the phrase was heard, at its time, and no other.
        const std::vector<TestClock::Heard>& heard = fixture_->clock.heard();
        QCOMPARE(heard.size(), 12U);
        for (std::size_t beat = 24; const auto& [seconds, message] : heard) {
            QCOMPARE(message.first, melodyPitch(beat));
            COMPARE_NEAR(seconds, timeline.seconds()[beat] - timeline.seconds()[24], 0.003);
            ++beat;
        }
        QCOMPARE(view().playhead(), 24.0);
    }

    void clickingAPeakOrAFindingPlaysIt() {
        fixture_->click(boundaryChart(), 48, 0.2);
        QCOMPARE(view().selection(), (BeatRange{36, 48}));
        auto& findings = fixture_->find<QListWidget>("findings");
        QTest::mouseClick(findings.viewport(), Qt::LeftButton, {}, findings.visualItemRect(findings.item(0)).center());
        QVERIFY(view().selection().value_or(BeatRange{}).contains(view().scene()->review.findings.at(0).beats.from));
        QVERIFY(transport().isPlaying());
    }

    void switchingVersionKeepsThePlace() {
        fixture_->click(tempoChart(), 40, 100);
        COMPARE_NEAR(view().playhead(), 40, 0.2);
        fixture_->press(Qt::Key_Space);
        fixture_->advance(1);
        QVERIFY(view().playhead() > 40.5);
        const double before = view().playhead();
        fixture_->press(Qt::Key_B);
        QCOMPARE(transport().version(), Version::Smoothed);
        QVERIFY(fixture_->find<QToolButton>("smoothed").isChecked() && transport().isPlaying());
        fixture_->advance(0.1);
        QVERIFY(view().playhead() > before && view().playhead() < before + 0.3);
        QTest::mouseClick(&fixture_->find<QToolButton>("original"), Qt::LeftButton);
        QCOMPARE(transport().version(), Version::Original);
        QVERIFY(!fixture_->find<QToolButton>("smoothed").isChecked());
    }

    void aDragSelectsWholeBarsAndLLoopsThem() {
        fixture_->drag(notesChart(), 17.6, 15.4);
        QCOMPARE(view().selection(), (BeatRange{15, 18}));
        QCOMPARE(view().playhead(), 15.0);
        fixture_->press(Qt::Key_L);
        fixture_->press(Qt::Key_Space);
        const Timeline& timeline = view().scene()->timeline;
        fixture_->advance(timeline.secondsAt(18) + timeline.secondsAt(16) - 2 * timeline.secondsAt(15));
        QVERIFY(transport().isPlaying());
        COMPARE_NEAR(view().playhead(), 16, 0.05);
    }

    void arrowsMoveByBar() {
        fixture_->click(tempoChart(), 40, 100);
        for (const auto& [key, beat] :
             {std::pair(Qt::Key_Right, 42.0), {Qt::Key_Left, 39.0}, {Qt::Key_Left, 36.0}, {Qt::Key_Home, 0.0}}) {
            fixture_->press(key);
            QCOMPARE(view().playhead(), beat);
        }
    }

    void hoveringExplainsInWords() {
        const auto tipAt = [&](const Chart& chart, double beat, double value) {
            QTest::mouseMove(fixture_->window.windowHandle(),
                             fixture_->lane(chart).mapTo(&fixture_->window,
                                                         fixture_->lane(chart).frame().point(beat, value).toPoint()));
            return QTextDocumentFragment::fromHtml(fixture_->surface(chart)->toolTip()).toPlainText();
        };
        QVERIFY(tipAt(tempoChart(), 10.5, 100).startsWith("bar 4, beat 2: played at"));
        COMPARE_NEAR(view().hover().value_or(0), 10.5, 0.2);
        QVERIFY(tipAt(phraseChart(), 30, 4).startsWith("Bars 9 to 12: one phrase"));
        QVERIFY(tipAt(phraseChart(), 24, 0).startsWith("A phrase ends about bar 8, beat 3: strength "));
        QVERIFY(tipAt(matchingChart(), 24, 0.3).contains("in both; it costs "));
    }

    void theAxisCanShowSeconds() {
        fixture_->action("Seconds in Place of Bars").trigger();
        const Timeline& timeline = view().scene()->timeline;
        const auto width = [&](double beat) {
            return screenX(boundaryChart(), beat + 1) - screenX(boundaryChart(), beat);
        };
        COMPARE_NEAR(width(11) / width(4), timeline.tempi()[4] / timeline.tempi()[11], 1e-6);
    }

    void eachPhraseMapAndThemeDrawsItsOwnPicture() {
        QList<QImage> pictures{fixture_->lane(phraseChart()).grab().toImage()};
        for (const QString text :
             {"Lattice of Likely Phrases", "Phrases at Their Start", "Phrases as the Raw Matrix", "Dark Theme"}) {
            fixture_->action(text).trigger();
            fixture_->waitUntilIdle();
            const QImage picture = fixture_->lane(phraseChart()).grab().toImage();
            QVERIFY2(!pictures.contains(picture), qPrintable(text));
            pictures.push_back(picture);
        }
        const QImage screen = fixture_->window.screen()->grabWindow(fixture_->window.winId()).toImage();
        const Lane& lane = fixture_->lane(phraseChart());
        for (int y = 0; y < lane.height(); ++y)
            QCOMPARE(screen.pixelColor(lane.mapTo(&fixture_->window, QPoint(2, y))), Theme::dark().paper);
    }

    void aHiddenLaneStaysHiddenNextTime() {
        fixture_->action("Boundaries").trigger();
        QVERIFY(!fixture_->lane(boundaryChart()).isVisible());
        fixture_->window.close();
        Workspace workspace;
        MainWindow next(workspace);
        next.restoreLayout();
        for (const Lane* lane : next.findChild<QWidget*>("lanes")->findChildren<Lane*>())
            QCOMPARE(lane->isHidden(), lane->chart() == &boundaryChart() || lane->chart() == &touchChart());
    }

    void fitsASmallScreen() {
        const QSize least = fixture_->window.minimumSizeHint();
        QVERIFY(least.width() <= 1280 && least.height() <= 680);
    }

private:
    ViewState& view() { return fixture_->workspace.view; }
    Transport& transport() { return fixture_->workspace.transport; }

    double screenX(const Chart& chart, double beat) {
        return fixture_->lane(chart).mapTo(&fixture_->window, QPointF(fixture_->lane(chart).frame().x(beat), 0)).x();
    }

    std::optional<WindowFixture> fixture_;
};

const Registration<LanesTest> registration("lanes_test");

} // namespace agogic::testing::lanes_test

#include "lanes_test.moc"
