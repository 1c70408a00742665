#include "core/formats/tables/form_table.h"
#include "tests/fixtures/corpus_window.h"
#include "tests/support/patience.h"
#include "tests/support/registration.h"
#include "tests/support/score_text.h"

#include <QDirIterator>
#include <QLabel>
#include <QSignalSpy>
#include <QTableWidget>

namespace agogic::testing::form_window_test {

class FormWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { fixture_.emplace(); }
    void cleanup() { fixture_.reset(); }

    void sectionsAreTypedEditedDeletedAndUndone() {
        fixture_->drop({fixture_->table("a.csv", 48), fixture_->table("b.csv", 72, {"Cy"})});
        QCOMPARE(CorpusWindow::unnamedIn(dialog()), "");
        fixture_->type("b\n5-8\nA\n1-8\nCoda\n40-\n");
        QCOMPARE(CorpusWindow::cellsOf(sections()), "A,1-8,Played once;b,5-8,Played once;Coda,40-,Not played");
        QCOMPARE(forms(), "A 1-8 b 5-8 Coda 40-|A 1-8 b 5-8 Coda 40-|");
        QVERIFY(fixture_->workspace.keeper.hasUnsavedWork());

        sections().setFocus();
        sections().setCurrentCell(2, 1);
        fixture_->type("9-16:2\n");
        QCOMPARE(forms().section(u'|', 0, 0), "A 1-8 b 5-8 Coda 9-16:2");
        sections().setCurrentCell(1, 0);
        QCOMPARE(fixture_->workspace.view.selection(), (BeatRange{12, 24}));
        fixture_->key(Qt::Key_Delete);
        QCOMPARE(forms().section(u'|', 0, 0), "A 1-8 Coda 9-16:2");
        fixture_->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(CorpusWindow::cellsOf(sections(), 1), "1-8,Played once;5-8,Played once;9-16:2,Played once");

        fixture_->workspace.focus.setRow(2);
        QCOMPARE(sections().rowCount(), 0);
    }

    void barsThatAreNoRangeChangeNothing() {
        fixture_->drop({fixture_->table("a.csv", 48, {"Ann"})});
        dialog();
        fixture_->type("A\n1-8\nB\n16-9\n");
        QVERIFY(message().contains("“16-9” is no range of bars"));
        sections().setFocus();
        sections().setCurrentCell(0, 1);
        fixture_->type("x\n");
        QVERIFY(message().contains("“x”"));
        QCOMPARE(CorpusWindow::cellsOf(sections()) + forms(), "A,1-8,Played onceA 1-8");
    }

    void theSelectedBarsAreNamedAndNothingIsFittedAgain() {
        fixture_->drop({fixture_->table("a.csv", 48, {"Ann", "Bo", "Cy"})});
        const auto fits = [this] { return fixture_->workspace.comparer.state().comparison()->featureSets; };
        const std::vector<PerformanceFeaturesPtr> before = fits();
        const QSignalSpy analysed(&fixture_->workspace.document, &DocumentStore::entryAnalysed);
        fixture_->workspace.view.setSelection(BeatRange{11.8, 24.2});
        fixture_->answer({"Trio"});
        fixture_->press(Qt::Key_F);
        fixture_->waitUntilIdle();
        QCOMPARE(forms(), "Trio 5-8|Trio 5-8|Trio 5-8");
        QCOMPARE(fixture_->workspace.view.scene()->analysis->recording->form.size(), 1U);
        QCOMPARE(
            fixture_->workspace.comparer.state().comparison()->performances->table.rows().at(2).recording->form.size(),
            1U);
        fixture_->press(Qt::Key_Z, Qt::ControlModifier);
        fixture_->waitUntilIdle();
        QCOMPARE(forms(), "||");
        QVERIFY(analysed.isEmpty() && fits() == before);
    }

    void labelsAreImportedAndATableIsSavedAndDropped() {
        fixture_->drop({fixture_->table("a.csv", 48, {"Ann"})});
        const Timeline timeline = *fixture_->entries().at(0).recording->timeline;
        const QString labels = fixture_->scratch.write(
            "labels.txt",
            QStringLiteral("%1\t%2\tTheme\n").arg(timeline.seconds()[12]).arg(timeline.seconds()[24]).toUtf8());
        dialog();
        fixture_->type("A\n1-16\n");
        fixture_->answer({labels, "Add to Them"});
        fixture_->action("A Table or a Label File…").trigger();
        fixture_->waitUntilIdle();
        QCOMPARE(forms(), "A 1-16 Theme 5-8");

        const QString saved = fixture_->scratch.path("form.csv");
        fixture_->answer({saved});
        fixture_->clickButton("Save as Table…");
        fixture_->answer({labels, "Replace Them"});
        fixture_->action("A Table or a Label File…").trigger();
        fixture_->waitUntilIdle();
        QCOMPARE(forms(), "Theme 5-8");
        fixture_->drop({saved});
        QCOMPARE(forms() + fixture_->notice("problems"), "A 1-16 Theme 5-8");

        fixture_->answer({fixture_->scratch.write("none.txt", "1\n2\n")});
        fixture_->action("A Table or a Label File…").trigger();
        QVERIFY(message().contains("none.txt"));
    }

    void rehearsalMarksAreImported() {
        QByteArray score = score_text::study(16);
        for (const auto& [bar, mark] : {std::pair("1", "A"), {"9", "B"}}) {
            const QByteArray start = QByteArray("<measure number='") + bar + "'>";
            score.replace(start, QByteArray(start + score_text::direction(score_text::tag("rehearsal", mark))));
        }
        fixture_->drop({fixture_->scratch.write("a.csv", wideTable({"Ann"}, {timesOf(arcTempi(63, 16))}, 4)),
                        fixture_->scratch.write("a.xml", score)});
        dialog();
        fixture_->action("The Score's Rehearsal Marks").trigger();
        fixture_->waitUntilIdle();
        QCOMPARE(forms(), "A 1-8 B 9-");
    }

    void aDroppedTableThatNamesNoPieceIsForTheOneInView() {
        fixture_->drop({fixture_->table("a.csv", 48, {"Ann"}), fixture_->table("b.csv", 72, {"Bo"})});
        fixture_->workspace.focus.setRow(1);
        fixture_->drop({fixture_->scratch.write("form.csv", "section,from_bar,to_bar\nA,1,8\n")});
        QCOMPARE(forms(), "|A 1-8");
        fixture_->drop({fixture_->scratch.write("named.csv", "piece,section,from_bar,to_bar\na,B,2,4\n")});
        QCOMPARE(forms(), "B 2-4|A 1-8");
    }

    void theFormSurvivesACrashAndASave() {
        const QString folder = fixture_->scratch.path("recovery");
        const QString table = fixture_->table("a.csv", 48, {"Ann"});
        {
            CorpusWindow crashing;
            crashing.workspace.keeper.startAutosaving(folder);
            crashing.drop({table});
            crashing.show("Edit the Form…", "formDialog");
            crashing.type("A\n1-8\n");
            crashing.advance(1);
            WAIT_UNTIL(QDirIterator(folder, {"*.agogic"}, QDir::Files, QDirIterator::Subdirectories).hasNext());
        }
        fixture_->workspace.keeper.startAutosaving(folder);
        fixture_->clickButton("Recover");
        QCOMPARE(forms(), "A 1-8");
        const QString project = fixture_->scratch.path("saved.agogic");
        fixture_->workspace.keeper.saveAs(project);
        QCOMPARE(openPaths({project}).recordings.at(0)->form.at(0).name, "A");
    }

private:
    QDialog& dialog() { return fixture_->show("Edit the Form…", "formDialog"); }
    QTableWidget& sections() { return fixture_->find<QTableWidget>("sections"); }
    QString message() { return fixture_->find<QLabel>("message").text(); }

    /// As each recording has it.
    QString forms() {
        QStringList all;
        for (const Entry& entry : fixture_->entries()) {
            QStringList words;
            for (const FormSection& section : entry.recording->form)
                words << QString::fromStdString(section.name) << sectionBarsText(section);
            all << words.join(u' ');
        }
        return all.join(u'|');
    }

    std::optional<CorpusWindow> fixture_;
};

const Registration<FormWindowTest> registration("form_window_test");

} // namespace agogic::testing::form_window_test

#include "form_window_test.moc"
