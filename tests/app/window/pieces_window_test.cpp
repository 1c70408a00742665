#include "app/window/shell/recording_list.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"
#include <QAbstractItemModelTester>
#include <QMenu>
#include <QTest>

namespace agogic::testing::pieces_window_test {

class PiecesWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { fixture_.emplace(); }
    void cleanup() { fixture_.reset(); }

    void theListShowsPiecesThatCanBeSplitRenamedAndMerged() {
        const QAbstractItemModelTester tester(list().model());
        fixture_->drop({take("a.mid", study_, 100), take("b.mid", other_, 100), take("c.mid", study_, 90)});
        QCOMPARE(rows(), "[a: No score] a c [b: No score] b");

        choose({"Move “a” To", "A New Piece"});
        QCOMPARE(rows(), "[a: No score] a [b: No score] b [c: No score] c");
        QVERIFY(!fixture_->workspace.view.scene()->partner.recording);
        fixture_->answer({"Study"});
        choose({"Rename the Piece…"});
        choose({"Merge With", "c"});
        QCOMPARE(rows(), "[Study: No score] a c [b: No score] b");
        QCOMPARE(fixture_->workspace.view.scene()->partner.recording->name, "c.mid");
        QVERIFY(fixture_->workspace.keeper.hasUnsavedWork());

        fixture_->press(Qt::Key_Z, Qt::ControlModifier);
        fixture_->waitUntilIdle();
        QCOMPARE(rows(), "[Study: No score] a [b: No score] b [c: No score] c");
    }

    void theArrowKeysPassOverHeadings() {
        fixture_->drop({take("a.mid", study_, 100), take("b.mid", other_, 100)});
        QTest::keyClick(&list(), Qt::Key_Down);
        fixture_->waitUntilIdle();
        QCOMPARE(fixture_->workspace.view.scene()->recording->name, "b.mid");
    }

    void aPiecesScoreCanBeChosen() {
        fixture_->drop({take("a.mid", study_, 100), fixture_->scratch.write("set/right.xml", study_.musicXml()),
                        fixture_->scratch.write("set/wrong.xml", other_.musicXml())});
        QCOMPARE(rows(), "[right: right.xml] a");
        choose({"Score", "set/wrong.xml"});
        QVERIFY(fixture_->notice("needs").contains("not those of the score wrong.xml"));
        choose({"Score", "No Score"});
        QVERIFY(fixture_->notice("estimate").contains("estimated"));
        choose({"Score", "The One That Fits"});
        QCOMPARE(rows(), "[right: right.xml] a");
    }

    void aDoubtIsShownAndSettled() {
        const auto table = [&](const QString& name, std::uint64_t seed) {
            return fixture_->scratch.write(
                name + ".csv", wideTable({name.toUpper()}, {timesOf(jittered(Numbers(96, 100), 0.1, seed))}));
        };
        fixture_->drop({table("x", 1), table("y", 2)});
        QCOMPARE(rows(), "[x: No score] X [y: Kept apart in doubt] Y");
        QVERIFY(fixture_->notice("grouping").contains("“y” may be the same piece as “x”"));
        fixture_->clickButton("Merge");
        QCOMPARE(rows(), "[x: No score] X Y");
        fixture_->workspace.document.history().undo();
        fixture_->waitUntilIdle();
        fixture_->clickButton("Keep Apart");
        QCOMPARE(rows() + fixture_->notice("grouping"), "[x: No score] X [y: No score] Y");
    }

private:
    RecordingList& list() { return fixture_->find<RecordingList>("recordings"); }

    QString take(const QString& name, const Study& study, double tempo) {
        return fixture_->scratch.write(name, Take(study, tempo).play(1, 16).bytes());
    }

    QString rows() {
        QStringList texts;
        for (int row = 0; row < list().model()->rowCount(); ++row) {
            const QModelIndex index = list().model()->index(row, 0);
            texts << (index.data(RecordingListModel::IsHeadingRole).toBool()
                          ? QStringLiteral("[%1: %2]")
                                .arg(index.data().toString(), index.data(RecordingListModel::DetailRole).toString())
                          : index.data().toString());
        }
        return texts.join(u' ');
    }

    /// Goes down through the Piece menu.
    void choose(const QStringList& texts) {
        QMenu* menu = &fixture_->find<QMenu>("pieceMenu");
        emit menu->aboutToShow();
        for (const QString& text : texts) {
            if (menu == nullptr)
                QFAIL("An item that is no menu comes before the last.");
            const QList<QAction*> actions = menu->actions();
            const auto action = std::ranges::find(actions, text, &QAction::text);
            QVERIFY2(action != actions.end(), qPrintable(text));
            if (menu = (*action)->menu(); menu == nullptr)
                (*action)->trigger();
        }
        fixture_->waitUntilIdle();
    }

    std::optional<WindowFixture> fixture_;
    Study study_{16, 1};
    Study other_{16, 2};
};

const Registration<PiecesWindowTest> registration("pieces_window_test");

} // namespace agogic::testing::pieces_window_test

#include "pieces_window_test.moc"
