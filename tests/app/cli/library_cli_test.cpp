#include "core/library/library.h"
#include "tests/support/program_run.h"
#include "tests/support/registration.h"
#include "tests/support/studio_files.h"

#include <QTest>

namespace agogic::testing::library_cli_test {

class LibraryCliTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        // The programs that these tests start have this for the user's folders.
        qputenv("XDG_DATA_HOME", scratch_.path("data").toUtf8());
        qputenv("XDG_CACHE_HOME", scratch_.path("cache").toUtf8());
        writeWeek(scratch_);
        for (int take = 0; take < manyTakes; ++take)
            writeBelow(scratch_, QStringLiteral("many/%1.mid").arg(take), takeOfStudy(1, 60 + take));
        writeBelow(scratch_, "many/Waltz.xml", Study(16, 1).musicXml());
    }

    void nothingIsMadeUntilSomethingIsAdded() {
        QCOMPARE(run("tempo week/teacher.mid week/Waltz.musicxml").status, 0);
        QCOMPARE(run("library list").words(), "The library is empty.\n");
        QVERIFY(!QFile::exists(scratch_.path("data")));
    }

    // Programs rely on these names. One may be added here, but none changed or taken away.
    void aWeekIsFiledAndReportedOn() {
        QCOMPARE(run("library add-student Anna").words(), "Anna\n");
        const QJsonObject added = run("library add week --json").json();
        QCOMPARE(keysOf(added["files"][0]), "error file piece result takes");
        QCOMPARE(keysOf(added["takes"][0]),
                 "comments date id inbox likely_piece likely_student model origin piece student");
        const QJsonArray inbox = run("library inbox --json").json().value("takes").toArray();
        QCOMPARE(inbox.size(), 1);
        QCOMPARE(run("library assign " + inbox[0]["id"].toString().left(8) + " --student Ben").status, 0);
        QCOMPARE(run("library inbox").words(), "The inbox is empty.\n");
        QCOMPARE(keysOf(run("library list --json").json()), "pieces students takes");
        QVERIFY(run("library list").words().startsWith("Anna\n  Minuet: 1 take, on "));

        const QJsonObject review = run("library review anna wal --comment 3-4=Lighter --json").json();
        QCOMPARE(review["recordings"].toArray().size(), 1);
        QVERIFY(QJsonDocument(review).toJson().contains("teacher.mid"));
        QCOMPARE(run("library search lighter --json").json().value("takes")[0]["date"].toString(), "2026-03-09");
        const QString firstWeek = run("library search 2026-03-02 --json").json().value("takes")[0]["id"].toString();
        QCOMPARE(run("library review anna wal --comment 5=Softer --take " + firstWeek).status, 0);
        QCOMPARE(run("library review anna wal --json").first()["assignments"][0]["text"].toString(), "Softer");
        QCOMPARE(run("library progress Anna Waltz --json").json().value("performers").toArray(),
                 (QJsonArray{"2026-03-02.mid", "2026-03-09.mid"}));
    }

    void aStudentIsExportedDeletedAndRestored() {
        QCOMPARE(run("library export Anna -o anna --json").json().value("projects").toArray(),
                 (QJsonArray{"anna/Minuet.agogic", "anna/Waltz.agogic"}));
        QVERIFY(run("review anna/Waltz.agogic").words().contains("Lighter"));
        const Run again = run("review anna/Waltz.agogic --latest --reference week/teacher.mid --json");
        QCOMPARE(again.first()["references"].toArray().size(), 1);
        QCOMPARE(run("save anna/Waltz.agogic --reference week/teacher.mid -o again.agogic").status, 0);
        QCOMPARE(run("tempo again.agogic --json").json().value("recordings").toArray().size(), 3);
        QCOMPARE(run("library progress anna waltz -o summary.html").status, 0);
        QVERIFY(scratch_.read("summary.html").contains("Anna: progress this term"));
        QCOMPARE(run("library backup all.agogic-library").status, 0);
        QCOMPARE(run("library delete --student Anna --yes --json").json().value("deleted_takes").toInt(), 3);
        QVERIFY(!everythingIn(scratch_.path("data")).contains("Lighter"));
        QCOMPARE(run("library restore all.agogic-library --yes").status, 0);
        QVERIFY(run("library list Anna").words().contains("* Lighter"));
    }

    void saysWhatIsWrong_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("library") << 2 << "add-student";
        QTest::newRow("library --help") << 0 << "restore FILE";
        QTest::newRow("library delete --student Anna") << 2 << "Takes: 3. Add --yes";
        QTest::newRow("library delete --student Ann --yes") << 1 << "in full: Anna";
        QTest::newRow("library restore all.agogic-library") << 2 << "--yes";
        QTest::newRow("library restore week/teacher.mid --yes") << 1 << "not a backup";
        QTest::newRow("library backup week/teacher.mid") << 1 << "another name";
        QTest::newRow("library add absent.mid") << 1 << "absent.mid: there is no such file";
        QTest::newRow("library review Ben Minuet") << 1 << "Ben has no take";
        QTest::newRow("library progress Ben Waltz") << 1 << "Ben has only one take";
        QTest::newRow("library assign 00000000 --model") << 1 << "no take with this id";
        QTest::newRow("library list --model") << 2 << "does not go with";
        QTest::newRow("library rename --student Ben anna") << 1 << "already";
    }

    void saysWhatIsWrong() { VERIFY_STATUS_AND_WORDS(run(QTest::currentDataTag())); }

    void aKilledImportLosesNothingAndGoesOn() {
        // The file's length is watched, since a reader could be kept waiting until the import is over.
        const auto bytesOf = [&](const QString& folder) {
            return QFileInfo(scratch_.path(folder + "/library.sqlite")).size();
        };
        QCOMPARE(run("library add many --student Anna --library whole").status, 0);
        for (std::size_t kept = 0; const int percent : {50, 65, 80}) {
            QProcess import;
            startImport(import, "killed");
            QVERIFY(QTest::qWaitFor([&] { return 100 * bytesOf("killed") >= percent * bytesOf("whole"); }, patienceMs));
            import.kill();
            import.waitForFinished();
            QVERIFY(wholeTakesIn("killed") >= std::max<std::size_t>(kept, 1));
            kept = takesIn("killed");
            QVERIFY(kept == wholeTakesIn("killed") && (percent > 50 || kept < manyTakes));
        }
        QCOMPARE(run("library add many --student Anna --library killed").status, 0);
        QCOMPARE(wholeTakesIn("killed"), manyTakes);
    }

    void aFullDiskLosesNothing() {
        // To the program, a limit on the length of files is a disk that fills up.
        scratch_.write("limited.sh", "trap '' XFSZ; ulimit -f 400; exec \"$@\"");
        const Run full(scratch_, "sh", "limited.sh " CLI_PATH " library add many --student Anna --library full");
        QVERIFY2(full.status == 1 && full.errors.contains("disk is full"), qPrintable(full.errors));
        const std::size_t kept = wholeTakesIn("full");
        QVERIFY(kept > 0 && kept < manyTakes);
        QCOMPARE(run("library add many --student Anna --library full").status, 0);
        QCOMPARE(wholeTakesIn("full"), manyTakes);
    }

    void twoProgramsFileEachTakeOnce() {
        std::array<QProcess, 2> imports;
        for (QProcess& import : imports)
            startImport(import, "shared");
        for (QProcess& import : imports)
            QVERIFY2(import.waitForFinished(4 * patienceMs) && import.exitCode() == 0, import.readAllStandardError());
        QCOMPARE(wholeTakesIn("shared"), manyTakes);
    }

private:
    static constexpr int manyTakes = 100;

    [[nodiscard]] Run run(const QString& arguments) const { return {scratch_, CLI_PATH, arguments}; }

    void startImport(QProcess& process, const QString& folder) const {
        process.setWorkingDirectory(scratch_.path({}));
        process.start(CLI_PATH, {"library", "add", "many", "--student", "Anna", "--library", folder});
    }

    [[nodiscard]] library::Library open(const QString& folder) const {
        return library::Library({scratch_.path(folder), {}}, library::Library::IfMissing::StayEmpty);
    }
    [[nodiscard]] std::size_t takesIn(const QString& folder) const { return open(folder).catalogue().takes.size(); }

    /// Those that are filed under the one student and piece, and can be read. 0 if the database is damaged.
    [[nodiscard]] std::size_t wholeTakesIn(const QString& folder) const {
        library::Library library = open(folder);
        const library::Catalogue catalogue = library.catalogue();
        if (library.database().text("PRAGMA integrity_check") != u"ok" || catalogue.students.size() != 1 ||
            catalogue.pieces.size() != 1)
            return 0;
        const Document document =
            library.documentOf(catalogue.takesOf(catalogue.students.begin()->first, catalogue.pieces.begin()->first));
        return static_cast<std::size_t>(
            std::ranges::count_if(document.sources, [](const Source& source) { return source.midi() != nullptr; }));
    }

    Scratch scratch_;
};

const Registration<LibraryCliTest> registration("library_cli_test");

} // namespace agogic::testing::library_cli_test

#include "library_cli_test.moc"
