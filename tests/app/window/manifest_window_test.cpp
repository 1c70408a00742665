#include "app/window/controls/preferences.h"
#include "app/window/corpus/copied_cells.h"
#include "tests/fixtures/corpus_window.h"
#include "tests/support/other_tools.h"
#include "tests/support/registration.h"
#include "tests/support/score_text.h"

#include <QClipboard>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTableView>

namespace agogic::testing::manifest_window_test {

class ManifestWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { fixture_.emplace(); }
    void cleanup() { fixture_.reset(); }

    void aManifestOpensWhatItListsAndIsOneRecentEntry() {
        fixture_->table("data/a.csv", 48);
        fixture_->table("data/b.csv", 72, {"Cy"});
        const QString manifest =
            fixture_->scratch.write("list.csv", "file,column,piece,performer,year,school\n"
                                                "data/a.csv,Bo,Waltz,Bo Ek,1951,North\n"
                                                "data/a.csv,Di,Waltz,Di Fu,1952,\n"
                                                "data/b.csv,,Air,Cy Gu,1960,South\n"
                                                "gone1.mid,,Air,,,\ngone2.mid,,Air,,,\ngone3.mid,,Air,,,\n");
        fixture_->drop({manifest});
        QCOMPARE(facts(), "Waltz/Bo Ek 1951/school=North Air/Cy Gu 1960/school=South");
        QCOMPARE(preferences::recentFiles(), QList<QStringList>{{manifest}});
        QVERIFY(fixture_->notice("problems").contains("gone1.mid") &&
                fixture_->notice("problems").endsWith("And 1 more."));
        fixture_->clickButton("Details…");
        QVERIFY(fixture_->find<QDialog>("textDialog")
                    .findChild<QPlainTextEdit*>()
                    ->toPlainText()
                    .contains("no column “Di”"));
    }

    void aWorkbookIsAManifestToo() {
        fixture_->table("b.csv", 72, {"Cy"});
        const QString book = fixture_->scratch.write(
            "list.xlsx", workbookOf({{"List", "File,Piece,Performer,Year,Teacher\nb.csv,Air,Cy Gu,1960,Di\n"}}));
        fixture_->drop({book});
        QCOMPARE(facts() + fixture_->notice("problems"), "Air/Cy Gu 1960/Teacher=Di");
        QCOMPARE(preferences::recentFiles(), QList<QStringList>{{book}});
    }

    void manyRowsAreEditedAtOnceAndUndone() {
        QCOMPARE(CorpusWindow::unnamedIn(openThree()), "");
        QCOMPARE(CorpusWindow::cellsOf(table()), "a.csv,Ann,a,,Ann,;a.csv,Bo,a,,Bo,;b.csv,Cy,b,,Cy,");
        goTo(0, yearColumn);
        fixture_->key(Qt::Key_Down, Qt::ShiftModifier);
        fixture_->type("1950\n");
        goTo(1, performerColumn);
        fixture_->type("Zoe\n");
        QCOMPARE(table().currentIndex().row(), 2);
        QCOMPARE(facts(), "a/Ann 1950/ a/Zoe 1950/ b/Cy/");
        QVERIFY(fixture_->workspace.keeper.hasUnsavedWork());
        goTo(0, yearColumn);
        fixture_->key(Qt::Key_Delete);
        QCOMPARE(facts(), "a/Ann/ a/Zoe 1950/ b/Cy/");
        for (int step = 0; step < 3; ++step)
            fixture_->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(facts(), "a/Ann/ a/Bo/ b/Cy/");
    }

    void aTitleRenamesSplitsAndJoinsPiecesAndTheRowsStayPut() {
        openThree();
        paste(0, pieceColumn, "Waltz\nWaltz\nAir\n");
        QCOMPARE(facts(), "Waltz/Ann/ Waltz/Bo/ Air/Cy/");
        QVERIFY(!fixture_->entries().at(0).recording->isMoved);
        paste(0, pieceColumn, "air");
        QCOMPARE(facts(), "Air/Ann/ Air/Cy/ Waltz/Bo/");
        paste(2, pieceColumn, "Jig");
        QCOMPARE(CorpusWindow::cellsOf(table(), pieceColumn), "Air,,Ann,;Waltz,,Bo,;Jig,,Cy,");
        QCOMPARE(fixture_->workspace.document.pieces().size(), 3U);
    }

    void aScoreIsChosenForThePiece() {
        fixture_->drop(
            {fixture_->scratch.write(
                 "a.csv", wideTable({"Ann", "Bo"}, {timesOf(arcTempi(63, 16)), timesOf(arcTempi(63, 8))}, 4)),
             fixture_->scratch.write("a.xml", score_text::study(16))});
        fixture_->show("Manifest…", "manifestDialog");
        goTo(0, scoreColumn);
        fixture_->key(Qt::Key_F2);
        fixture_->key(Qt::Key_Home);
        QVERIFY(!fixture_->entries().at(1).recording->writtenScore);
        paste(0, scoreColumn, "other.xml");
        QVERIFY(message().contains("“other.xml” does not name one of the open scores"));
        paste(0, scoreColumn, "../a.xml");
        QCOMPARE(CorpusWindow::cellsOf(table(), scoreColumn), "a.xml,Ann,;a.xml,Bo,");
        QVERIFY(fixture_->entries().at(1).recording->writtenScore);
    }

    void aPasteThatDoesNotFitChangesNothing() {
        openThree();
        const int steps = fixture_->workspace.document.history().count();
        paste(0, performerColumn, "Al\t1950\nBea\tsoon\n");
        QVERIFY(message().contains("“soon” is no year"));
        paste(2, performerColumn, "Al\nBea\n");
        QVERIFY(message().contains("2 × 1 cells, and from here there is room for 1 × 2"));
        paste(1, 0, "b.csv\tCy\tAir\na.csv\tBo\tWaltz\n");
        QVERIFY(message().contains("“b.csv” would land on the row of “a.csv”"));
        fixture_->key(Qt::Key_A, Qt::ControlModifier);
        fixture_->key(Qt::Key_C, Qt::ControlModifier);
        fixture_->key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(message(), "");
        QCOMPARE(fixture_->workspace.document.history().count(), steps);
    }

    void furtherColumnsAreAddedRenamedRemovedAndSaved() {
        QDialog& dialog = openThree();
        fixture_->answer({"Pianist"});
        fixture_->clickButton("Add Column…");
        QVERIFY(message().contains("Choose another name"));
        fixture_->answer({"school"});
        fixture_->clickButton("Add Column…");
        CorpusWindow::activate(dialog);
        paste(0, yearColumn, "1950\tNorth, East\r\n\t\r\n1960\tSouth\r\n");
        goTo(0, yearColumn + 1);
        fixture_->answer({"teacher"});
        fixture_->clickButton("Rename Column…");
        const QString expected = "a/Ann 1950/teacher=North, East a/Bo/ b/Cy 1960/teacher=South";
        QCOMPARE(facts(), expected);
        fixture_->clickButton("Remove Column");
        QCOMPARE(CorpusWindow::cellsOf(table(), yearColumn), "1950;;1960");
        fixture_->workspace.document.history().undo();

        const QString manifest = fixture_->scratch.path("manifest.csv");
        fixture_->answer({manifest});
        fixture_->clickButton("Save as CSV…");
        QCOMPARE(message(), "Saved manifest.csv");
        const QString project = fixture_->scratch.path("saved.agogic");
        fixture_->workspace.keeper.saveAs(project);
        for (const QString& path : {manifest, project}) {
            fixture_->workspace.keeper.close();
            fixture_->drop({path});
            QCOMPARE(facts() + fixture_->notice("problems"), expected);
        }
    }

    void copiedCellsKeepTheirPlacesAndTheirQuotes() {
        const QList<QStringList> rows{{"a\tb", "", "\"c\" d"}, {""}, {"e\nf", "5\" disc"}};
        QCOMPARE(cellsOfCopiedText(copiedTextOf(rows)), rows);
        QCOMPARE(cellsOfCopiedText("\"c\" d\t\""), (QList<QStringList>{{"\"c\" d", "\""}}));
    }

    void onlyThePiecesLastInViewAreAnalysedInALargeCollection() {
        fixture_->workspace.document.setMostAnalysed(4);
        fixture_->drop({fixture_->table("a.csv", 24), fixture_->table("b.csv", 36), fixture_->table("c.csv", 48)});
        const auto analysedAfterShowing = [this](int row) {
            fixture_->workspace.focus.setRow(row);
            fixture_->waitUntilIdle();
            QString marks;
            for (const Entry& entry : fixture_->entries())
                marks += entry.analysis ? u'x' : u'-';
            return marks;
        };
        QCOMPARE(analysedAfterShowing(0), "xx----");
        QCOMPARE(analysedAfterShowing(2), "xxxx--");
        QCOMPARE(analysedAfterShowing(5), "--xxxx");
        QCOMPARE(analysedAfterShowing(0), "xx--xx");
        QVERIFY(fixture_->workspace.view.scene()->analysis && !fixture_->find<QWidget>("progress").isVisible());
    }

    void aPianistOfSeveralPiecesGetsTheLoudnessOfEach() {
        const auto loudness = [this](const QString& name, std::size_t beats) {
            return fixture_->scratch.write(name, wideTable({"Ann", "Bo"}, {jittered(Numbers(beats + 1, 0.5), 0.2, 1),
                                                                           jittered(Numbers(beats + 1, 0.5), 0.2, 2)}));
        };
        fixture_->drop({fixture_->table("waltz times.csv", 48), fixture_->table("air times.csv", 72),
                        loudness("waltz loudness.csv", 48), loudness("air loudness.csv", 72)});
        QStringList names;
        for (const Entry& entry : fixture_->entries())
            names
                << QFileInfo(fixture_->workspace.document.state().find(entry.recording->loudnessFile)->path).baseName();
        QCOMPARE(names.join(u','), "waltz loudness,waltz loudness,air loudness,air loudness");
    }

private:
    static constexpr int pieceColumn = 2;
    static constexpr int scoreColumn = 3;
    static constexpr int performerColumn = 4;
    static constexpr int yearColumn = 5;

    QDialog& openThree() {
        fixture_->drop({fixture_->table("a.csv", 48), fixture_->table("b.csv", 72, {"Cy"})});
        return fixture_->show("Manifest…", "manifestDialog");
    }

    QTableView& table() { return fixture_->find<QTableView>("manifest"); }
    QString message() { return fixture_->find<QLabel>("message").text(); }

    void goTo(int row, int column) {
        table().setFocus();
        table().selectionModel()->setCurrentIndex(table().model()->index(row, column),
                                                  QItemSelectionModel::ClearAndSelect);
    }

    void paste(int row, int column, const QString& text) {
        goTo(row, column);
        QApplication::clipboard()->setText(text);
        fixture_->key(Qt::Key_V, Qt::ControlModifier);
    }

    /// As the recordings have them.
    QString facts() {
        QStringList all;
        for (const PieceGroup& piece : fixture_->workspace.document.pieces()) {
            for (const RecordingPtr& recording : piece.recordings) {
                all << piece.title + u'/' + recording->title + u'/';
                for (const auto& [heading, value] : recording->fields)
                    all.back() += heading + u'=' + value;
            }
        }
        return all.join(u' ');
    }

    std::optional<CorpusWindow> fixture_;
};

const Registration<ManifestWindowTest> registration("manifest_window_test");

} // namespace agogic::testing::manifest_window_test

#include "manifest_window_test.moc"
