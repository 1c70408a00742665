#include "core/formats/files/file_access.h"
#include "tests/fixtures/corpus_window.h"
#include "tests/support/registration.h"

#include <QClipboard>
#include <QComboBox>
#include <QPlainTextEdit>

namespace agogic::testing::results_window_test {

class ResultsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { fixture_.emplace(); }
    void cleanup() { fixture_.reset(); }

    void aProjectRecordsTheResultsOfTakesThatWereNeverInView() {
        fixture_->workspace.document.setMostAnalysed(2);
        openTwoPieces();
        keeper().saveAs(path());
        QCOMPARE(stored().results.ofTakes.size(), 2U);
        fixture_->waitUntilIdle();
        QCOMPARE(stored().results.ofTakes.size(), 4U);
        QVERIFY(!keeper().conflictsWith(path()) && !keeper().hasUnsavedWork());

        const SavedResults first = stored().results;
        fixture_->drop({path()});
        keeper().saveAs(path());
        QVERIFY(!keeper().results().isBusy() && stored().results.ofTakes == first.ofTakes);
        QCOMPARE(fixture_->notice("moved"), "");

        // What was found under other settings is not passed on.
        fixture_->workspace.document.setSettings(Priors::Paper);
        keeper().saveAs(path());
        QVERIFY(stored().results.ofTakes.empty());
        fixture_->waitUntilIdle();
        const RecordingPtr last = fixture_->entries().back().recording;
        const AnalysisPtr fresh = analyse(last, Priors::Paper);
        QVERIFY(stored().results.ofTakes.at(last->id) == resultsToSave({&fresh, 1}).ofTakes.at(last->id));
    }

    void aSaveStraightAfterAnEditRecordsTheEditedResults() {
        openTwoPieces();
        const TakeId take = fixture_->entries().at(0).recording->id;
        fixture_->workspace.document.edit({}, [&](Document& document) {
            document.at(take).annotations.intentions.overrule({0, 1000}, TempoState::Slowing);
        });
        keeper().saveAs(path());
        QVERIFY(stored().results.ofTakes.empty());
        fixture_->waitUntilIdle();
        QCOMPARE(stored().results.ofTakes.size(), 4U);
        QVERIFY(stored().results.ofTakes.at(take).at("steady_percent") < 5);
    }

    void laterResultsNeverEraseAnotherWindowsSave() {
        fixture_->workspace.document.setMostAnalysed(2);
        openTwoPieces();
        keeper().saveAs(path());
        Project other = stored();
        other.pieces.at(0).title = "From the other window";
        saveProject(path(), other);
        fixture_->waitUntilIdle();
        QCOMPARE(stored().pieces.at(0).title, "From the other window");
    }

    void aProjectOfOtherMethodsSaysWhatHasMoved() {
        fixture_->workspace.document.setMostAnalysed(2);
        Project older = ofOlderVersion();
        saveProject(path(), older);
        fixture_->drop({path()});
        QVERIFY(fixture_->notice("moved").contains("0.1 (abcdef12) saved this project. None of the results"));

        const TakeId last = fixture_->entries().back().recording->id;
        older.results.ofTakes.at(last).at("onsets") = 70;
        older.results.ofTakes[TakeId::create()] = {{"onsets", 9}};
        saveProject(path(), older);
        fixture_->drop({path()});
        QVERIFY(fixture_->notice("moved").contains("moved in 1 of its 5 recordings"));
        QVERIFY(fixture_->notice("moved").endsWith("were not checked: 1."));
        fixture_->clickButton("Details…");
        QCOMPARE(shownText(), "b · Di: onsets, from 70 to 73\n");

        keeper().saveAs(path());
        QVERIFY(!areOfOtherMethods(stored().results));
        QCOMPARE(stored().results.ofTakes.at(last).at("onsets"), 73);
        keeper().close();
        fixture_->waitUntilIdle();
        QCOMPARE(fixture_->notice("moved"), "");
    }

    void aCancelledCheckGivesNoAllClearAndKeepsNoOldResult() {
        fixture_->workspace.document.setMostAnalysed(2);
        saveProject(path(), ofOlderVersion());
        auto* button = fixture_->find<QWidget>("progress").findChild<QPushButton*>();
        connect(&fixture_->workspace.document, &DocumentStore::projectOpened, button, &QPushButton::click,
                Qt::SingleShotConnection);
        fixture_->drop({path()});
        QVERIFY(fixture_->notice("moved").contains("cancelled"));
        QVERIFY(keeper().results().known().ofTakes.size() <= 2);
        fixture_->clickButton("Go On");
        QVERIFY(fixture_->notice("moved").contains("None of the results"));
    }

    void theMethodsParagraphIsCopiedAndSaved() {
        QVERIFY(!fixture_->action("Methods Paragraph…").isEnabled());
        openTwoPieces();
        const QDialog& dialog = fixture_->show("Methods Paragraph…", "textDialog");
        QCOMPARE(CorpusWindow::unnamedIn(dialog), "");
        QVERIFY(shownText().startsWith("4 recordings of 2 pieces") && shownText().contains("Ward's method"));
        QVERIFY(shownText().contains("inferred from tempo by"));
        QTest::keyClick(&fixture_->find<QComboBox>("subject"), Qt::Key_End);
        QVERIFY(shownText().startsWith("One recording") && !shownText().contains("Ward's method"));
        fixture_->clickButton("Copy");
        QCOMPARE(QApplication::clipboard()->text(), shownText());
        // The answer waits for the file dialog, which the click opens before any timer can run.
        fixture_->answer({fixture_->scratch.path("methods.txt")});
        fixture_->clickButton("Save…");
        QCOMPARE(QString::fromUtf8(fixture_->scratch.read("methods.txt")), shownText());
    }

private:
    ProjectKeeper& keeper() { return fixture_->workspace.keeper; }
    QString path() { return fixture_->scratch.path("corpus.agogic"); }
    Project stored() { return readProject(path(), readWholeFile(path())); }
    QString shownText() { return fixture_->find<QDialog>("textDialog").findChild<QPlainTextEdit*>()->toPlainText(); }
    void openTwoPieces() { fixture_->drop({fixture_->table("a.csv", 48), fixture_->table("b.csv", 72, {"Cy", "Di"})}); }

    Project ofOlderVersion() {
        openTwoPieces();
        keeper().saveAs(path());
        fixture_->waitUntilIdle();
        Project project = stored();
        project.results.version = "0.1";
        project.results.methods = "abcdef1234";
        return project;
    }

    std::optional<CorpusWindow> fixture_;
};

const Registration<ResultsWindowTest> registration("results_window_test");

} // namespace agogic::testing::results_window_test

#include "results_window_test.moc"
