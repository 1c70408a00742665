#include "tests/fixtures/window_fixture.h"
#include "tests/support/lesson.h"

#include <QAction>
#include <QApplication>
#include <QTest>

#include <csignal>

#include "tests/support/registration.h"
#include <sys/resource.h>

namespace agogic::testing::saving_test {

namespace {

/// A window of its own process that edits a project, and is killed by the system when its save is half written.
int editAndDieSaving(const QString& project, const QString& recovery) {
    WindowFixture fixture;
    fixture.workspace.keeper.startAutosaving(recovery);
    fixture.drop({project});
    fixture.clickButton("×2");
    fixture.advance(1);
    const QDir own(QDir(recovery).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot).at(0).filePath());
    if (!QTest::qWaitFor([&] { return own.exists("unsaved.agogic"); }, patienceMs))
        return 1;
    const auto half = static_cast<rlim_t>(QFileInfo(project).size() / 2);
    const rlimit fileSize{half, half};
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    setrlimit(RLIMIT_FSIZE, &fileSize);
    std::ignore = std::signal(SIGXFSZ, [](int) { std::ignore = std::raise(SIGKILL); });
    fixture.press(Qt::Key_S, Qt::ControlModifier);
    return 0;
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    // A test below starts this program again with these variables, to have it die while it saves.
    static void initTestCase() {
        if (qEnvironmentVariableIsSet("AGOGIC_DIE_SAVING"))
            std::exit(
                editAndDieSaving(qEnvironmentVariable("AGOGIC_DIE_SAVING"), qEnvironmentVariable("AGOGIC_RECOVERY")));
    }

    void init() {
        fixture_.emplace();
        fixture_->drop({fixture_->scratch.write("take.mid", Take(study_).play(1, 16).bytes())});
    }
    void cleanup() { fixture_.reset(); }

    void filesThatWereOnlyOpenedCloseUnasked() { QVERIFY(fixture_->window.close()); }

    void closingAsksAboutCorrections() {
        fixture_->clickButton("÷3");
        const Timeline corrected = timeline();
        fixture_->answer({"Cancel"});
        QVERIFY(!fixture_->window.close());
        fixture_->answer({"Save", project()});
        QVERIFY(fixture_->window.close());
        QVERIFY(openPaths({project()}).recordings.at(0)->timeline == corrected);
    }

    void aFailedSaveKeepsTheWindowOpen() {
        save();
        fixture_->clickButton("×2");
        QVERIFY(QFile::remove(project()) && QDir().mkdir(project()));
        fixture_->answer({"Save"});
        QVERIFY(!fixture_->window.close());
        QVERIFY(fixture_->notice("problems").contains("cannot be written"));
    }

    void aProjectTakesThePlaceOfWhatIsOpen() {
        fixture_->workspace.document.setSettings(Priors::Paper);
        fixture_->workspace.focus.setFeature(Feature::Loudness);
        save();
        QVERIFY(fixture_->window.windowTitle().endsWith("take – lesson.agogic – Agogic"));
        fixture_->workspace.document.setSettings(Priors::Adaptive);
        fixture_->workspace.focus.setFeature(Feature::Tempo);
        fixture_->drop({fixture_->scratch.write("more.mid", Take(study_, 80).play(1, 8).bytes())});
        QVERIFY(fixture_->window.windowTitle().startsWith(u'•'));

        fixture_->answer({"Don't Save"});
        fixture_->drop({project()});
        QCOMPARE(fixture_->workspace.document.entries().size(), 1U);
        QCOMPARE(fixture_->workspace.view.scene()->analysis->settings.priors, Priors::Paper);
        QCOMPARE(fixture_->workspace.focus.feature(), Feature::Loudness);
        QVERIFY(!fixture_->workspace.keeper.hasUnsavedWork());
    }

    void aSaveNeverErasesAnotherWindowsUnasked() {
        save();
        Collection other = openPaths({project()});
        other.pieces.at(0).title = "From the other window";
        saveProject(project(), {other, {}});
        fixture_->clickButton("×2");

        fixture_->answer({"Cancel"});
        fixture_->action("Save Project").trigger();
        QVERIFY(fixture_->workspace.keeper.hasUnsavedWork());
        const QString copy = fixture_->scratch.path("mine.agogic");
        fixture_->answer({"Save Under Another Name…", copy});
        fixture_->action("Save Project").trigger();
        QCOMPARE(openPaths({project()}).groups().at(0).title, "From the other window");
        QVERIFY(openPaths({copy}).recordings.at(0)->timeline == timeline());

        // A window's own saves are no conflict.
        fixture_->clickButton("÷2");
        fixture_->action("Save Project").trigger();
        QVERIFY(openPaths({copy}).recordings.at(0)->timeline == timeline());
    }

    void aDamagedProjectChangesNothing() {
        save();
        fixture_->drop({fixture_->scratch.write("cut.agogic", fixture_->scratch.read("lesson.agogic").chopped(40))});
        QVERIFY(fixture_->notice("problems").contains("cut.agogic"));
        QCOMPARE(fixture_->workspace.keeper.path(), project());
        QVERIFY(fixture_->workspace.view.scene()->analysis);
    }

    void aMissingFileIsLocatedWithItsCorrections() {
        fixture_->clickButton("×2");
        const Timeline corrected = timeline();
        saveProject(project(), {fixture_->workspace.document.state(), {}}, 0);
        QVERIFY(QFile::rename(fixture_->scratch.path("take.mid"), fixture_->scratch.path("renamed.mid")));
        fixture_->answer({"Don't Save"});
        fixture_->drop({project()});
        QVERIFY(fixture_->notice("missing").contains("take.mid"));
        fixture_->answer({fixture_->scratch.path("renamed.mid")});
        fixture_->clickButton("Locate…");
        QCOMPARE(fixture_->notice("missing"), "");
        QVERIFY(timeline() == corrected);
    }

    void aKillDuringASaveLosesNothing() {
        save();
        const QByteArray saved = fixture_->scratch.read("lesson.agogic");
        const std::size_t beats = timeline().size();
        const QString recovery = fixture_->scratch.path("recovery");
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("AGOGIC_DIE_SAVING", project());
        environment.insert("AGOGIC_RECOVERY", recovery);
        victim.setProcessEnvironment(environment);
        victim.start(QApplication::applicationFilePath(), {"saving_test"});
        QVERIFY(victim.waitForFinished(patienceMs));
        QCOMPARE(victim.exitStatus(), QProcess::CrashExit);
        QCOMPARE(victim.exitCode(), SIGKILL);
        QCOMPARE(fixture_->scratch.read("lesson.agogic"), saved);

        fixture_->workspace.keeper.startAutosaving(recovery);
        QVERIFY(!fixture_->notice("recovery").isEmpty());
        fixture_->clickButton("Recover");
        QVERIFY(timeline().size() >= 2 * beats - 1);
        QCOMPARE(fixture_->notice("recovery"), "");
        QVERIFY(fixture_->workspace.keeper.hasUnsavedWork());
        fixture_->press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(openPaths({project()}).recordings.at(0)->timeline == timeline());
        QVERIFY(fixture_->window.close() && QDir(recovery).isEmpty());
    }

    void aLiveWindowsWorkIsNotOfferedToAnother() {
        const QString recovery = fixture_->scratch.path("recovery");
        const std::unique_ptr<Recovery> live = Recovery::create(recovery);
        live->setTakePath(fixture_->scratch.path("take.mid"));
        QVERIFY(!Recovery::claimAbandoned(recovery));
        QCOMPARE(live->takePath(), fixture_->scratch.path("take.mid"));
    }

private:
    QString project() const { return fixture_->scratch.path("lesson.agogic"); }
    const Timeline& timeline() const { return fixture_->workspace.view.scene()->timeline; }

    void save() {
        fixture_->waitUntilIdle();
        fixture_->answer({project()});
        fixture_->action("Save Project").trigger();
    }

    Study study_;
    std::optional<WindowFixture> fixture_;
};

const Registration<SavingTest> registration("saving_test");

} // namespace agogic::testing::saving_test

#include "saving_test.moc"
