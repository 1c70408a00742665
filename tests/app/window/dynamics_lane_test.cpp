#include "tests/fixtures/window_fixture.h"
#include "tests/support/marked_study.h"
#include "widgets/lanes/lane_stack.h"

#include "tests/support/registration.h"
#include <QAction>
#include <QSplitter>
#include <QTest>

namespace agogic::testing::dynamics_lane_test {

class DynamicsLaneTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        fixture_.emplace();
        fixture_->drop({fixture_->scratch.write("take.mid", marked_.midi())});
    }

    void cleanup() { fixture_.reset(); }

    void comesWithTheScoreAndSaysWhatEachMarkingDid() {
        QVERIFY(dynamicsChart().caption(fixture_->workspace.view).text.contains("by voice"));
        openScore();
        QVERIFY(fixture_->lane(dynamicsChart()).isVisible());
        const Frame frame(fixture_->workspace.view, {0, 0, 1000, 100}, 0, 127);
        QVERIFY(
            dynamicsChart().hitAt(frame, frame.point(18, 60)).text.startsWith("Bars 5 to 8: The crescendo rises by 2"));

        fixture_->answer({fixture_->scratch.path("dynamics.csv")});
        fixture_->action("Dynamics as CSV…").trigger();
        WAIT_UNTIL(fixture_->scratch.read("dynamics.csv").startsWith("performer,bar,beat,pass,pitch,value,fitted"));
    }

    void aLayoutFromBeforeThisLaneStillHolds() {
        QSplitter old(Qt::Vertical);
        for (int lane = 0; lane < 5; ++lane)
            old.addWidget(new QWidget);
        old.resize(100, 1000);
        old.setSizes({100, 600, 100, 100, 100});
        fixture_->window.findChild<LaneStack*>()->restoreLayout("11011:" + old.saveState());
        openScore();
        QVERIFY(fixture_->lane(phraseChart()).isHidden());
        QVERIFY(fixture_->lane(tempoChart()).height() > 3 * fixture_->lane(notesChart()).height());
        QVERIFY(fixture_->lane(dynamicsChart()).isVisible() && fixture_->lane(dynamicsChart()).height() > 50);
    }

private:
    void openScore() { fixture_->drop({fixture_->scratch.write("marked.xml", marked_.musicXml())}); }

    MarkedStudy marked_;
    std::optional<WindowFixture> fixture_;
};

const Registration<DynamicsLaneTest> registration("dynamics_lane_test");

} // namespace agogic::testing::dynamics_lane_test

#include "dynamics_lane_test.moc"
