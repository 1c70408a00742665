#include "tests/fixtures/window_fixture.h"
#include "tests/support/marked_study.h"
#include "tests/support/registration.h"

#include <QAction>
#include <QTest>

namespace agogic::testing::touch_lane_test {

class TouchLaneTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        fixture_.emplace();
        fixture_->drop({fixture_->scratch.write("take.mid", MarkedStudy().midi()),
                        fixture_->scratch.write("study.xml", MarkedStudy().musicXml())});
        fixture_->press(Qt::Key_1, Qt::ControlModifier);
    }

    void cleanup() { fixture_.reset(); }

    void choosingAViewTurnsTheLaneOn() {
        Lane& lane = fixture_->lane(touchChart());
        QVERIFY(!lane.isVisible());
        fixture_->action("Voicing").trigger();
        fixture_->waitUntilIdle();
        QVERIFY(lane.isVisible());
        const QString text = touchChart().hitAt(lane.frame(), lane.frame().point(7, 0)).text;
        const double voicing =
            typicalIn(Dimension::Voicing,
                      fixture_->workspace.view.scene()->analysis->touch->series.at(Dimension::Voicing), {6, 9});
        QVERIFY(voicing > 2);
        QCOMPARE(text, QStringLiteral("Bar 3\nVoicing: %1 (velocity steps)").arg(std::lround(voicing)));
        fixture_->action("Pedal Depth").trigger();
        QVERIFY(touchChart().absence(fixture_->workspace.view).contains("sustain pedal"));
    }

    void theRulerGrowsForTheFormAndABandPlaysItsSection() {
        const QList<Lane*> lanes = fixture_->window.findChildren<Lane*>();
        const Lane* ruler = *std::ranges::find(lanes, nullptr, &Lane::chart);
        const int plain = ruler->height();
        fixture_->drop({fixture_->scratch.write("form.csv", "section,bars\nFirst half,1-8\nAnswer,5-8\n")});
        QCOMPARE(ruler->height(), plain + 32);
        QTest::mouseClick(ruler->findChild<QWidget*>(), Qt::LeftButton, {},
                          QPointF(ruler->frame().x(18), plain + 24).toPoint());
        COMPARE_NEAR(fixture_->workspace.view.selection()->from, 12, 1e-3);
        COMPARE_NEAR(fixture_->workspace.view.selection()->to, 24, 1e-3);
    }

private:
    std::optional<WindowFixture> fixture_;
};

const Registration<TouchLaneTest> registration("touch_lane_test");

} // namespace agogic::testing::touch_lane_test

#include "touch_lane_test.moc"
