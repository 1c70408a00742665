#include "tests/fixtures/window_fixture.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"
#include "widgets/charts/note_marks.h"
#include "widgets/score/line_chart.h"
#include "widgets/score/score_view.h"

#include <QScrollBar>
#include <QTest>

#include <QTimer>
#include <csignal>

namespace agogic::testing::score_window_test {

/// A take with a repeat and a wrong note, engraved by the real Verovio.
class ScoreWindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { take_.key("b3n4").note.pitch += 1; }

    void init() {
        fixture_.emplace(WindowFixture::Time::Injected, QSize(1280, 800), engraver_);
        fixture_->workspace.document.useCache(ResultCache(cache_.path("cache")));
        fixture_->workspace.transport.openOutput({});
        fixture_->drop({fixture_->scratch.write("take.mid", take_.bytes()),
                        fixture_->scratch.write("study.xml", study_.musicXml({{8, Study::repeatSign}}))});
    }

    void cleanup() { fixture_.reset(); }

    void aClickOnANoteOfThePagesPlaysThatNote() {
        showPages();
        click(pages().viewport(), pages().headOf({4, 3}).value().center());
        QCOMPARE(firstHeard(), take_.key("b5n4").note.pitch);
    }

    void aClickOnANoteOfTheLinePlaysThatNote() {
        QVERIFY(view().showsNotation());
        click(fixture_->surface(notesChart()),
              headOnLine(fixture_->lane(notesChart()).frame(), {1, 5}).value().center());
        QCOMPARE(firstHeard(), take_.key("b2n6").note.pitch);
    }

    void theLanesLineUpWithTheNotesUntilThePianoRollTakesOver() {
        for (const double factor : {1.0, 3.0}) {
            view().zoom(factor, 3);
            fixture_->waitUntilIdle();
            for (std::size_t eighth = 1; eighth < 6; eighth += 2)
                COMPARE_NEAR(headOnLine(fixture_->lane(notesChart()).frame(), {1, eighth}).value().center().x(),
                             fixture_->lane(tempoChart()).frame().x(3 + static_cast<double>(eighth) / 2), 0.5);
        }
        press(Qt::Key_0);
        QVERIFY(!view().showsNotation());
        press(Qt::Key_Z);
        QVERIFY(view().showsNotation());
    }

    void theLineTurnsItsPageByDegrees() {
        press(Qt::Key_Space);
        const double width = view().axisAt(view().visible().to) - view().axisAt(view().visible().from);
        const double end = view().visible().to;
        while (view().playhead() < end) {
            const double before = view().axisAt(view().visible().from);
            fixture_->clock.advance(0.016);
            QVERIFY(view().visible().contains(view().playhead()) &&
                    view().axisAt(view().visible().from) - before < 0.03 * width);
        }
    }

    void aDragLoopsWholeBars() {
        showPages();
        QTest::mousePress(pages().viewport(), Qt::LeftButton, {}, pages().headOf({1, 2}).value().center().toPoint());
        const QPoint end = pages().headOf({2, 2}).value().center().toPoint();
        QTest::mouseMove(pages().viewport(), end);
        QTest::mouseRelease(pages().viewport(), Qt::LeftButton, {}, end);
        QVERIFY((view().selection() == BeatRange{3, 9}));
        QVERIFY(fixture_->workspace.transport.isLooping() && fixture_->workspace.transport.isPlaying());
    }

    void aWrongNoteIsShownAtTheTimeThatItWasPlayed() {
        showPages();
        fixture_->action("Right and wrong").trigger();
        QVERIFY(hasWrongNoteBeside({2, 3}));

        const ScoreLabel& stepper = pages().sheet()->labelsOf(0).all().front();
        QCOMPARE(stepper.kind, ScoreLabel::Kind::Time);
        click(pages().viewport(),
              pages().originOf(0) + QPointF(stepper.textRight - 5, pages().sheet()->labelsOf(0).height() - 8));
        QVERIFY(!pages().headOf({2, 3}) && !hasWrongNoteBeside({10, 3}));
        press(Qt::Key_Comma);
        QVERIFY(hasWrongNoteBeside({2, 3}));
    }

    void playbackShowsTheTimeThatSoundsAndTurnsThePage() {
        showPages();
        for (int step = 0; step < 3; ++step)
            press(Qt::Key_Plus);
        press(Qt::Key_Space);
        fixture_->advance(16);
        QCOMPARE(view().shownTimes().of(0), 8U);
        for (int second = 0; second < 25; ++second)
            fixture_->advance(1);
        const std::size_t bar = view().scene()->playedScore->occurrenceAt(view().playhead());
        QTRY_VERIFY_WITH_TIMEOUT(
            pages().viewport()->rect().contains(pages().headOf({bar, 0}).value().center().toPoint()), patienceMs);
        QVERIFY(pages().verticalScrollBar()->value() > 0);
    }

    void theKeyboardReadsANoteAndPlaysIt() {
        showPages();
        press(Qt::Key_Right);
        press(Qt::Key_Right);
        for (int step = 0; step < 4; ++step)
            press(Qt::Key_Right, Qt::AltModifier);
        QVERIFY2(pages().accessibleDescription().contains("bar 3, beat 2.5\nPlayed as"),
                 qPrintable(pages().accessibleDescription()));
        press(Qt::Key_Space);
        QCOMPARE(firstHeard(), take_.key("b3n4").note.pitch);
    }

    void exportAndTheReportHaveTheSamePages() {
        for (const auto& [action, name] : {std::pair("Score as PDF…", "score.pdf"), {"Report…", "report.pdf"}}) {
            fixture_->answer((action == QString("Report…") ? QStringList{"Save as PDF…"} : QStringList())
                             << fixture_->scratch.path(name));
            fixture_->action(action).trigger();
            QTRY_VERIFY_WITH_TIMEOUT(
                QFileInfo::exists(fixture_->scratch.path(name)) && fixture_->action("Report…").isEnabled(), patienceMs);
        }
        const auto textOf = [this](const QString& name) {
            QProcess reader;
            reader.start("pdftotext", {fixture_->scratch.path(name), "-"});
            reader.waitForFinished(patienceMs);
            return QString::fromUtf8(reader.readAllStandardOutput());
        };
        QVERIFY(textOf("score.pdf").contains("time 1 of 2") && textOf("report.pdf").endsWith(textOf("score.pdf")));
    }

    void aKilledHelperCostsOnlyThePicture() {
        showPages();
        fixture_->workspace.document.closeAll();
        // It dies once the first systems of a long score have come. One that dies between orders is simply replaced,
        // so its successor is killed too.
        const EngravingStore& engravings = fixture_->workspace.engravings;
        QTimer killing;
        killing.start(20);
        connect(&killing, &QTimer::timeout, [&] {
            const auto helper = static_cast<pid_t>(engraver_->processId());
            if (helper > 0 && engravings.systems() && !engravings.systems()->engraving().isWhole)
                kill(helper, SIGKILL);
        });
        const Study longStudy(200);
        fixture_->drop({fixture_->scratch.write("part.mid", Take(longStudy).play(1, 12).bytes()),
                        fixture_->scratch.write("long.xml", longStudy.musicXml())});
        killing.stop();
        QVERIFY2(fixture_->notice("engraving").startsWith("long.xml could not be drawn"),
                 qPrintable(fixture_->notice("engraving")));
        QVERIFY(fixture_->lane(notesChart()).isVisible());
        press(Qt::Key_Space);
        QVERIFY(firstHeard() > 0);

        fixture_->clickButton("Try Again");
        QVERIFY(fixture_->notice("engraving").isEmpty() && pages().isVisible() && pages().headOf({0, 0}));
    }

    void aMidiScoreKeepsThePianoRollAndSaysWhy() {
        fixture_->workspace.document.closeAll();
        fixture_->drop({fixture_->scratch.path("take.mid"), fixture_->scratch.write("plain.mid", study_.midiScore())});
        press(Qt::Key_5, Qt::ControlModifier);
        QVERIFY2(fixture_->notice("engraving").startsWith("plain.mid holds notes but no notation"),
                 qPrintable(fixture_->notice("engraving")));
        QVERIFY(fixture_->lane(notesChart()).isVisible() && !pages().isVisible());
    }

private:
    [[nodiscard]] ViewState& view() { return fixture_->workspace.view; }
    [[nodiscard]] ScoreView& pages() { return fixture_->find<ScoreView>("scoreView"); }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        fixture_->press(key, modifiers);
        fixture_->waitUntilIdle();
    }

    void showPages() { press(Qt::Key_5, Qt::ControlModifier); }

    void click(QWidget* widget, QPointF point) {
        QTest::mouseClick(widget, Qt::LeftButton, {}, point.toPoint());
        fixture_->waitUntilIdle();
    }

    /// The first key that sounds from now on, or 0.
    [[nodiscard]] int firstHeard() {
        fixture_->advance(0.15);
        return fixture_->clock.heard().empty() ? 0 : fixture_->clock.heard().front().message.first;
    }

    [[nodiscard]] bool hasWrongNoteBeside(PlayedNoteIndex note) {
        const QRectF head = pages().headOf(note).value();
        const QImage beside = pages().viewport()->grab(head.adjusted(head.width(), -8, 22, 8).toRect()).toImage();
        const QColor red = slipColour(view().theme(), NoteLabel::Wrong);
        for (int pixel = 0; pixel < beside.width() * beside.height(); ++pixel) {
            if (beside.pixelColor(pixel % beside.width(), pixel / beside.width()) == red)
                return true;
        }
        return false;
    }

    Study study_;
    Take take_ = Take(study_).play(1, 8).play(1, 16);
    engraving::EngraverPtr engraver_ = engraving::makeVerovio();
    Scratch cache_;
    std::optional<WindowFixture> fixture_;
};

const Registration<ScoreWindowTest> registration("score_window_test");

} // namespace agogic::testing::score_window_test

#include "score_window_test.moc"
