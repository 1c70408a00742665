#include "app/window/compare/compare_page.h"
#include "app/window/export/figure_dialog.h"
#include "core/base/statistics.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/synthetic_pianists.h"
#include "widgets/compare/board_view.h"
#include "widgets/compare/plane.h"

#include "tests/support/registration.h"
#include <QAbstractItemModelTester>
#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSlider>
#include <QTableView>
#include <QTest>
#include <QToolButton>

namespace agogic::testing::compare_page_test {

class ComparePageTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        fixture_.emplace();
        fixture_->scratch.write("set/waltz.csv", Pianists(40).table());
        fixture_->drop({fixture_->scratch.path("set")});
    }

    void cleanup() { fixture_.reset(); }

    void aFolderOfManyOpensOnThePageAndTwoDoNot() {
        QVERIFY(viewOf(rowsBoard()).isVisible() && !fixture_->lane(tempoChart()).isVisible());
        QVERIFY(state().comparison()->clustering);
        fixture_->press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(fixture_->lane(tempoChart()).isVisible());
        fixture_.emplace();
        fixture_->drop({fixture_->scratch.write("two.csv", Pianists(2).table())});
        QVERIFY(fixture_->lane(tempoChart()).isVisible());
    }

    void aClickOnARowPlaysThatPianistFromThatBar() {
        click(rowsBoard(), "SyntheticC 1988, bar 11, beat 2");
        WAIT_UNTIL(workspace().transport.isPlaying());
        QCOMPARE(shownTitle(), "SyntheticC 1988");
        COMPARE_NEAR(workspace().view.playhead(), 30, 1.5);
    }

    void aKeyOrANameSwitchesPianistAtTheSamePlace() {
        workspace().transport.seek(50);
        workspace().transport.setPlaying(true);
        QTest::keyClick(&fixture_->find<QComboBox>("rowOrder"), Qt::Key_Down);
        fixture_->press(Qt::Key_N, Qt::ShiftModifier);
        fixture_->waitUntilIdle();
        QCOMPARE(shownTitle(), "SyntheticB 1989");
        click(rowsBoard(), "SyntheticE 1986");
        QCOMPARE(shownTitle(), "SyntheticE 1986");
        QVERIFY(workspace().transport.isPlaying());
        QVERIFY(state().axis().playhead() >= 50 && state().axis().playhead() < 75);
    }

    void zoomAndSelectionAreThoseOfTheLanes() {
        BoardView& view = viewOf(curvesBoard());
        const Frame frame(state().axis(), *curvesBoard().axisArea(view.viewport()), 0, 1);
        QTest::mousePress(&view, Qt::LeftButton, {}, frame.point(13, 0.5).toPoint());
        QTest::mouseMove(&view, frame.point(22, 0.5).toPoint());
        QTest::mouseRelease(&view, Qt::LeftButton, {}, frame.point(22, 0.5).toPoint());
        COMPARE_NEAR(workspace().view.selection()->from, 12, 1e-3);
        COMPARE_NEAR(workspace().view.selection()->to, 24, 1e-3);
        fixture_->press(Qt::Key_Plus);
        COMPARE_NEAR(state().axis().visible().length(), 97 / 1.5, 1.1);
    }

    void aCellOrANeighbourOpensItsPeakMatching() {
        showSheet(Sheet::Distances);
        click(heatBoard(), "SyntheticD 1987 and SyntheticG 1984");
        QVERIFY(fixture_->lane(matchingChart()).isVisible());
        const Matching& matching = *workspace().view.scene()->matching;
        QVERIFY(matching.above.label == "SyntheticD 1987" && matching.below.label == "SyntheticG 1984");
        const std::size_t row = *state().shownRow();
        QVERIFY(std::ranges::count(state().comparison()->clustering->distances[row],
                                   matching.comparison.matching.distance) == 1);

        fixture_->clickButton("Compare");
        auto& list = fixture_->find<QListWidget>("standing");
        const QListWidgetItem* nearest = list.findItems("·", Qt::MatchContains).at(0);
        const QString name = nearest->text().section(u'·', 1).trimmed();
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(nearest).center());
        fixture_->waitUntilIdle();
        QCOMPARE(workspace().view.scene()->matching->below.label, name);
    }

    void aPointOnTheMapOrAModeLeadsToSound() {
        showSheet(Sheet::Distances);
        click(mapBoard(), "SyntheticF 1985");
        WAIT_UNTIL(workspace().transport.isPlaying());
        QCOMPARE(shownTitle(), "SyntheticF 1985");
        showSheet(Sheet::Variation);
        click(variationBoard(), "bar 20, beat 1");
        COMPARE_NEAR(workspace().view.playhead(), 57, 1.5);
    }

    void theTableSortsRenamesAndLeavesOut() {
        showSheet(Sheet::Parameters);
        auto& table = fixture_->find<QTableView>("parameterTable");
        QAbstractItemModel& model = *table.model();
        const QAbstractItemModelTester tester(&model);
        table.sortByColumn(1, Qt::AscendingOrder);
        QCOMPARE(model.index(0, 1).data(), "1951");
        table.edit(model.index(0, 0));
        auto* editor = table.findChild<QLineEdit*>();
        QTest::keyClicks(editor, "Renamed");
        QTest::keyClick(editor, Qt::Key_Return);
        WAIT_UNTIL_EQUAL(model.index(0, 0).data(), "Renamed");
        model.setData(model.index(0, 0), Qt::Unchecked, Qt::CheckStateRole);
        fixture_->waitUntilIdle();
        QVERIFY(state().comparison()->performances->size() == 39 && model.rowCount() == 40);
        workspace().document.history().undo();
        fixture_->waitUntilIdle();
        QCOMPARE(state().comparison()->clustering->distances.size(), 40U);
    }

    void theSliderTakesVersionBFromTheAverageToThePianistAndBeyond() {
        auto& choice = fixture_->find<QComboBox>("synthesis");
        QTest::keyClick(&choice, Qt::Key_Down);
        QTest::keyClick(&choice, Qt::Key_Down);
        const auto departureAt = [&](int tenths) {
            fixture_->find<QSlider>("amount").setValue(tenths);
            fixture_->waitUntilIdle();
            const Scene& scene = *workspace().view.scene();
            const double seconds = scene.timeline.secondsAt(6);
            return scene.sequence->smoothing.apply(seconds) - seconds;
        };
        COMPARE_NEAR(departureAt(10), 0, 1e-9);
        QVERIFY(departureAt(0) * departureAt(30) < -1e-3);
        QCOMPARE(workspace().transport.version(), Version::Smoothed);
        fixture_->answer({fixture_->scratch.path("b.mid")});
        fixture_->action("Version B as MIDI…").trigger();
        WAIT_UNTIL(fixture_->scratch.read("b.mid").startsWith("MThd"));
    }

    void theRowsScrollToThePianistInView() {
        const QScrollBar& bar = *viewOf(rowsBoard()).findChild<QScrollBar*>();
        QVERIFY(bar.isVisible() && bar.value() == 0);
        fixture_->press(Qt::Key_N, Qt::ShiftModifier);
        fixture_->waitUntilIdle();
        QCOMPARE(bar.value(), bar.maximum());
    }

    void aSecondPieceIsComparedAcrossAndAllIsExported() {
        fixture_->drop({fixture_->scratch.write("polka.csv", Pianists(6, 144, 2).table())});
        QCOMPARE(state().comparison()->performances->size(), 6U);
        showSheet(Sheet::AcrossPieces);
        QCOMPARE(state().across()->pairs.at(0).pianistCount, 6U);
        click(mantelBoard(), "waltz");
        QCOMPARE(state().comparison()->performances->size(), 40U);
        for (const auto& [text, name, start] : {std::tuple("All Its Figures as PDF…", "all.pdf", "%PDF"),
                                                {"Mantel Tests as CSV…", "mantel.csv", "first,second,pianists,r,p"}}) {
            fixture_->answer({fixture_->scratch.path(name)});
            fixture_->action(text).trigger();
            const QString file = name;
            const QByteArray expected = start;
            WAIT_UNTIL(fixture_->scratch.read(file).startsWith(expected));
        }
    }

    void theBarAboveTheTabsRestrictsFiltersAndGroups() {
        auto& part = fixture_->find<QComboBox>("scope");
        part.setEditText("5-28");
        QTest::keyClick(part.lineEdit(), Qt::Key_Return);
        fixture_->waitUntilIdle();
        QCOMPARE(state().comparison()->cells.size(), 72U);
        QCOMPARE(state().comparison()->stability.neighbourSupport.size(), 40U);
        QCOMPARE(fixture_->find<QListWidget>("standing").findItems("of the resamples", Qt::MatchContains).size(), 1);

        auto& group = fixture_->find<QComboBox>("groupBy");
        QTest::keyClick(&group, Qt::Key_End);
        QCOMPARE(state().groups().labelOf(0), "1950 (9)");
        auto& filter = fixture_->find<QToolButton>("filter");
        emit filter.menu()->aboutToShow();
        filter.menu()->actions().back()->menu()->actions().at(1)->trigger();
        fixture_->waitUntilIdle();
        QCOMPARE(filter.text(), "10 of 40 recordings");
        QCOMPARE(state().groups().names(), QStringList{"1960"});
        QCOMPARE(fixture_->find<QListWidget>("standing").item(0)->text(), "It does not pass the filter.");
    }

    void aBandOfTheFormOrAPointOfAScapePlaysItsBars() {
        fixture_->drop({fixture_->scratch.write("form.csv", "section,bars\nA,1-8\nTrio,9-24\nA,25-32\n")});
        BoardView& view = viewOf(curvesBoard());
        const Frame frame(state().axis(), *curvesBoard().axisArea(view.viewport()), 0, 1);
        QTest::mouseClick(&view, Qt::LeftButton, {}, QPointF(frame.x(40), frame.area().top() - 8).toPoint());
        COMPARE_NEAR(workspace().view.selection()->from, 24, 1e-3);
        COMPARE_NEAR(workspace().view.selection()->to, 72, 1e-3);
        showSheet(Sheet::Scapes);
        click(scapeBoard(), "Bars 5 to 28");
        COMPARE_NEAR(workspace().view.selection()->from, 13, 1.1);
        showSheet(Sheet::Sections);
        QVERIFY(returnsBoard().note(state()).startsWith("Against A. A"));
    }

    void theDialogPreviewsAFigureAndSavesItWithItsNumbers() {
        FigureDialog dialog(workspace(), "phrase-ends", &fixture_->window);
        dialog.show();
        const double whole = dialog.figure()->millimetres().height();
        for (const int row : {1, 2})
            dialog.findChild<QListWidget*>("pianists")->item(row)->setCheckState(Qt::Checked);
        QVERIFY(dialog.figure()->millimetres().height() < whole / 2);
        QTest::keyClick(dialog.findChild<QComboBox*>("preset"), Qt::Key_Down);
        COMPARE_NEAR(dialog.figure()->millimetres().width(), 175, 1e-9);
        auto* part = dialog.findChild<QComboBox*>("scope");
        part->setEditText("9-16");
        QTest::keyClick(part->lineEdit(), Qt::Key_Return);
        WAIT_UNTIL(dialog.figure() != nullptr);
        QVERIFY(dialog.isVisible() && state().comparison()->scope.isWhole());
        dialog.findChild<QCheckBox*>("savesNumbers")->click();
        dialog.save(fixture_->scratch.path("ends.png"));
        const QJsonObject provenance =
            QJsonDocument::fromJson(QImage(fixture_->scratch.path("ends.png")).text("Comment").toUtf8()).object();
        QCOMPARE(provenance["figure"]["shown_bars"], "Bars 9 to 16");
        QCOMPARE(provenance["figure"]["shown"].toArray().size(), 2);
        QCOMPARE(fixture_->scratch.read("ends.numbers.csv").count('\n'), 1 + 40 * 96);
    }

    void theMenuOpensThatDialogOnTheSheetInFront() {
        showSheet(Sheet::Distances);
        QTimer::singleShot(0, [this] {
            const auto* dialog = fixture_->window.findChild<FigureDialog*>();
            fixture_->answer({fixture_->scratch.path("heat.svg")});
            dialog->findChild<QPushButton*>("saveFigure")->click();
        });
        fixture_->action("Figure for Print…").trigger();
        QVERIFY(fixture_->scratch.read("heat.svg").contains("SyntheticG 1984"));
    }

    void labelsCoverNeitherEachOtherNorAPoint() {
        Noise noise(1);
        std::vector<QPointF> points(60);
        std::ranges::generate(points, [&] { return QPointF{300 + 70 * noise.normal(), 300 + 70 * noise.normal()}; });
        const std::vector<QRectF> labels = placeLabels(points, std::vector<QSizeF>(60, {80, 13}), {0, 0, 600, 600}, 2);
        QVERIFY(std::ranges::count_if(labels, &QRectF::isValid) >= 25 && labels[0].isValid());
        for (const QRectF& label : labels) {
            QVERIFY(std::ranges::count_if(labels, [&](const QRectF& other) { return other.intersects(label); }) <= 1);
            QVERIFY(std::ranges::none_of(points, [&](QPointF point) { return label.contains(point); }));
        }
    }

private:
    Workspace& workspace() { return fixture_->workspace; }
    CompareState& state() { return workspace().comparer.state(); }
    QString shownTitle() { return workspace().view.scene()->recording->title; }

    BoardView& viewOf(const Board& board) {
        const QList<BoardView*> views = fixture_->window.findChildren<BoardView*>();
        return **std::ranges::find(views, &board, [](const BoardView* view) { return &view->board(); });
    }

    void showSheet(Sheet sheet) {
        fixture_->window.showSheet(sheet);
        fixture_->waitUntilIdle();
    }

    /// Looks for the place whose tooltip begins so, as a user would, and clicks there.
    void click(const Board& board, const QString& tooltip) {
        BoardView& view = viewOf(board);
        for (int y = 30; y < view.height(); y += 4) {
            for (int x = 14; x < view.width(); x += 4) {
                if (board.hitAt(view.viewport(), QPointF(x, y)).text.section(u'\n', 0, 0).section(u':', 0, 0) !=
                    tooltip)
                    continue;
                QTest::mouseClick(&view, Qt::LeftButton, {}, {x, y});
                fixture_->waitUntilIdle();
                return;
            }
        }
        QFAIL(qPrintable("nothing says " + tooltip));
    }

    std::optional<WindowFixture> fixture_;
};

const Registration<ComparePageTest> registration("compare_page_test");

} // namespace agogic::testing::compare_page_test

#include "compare_page_test.moc"
