#include "app/session/marks.h"
#include "app/window/library/library_menu.h"
#include "core/library/backup.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/registration.h"
#include "tests/support/studio_files.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QDialog>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QTabBar>
#include <QTreeView>

namespace agogic::testing::library_window_test {

class LibraryWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        fixture_ = std::make_unique<WindowFixture>();
        QVERIFY(!fixture_->action("Show the Library").isEnabled());
        fixture_->window.libraryMenu().use(location());
        new QAbstractItemModelTester(tree().model(), &tree());
        fixture_->clickButton("Your Students");
        QVERIFY(!QFile::exists(location().folder));
        fixture_->answer({"Anna"});
        click("New Student…");
        dropOnLibrary(writeWeek(fixture_->scratch));
    }

    void cleanup() { fixture_.reset(); }

    void aDroppedWeekIsFiledAndSearched() {
        QCOMPARE(fixture_->notice("libraryNews"), "Scores added: 2. Recordings filed: 4. Put in the inbox: 1.");
        QCOMPARE(rows(), QStringList{"Anna"});
        QCOMPARE(rows(find({"Anna"})), (QStringList{"Minuet", "Waltz"}));
        QTest::keyClicks(&fixture_->find<QLineEdit>("librarySearch"), "03-09");
        QCOMPARE(rows(find({"Anna", "Waltz"})), QStringList{"2026-03-09.mid"});
        QVERIFY(tree().isExpanded(find({"Anna", "Waltz"})));
        fixture_->find<QLineEdit>("librarySearch").clear();
        parts().setCurrentIndex(2);
        QCOMPARE(rows(find({"Waltz"})), QStringList{"teacher.mid"});
    }

    void oneStudentsTakesNeverJoinAnothers() {
        assignInboxTo("Ben");
        QCOMPARE(parts().tabText(1), "Inbox");
        open("Anna");
        QCOMPARE(openNames().size(), 3);
        QCOMPARE(fixture_->workspace.view.scene()->recording->name, "2026-03-09.mid");
        QVERIFY(fixture_->workspace.view.scene()->review.references.at(0)->isModel);
        open("Ben");
        QCOMPARE(openNames().size(), 2);
        QVERIFY(fixture_->workspace.pages.page() == PageKind::Score);
        QVERIFY(openNames().contains("ben_2026-03-03.mid") && !fixture_->workspace.document.history().canUndo());
        fixture_->drop({fixture_->scratch.write("loose.mid", takeOfStudy(1, 111))});
        QCOMPARE(openNames(), QStringList{"loose.mid"});
    }

    void editsAndTheirUndoingAreStoredAtOnce() {
        open("Anna");
        comment("Count aloud");
        QCOMPARE(stored("count aloud"), 1U);
        rest();
        QVERIFY(!fixture_->workspace.keeper.hasUnsavedWork());
        fixture_->workspace.document.history().undo();
        QCOMPARE(stored("count aloud"), 0U);
    }

    void anEditThatCannotBeStoredIsUnsavedWork() {
        open("Anna");
        library::Library other(location());
        other.remove(other.studentNamed("Anna"));
        comment("Count aloud");
        rest();
        QVERIFY(fixture_->notice("problems").contains("not in the library"));
        QVERIFY(fixture_->workspace.keeper.hasUnsavedWork());
    }

    void anExportedProjectIsNotTheLibrary() {
        tree().setCurrentIndex(find({"Anna"}));
        fixture_->answer({fixture_->scratch.path({})});
        click("Export…");
        open("Anna");
        comment("Since the export");
        fixture_->drop({fixture_->scratch.path("Anna/Waltz.agogic")});
        comment("Only in the project");
        QCOMPARE(stored("since the export"), 1U);
        QCOMPARE(stored("only in the project"), 0U);
    }

    void aTakeThatIsRecordedIsTheOpenStudents() {
        open("Anna");
        const QString path = fixture_->scratch.write("recorded.mid", takeOfStudy(1, 101));
        fixture_->workspace.document.open({{path}});
        emit fixture_->workspace.liveTake.ended(path, {});
        rest();
        comment("Better");
        QCOMPARE(stored("anna waltz recorded better"), 1U);
        QVERIFY(fixture_->workspace.view.scene()->recording->title.startsWith("Anna, "));
    }

    void theWatchedFolderIsFiled() {
        writeBelow(fixture_->scratch, "watched/Anna/later.mid", takeOfStudy(2, 99));
        fixture_->answer({fixture_->scratch.path("watched")});
        fixture_->action("Watch a Folder…").trigger();
        for (int look = 0; look < 2; ++look) {
            fixture_->advance(3);
            rest();
        }
        QCOMPARE(rows(find({"Anna", "Minuet"})).size(), 2);
    }

    void noNameOfADeletedStudentIsLeftForRecovery() {
        const QString recovery = fixture_->scratch.path("recovery");
        fixture_->workspace.keeper.startAutosaving(recovery);
        dropOnLibrary(fixture_->scratch.write("Anna again.mid", takeOfStudy(1, 103)));
        open("Anna");
        fixture_->workspace.keeper.noteTake(fixture_->scratch.path("recorded.mid"));
        fixture_->advance(1);
        rest();
        QVERIFY(everythingIn(recovery).contains("Anna"));
        fixture_->workspace.keeper.noteTake({});
        fixture_->workspace.keeper.noteKeptInLibrary();

        fixture_->action("Show the Library").trigger();
        tree().setCurrentIndex(find({"Anna"}));
        fixture_->answer({"Delete"});
        click("Delete…");
        QVERIFY(QTest::qWaitFor(
            [&] {
                fixture_->advance(1);
                return !everythingIn(recovery).contains("Anna");
            },
            patienceMs));
    }

    void deletingAsksClosesAndCanBeRestoredFromABackup() {
        open("Anna");
        const QString backup = fixture_->scratch.path("all.agogic-library");
        fixture_->answer({backup});
        fixture_->action("Back Up…").trigger();
        rest();
        tree().setCurrentIndex(find({"Anna"}));
        fixture_->answer({"Cancel"});
        click("Delete…");
        QCOMPARE(stored("anna"), 3U);
        fixture_->answer({"Delete"});
        click("Delete…");
        QVERIFY(stored("anna") == 0 && rows().isEmpty() && openNames().isEmpty());
        fixture_->answer({backup, "Restore"});
        fixture_->action("Restore a Backup…").trigger();
        rest();
        QCOMPARE(rows(find({"Anna"})), (QStringList{"Minuet", "Waltz"}));
    }

private:
    [[nodiscard]] library::Location location() const { return {fixture_->scratch.path("library"), {}}; }
    [[nodiscard]] QTreeView& tree() const { return fixture_->find<QTreeView>("catalogue"); }
    [[nodiscard]] QTabBar& parts() const { return fixture_->find<QTabBar>("libraryParts"); }
    [[nodiscard]] std::size_t stored(const QString& search) const {
        const library::Catalogue catalogue = library::Library(location()).catalogue();
        return catalogue.search(search).size();
    }

    void rest() {
        do {
            WAIT_UNTIL(!fixture_->window.libraryMenu().link().isBusy());
            fixture_->waitUntilIdle();
        } while (fixture_->window.libraryMenu().link().isBusy());
    }

    void click(const QString& button) {
        fixture_->clickButton(button);
        rest();
    }

    void dropOnLibrary(const QString& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(tree().window(), &enter);
        QApplication::sendEvent(tree().window(), &release);
        rest();
    }

    [[nodiscard]] QStringList rows(const QModelIndex& parent = {}) const {
        QStringList names;
        for (int row = 0; row < tree().model()->rowCount(parent); ++row)
            names << tree().model()->index(row, 0, parent).data().toString();
        return names;
    }

    [[nodiscard]] QModelIndex find(const QStringList& names) const {
        QModelIndex index;
        for (const QString& name : names)
            index = tree().model()->index(static_cast<int>(rows(index).indexOf(name)), 0, index);
        return index;
    }

    void open(const QString& student) {
        fixture_->action("Show the Library").trigger();
        parts().setCurrentIndex(0);
        tree().setCurrentIndex(find({student, "Waltz"}));
        QTest::keyClick(&tree(), Qt::Key_Return);
        rest();
    }

    void assignInboxTo(const QString& student) {
        parts().setCurrentIndex(1);
        tree().selectAll();
        QTimer::singleShot(0, [student] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            dialog->findChild<QComboBox*>("student")->setEditText(student);
            dialog->accept();
        });
        click("Assign…");
    }

    void comment(const QString& text) {
        changeLesson(fixture_->workspace.document, *fixture_->workspace.view.scene()->recording, "Comment",
                     [&](Lesson& lesson) {
                         lesson.addComment({{2, 4}, text});
                     });
    }

    [[nodiscard]] QStringList openNames() const {
        QStringList names;
        for (const Entry& entry : fixture_->workspace.document.entries())
            names << entry.recording->name;
        return names;
    }

    std::unique_ptr<WindowFixture> fixture_;
};

const Registration<LibraryWindowTest> registration("library_window_test");

} // namespace agogic::testing::library_window_test

#include "library_window_test.moc"
