#include "app/window/practice/practice_view.h"
#include "core/listening/answer_file.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/registration.h"
#include "tests/support/rehearsal.h"

#include <QComboBox>
#include <QLabel>
#include <QSpinBox>
#include <QTableWidget>
#include <QTest>

namespace agogic::testing::practice_window_test {

class PracticeWindowTest : public QObject {
    Q_OBJECT

private slots:
    void attemptsAreHeardByClickAndByKey() {
        WindowFixture fixture(WindowFixture::Time::Injected, {1280, 720});
        fixture.drop({fixture.scratch.write("session.mid", rehearsalOf(study_).bytes()),
                      fixture.scratch.write("study.xml", study_.musicXml())});
        fixture.press(Qt::Key_6, Qt::ControlModifier);
        const Workspace& workspace = fixture.workspace;
        const PracticeLog log = practiceOf(*workspace.view.scene()->recording);
        auto& map = fixture.find<PracticeView>("practiceMap");
        QCOMPARE(fixture.find<QTableWidget>("passages").item(0, 0)->text(), "Bars 9 to 16");
        const auto hears = [&](std::size_t attempt) {
            fixture.advance(0.5);
            return workspace.transport.isPlaying() && map.marks().attempt == attempt &&
                   log.attempts[attempt].seconds.contains(workspace.transport.heardSeconds());
        };

        QTest::mouseClick(&map, Qt::LeftButton, {}, map.map().strokeOf(1).at(4).toPoint());
        QVERIFY(hears(1));
        QCOMPARE(fixture.clock.heard().front().message.first, study_.notes().at(8 * 11 + 6).pitch);
        fixture.press(Qt::Key_Right);
        QVERIFY(hears(2));
        fixture.press(Qt::Key_B);
        QVERIFY(hears(8) && workspace.transport.version() == Version::Original);
        fixture.advance(13);
        QVERIFY(!workspace.transport.isPlaying());
        fixture.press(Qt::Key_A);
        QVERIFY(hears(0));
        COMPARE_NEAR(workspace.transport.heardSeconds(), 1 + 8 * 1.8 + 0.5, 0.2);
    }

    void aTakeWithNoRestartSaysSoAndIsHeardBlindAgainstAnother() {
        WindowFixture fixture;
        fixture.drop({fixture.scratch.write("march.mid", Take(study_, 80).play(1, 32).bytes()),
                      fixture.scratch.write("june.mid", Take(study_, 120).play(1, 32).bytes()),
                      fixture.scratch.write("study.xml", study_.musicXml())});
        fixture.press(Qt::Key_6, Qt::ControlModifier);
        QVERIFY(fixture.find<QLabel>("practiceOverview").text().contains("straight through"));
        QVERIFY(!fixture.find<QTableWidget>("passages").isVisible());

        fixture.press(Qt::Key_4, Qt::ControlModifier);
        auto& against = fixture.find<QComboBox>("baseline");
        QTest::keyClick(&against, Qt::Key_End);
        QVERIFY(against.currentText().startsWith("another take"));
        fixture.clickButton("Start the Test");
        QCOMPARE(fixture.workspace.blind.trialCount(), 8U);
        while (fixture.workspace.blind.isRunning()) {
            for (const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_Left})
                fixture.press(key);
        }
        const Trial trial = readAnswers({fixture.workspace.blind.answersPath()}).front().trial;
        QCOMPARE((QSet{trial.baseline, trial.version}), (QSet<QString>{"take june.mid", "take march.mid"}));
        const QString conclusion =
            fixture.find<QTableWidget>("tally").parentWidget()->findChild<QLabel*>("conclusion")->text();
        QVERIFY2(conclusion.contains("the answers went 4 to 4"), qPrintable(conclusion));
    }

private:
    Study study_{32};
};

const Registration<PracticeWindowTest> registration("practice_window_test");

} // namespace agogic::testing::practice_window_test

#include "practice_window_test.moc"
