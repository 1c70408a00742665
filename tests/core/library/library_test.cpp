#include "core/base/messages/number_text.h"
#include "core/feedback/review.h"
#include "core/import/cache/result_cache.h"
#include "core/library/backup.h"
#include "core/library/folder_watch.h"
#include "core/library/schema.h"
#include "core/library/student_names.h"
#include "tests/studio/sound_files.h"
#include "tests/support/registration.h"
#include "tests/support/studio_files.h"

#include "tests/studio/singer.h"
#include <QTest>

namespace agogic::testing::library_test {

using namespace agogic::library;
using Result = Filed::Result;

/// The message of the `FileError` that it throws, or empty.
QString faultOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const FileError& error) {
        return error.message();
    }
    return {};
}

class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        library_.reset();
        scratch_.emplace();
        library_.emplace(location());
        library_->studentNamed("Anna Smith");
        library_->studentNamed("Ben");
        file(writeWeek(*scratch_));
    }

    void cleanupTestCase() { library_.reset(); }

    void takesFindTheirPiecesStudentsAndDays() {
        QCOMPARE(found("anna"), (QStringList{"Anna Smith/Waltz/2026-03-02", "Anna Smith/Waltz/2026-03-09",
                                             "Anna Smith/Minuet/2026-04-06"}));
        QCOMPARE(found("ben"), QStringList{"Ben/Waltz/2026-03-03"});
        QCOMPARE(found("WALTZ 2026-03-09"), QStringList{"Anna Smith/Waltz/2026-03-09"});
        QCOMPARE(found("6 april anna"), QStringList{"Anna Smith/Minuet/2026-04-06"});
        QVERIFY(std::ranges::none_of(library_->catalogue().takes, &ListedTake::isInInbox));
    }

    void aStudentsPieceOpensWithTheModelAsItsReference() {
        const Collection opened = openFiles({}, waltzOf("Anna Smith"));
        QCOMPARE(opened.recordings.size(), 3U);
        QCOMPARE(opened.groups().size(), 1U);
        const Recording& first = *opened.recordings.front();
        QCOMPARE(first.title, "Anna Smith, " + dateText({2026, 3, 2}));
        QCOMPARE(first.alignment->count(NoteLabel::Matched), Study().notes().size());
        const std::vector<RecordingPtr> references = feedback::referencesFor(first, opened.recordings);
        QCOMPARE(references.size(), 1U);
        QVERIFY(references.front()->isModel && references.front()->name.endsWith("teacher.mid"));
    }

    void nothingIsFiledTwice() {
        const Catalogue before = library_->catalogue();
        writeBelow(*scratch_, "week/Ben/renamed.mid", takeOfStudy(1, 90));
        writeBelow(*scratch_, "week/Waltz again.mid", Study(16, 1).midiScore());
        const std::vector<Filed> filed = file(scratch_->path("week"));
        QCOMPARE(std::ranges::count(filed, Result::Known, &Filed::result), 9);
        QVERIFY(library_->catalogue() == before);
    }

    void theInboxEmptiesAsScoresAndStudentsAreAdded() {
        QCOMPARE(file(writeBelow(*scratch_, "Clara Jones/2026-05-04.mid", takeOfStudy(3, 90))).front().result,
                 Result::Inbox);
        const Catalogue waiting = library_->catalogue();
        QCOMPARE(doubtText(waiting, *waiting.search("clara").front()),
                 "Did Clara Jones play it? It fits none of the scores.");
        file(scratch_->write("Gigue.xml", Study(16, 3).musicXml()));
        library_->studentNamed("Clara Jones");
        matchInboxToStudents(*library_);
        QCOMPARE(found("clara"), QStringList{"Clara Jones/Gigue/2026-05-04"});

        file(writeBelow(*scratch_, "Ben/new.mid", takeOfStudy(4, 90)));
        QCOMPARE(filingText(file(scratch_->write("Air.xml", Study(16, 4).musicXml()))),
                 "Scores added: 1. Filed from the inbox: 1.");
    }

    void whatFitsTwoScoresIsNotGuessed() {
        file(scratch_->write("Longer waltz.xml", Study(32, 1).musicXml()));
        QCOMPARE(file(writeBelow(*scratch_, "Ben/opening.mid", takeOfStudy(1, 60, 8))).front().result, Result::Inbox);
        const Study longer(32, 1);
        file(writeBelow(*scratch_, "Ben/whole 2026-05-05.mid", Take(longer).play(1, 32).transpose(2).bytes()));
        QCOMPARE(found("whole"), QStringList{"Ben/Longer waltz/2026-05-05"});
    }

    void aLessonGivesATakeOfEachPiece() {
        const Study waltz(16, 1);
        const Study minuet(16, 2);
        file(writeBelow(*scratch_, "Ben/2026-06-01.mid",
                        Take(waltz).play(1, 16).wait(5).append(Take(minuet).play(1, 16)).bytes()));
        QStringList takes = found("2026-06-01");
        takes.sort();
        QCOMPARE(takes, (QStringList{"Ben/Minuet/2026-06-01", "Ben/Waltz/2026-06-01"}));
        const Collection opened = openFiles({}, documentOf("Ben", "Minuet"));
        QCOMPARE(opened.recordings.size(), 1U);
        QVERIFY(opened.recordings.front()->excerpt.front().from > Seconds(30));
    }

    void namesAreReadWithCare_data() {
        QTest::addColumn<QString>("sure");
        for (const auto& [origin, sure] :
             std::initializer_list<std::pair<const char*, const char*>>{{"in/Anna Smith/x.mid", "Anna Smith"},
                                                                        {"in/smith_anna_3.mid", "Anna Smith"},
                                                                        {"in/AnnaLee week2.mid", "Anna Lee"},
                                                                        {"Anna Lee/anna.mid", "Anna Lee"},
                                                                        {"in/zoe's minuet.wav", "Zoë Müller"},
                                                                        {"Ben/Anna Magdalena minuet.mid", "Ben"},
                                                                        {"王芳/1.mid", "王芳"},
                                                                        {"in/Zoe phone.mp3", "Zoë Müller"},
                                                                        {"in/anna.mid", ""},
                                                                        {"Zoe Brown/1.mid", ""},
                                                                        {"Benjamin/1.mid", ""},
                                                                        {"Ben/Anna Lee.mid", ""},
                                                                        {"Ben/teacher.mid", ""}})
            QTest::newRow(origin) << QString(sure);
    }

    void namesAreReadWithCare() {
        QFETCH(QString, sure);
        Catalogue catalogue;
        for (const char* name : {"Anna Smith", "Anna Lee", "Zoë Müller", "Ben", "王芳"})
            catalogue.students[PersonId::create()] = name;
        QCOMPARE(
            catalogue.nameOf(guessStudent(catalogue.students, QTest::currentDataTag(), "Anna Magdalena Minuet").sure),
            sure);
    }

    void twoProgramsEditsOfOneTakeAreBothKept() {
        Document first = waltzOf("Ben");
        Document second = first;
        Library other(location());
        comment(*library_, first, 9, "Count aloud");
        comment(other, second, 3, "Légèrement");
        Document corrected = second;
        corrected.sources.front().meter.pickupBeats = 1;
        other.save(second, corrected);
        comment(*library_, first, 20, "Soon gone");
        Document undone = first;
        undone.takes.front().annotations.lesson.comments.pop_back();
        library_->save(first, undone);

        const Document stored = waltzOf("Ben");
        QCOMPARE(stored.takes.front().annotations.lesson.comments,
                 (std::vector<Comment>{{{3, 4}, "Légèrement"}, {{9, 10}, "Count aloud"}}));
        QCOMPARE(stored.sources.front().meter.pickupBeats, 1);
        QCOMPARE(found("legerement"), QStringList{"Ben/Waltz/2026-03-03"});
    }

    void aFormIsThePiecesAndFieldsAreTheTakes() {
        const FormSection opening{"A′", {1, 8}};
        const FormSection close{"Coda", {9, 16}, 2, 3};
        const formats::Fields fields{{"School", "Köln"}};
        Document his = waltzOf("Ben");
        Document hers = waltzOf("Anna Smith");
        Document edited = his;
        edited.pieces.front().form = {opening};
        edited.takes.front().annotations.fields = fields;
        library_->save(his, edited);
        edited = hers;
        edited.pieces.front().form = {close};
        Library(location()).save(hers, edited);

        QVERIFY(backUp(*library_, scratch_->path("backup")).isEmpty());
        his = edited = waltzOf("Ben");
        edited.pieces.front().form.clear();
        library_->save(his, edited);
        QVERIFY(waltzOf("Anna Smith").pieces.front().form.empty());
        restore(location(), scratch_->path("backup"));

        for (const Collection& opened :
             {openFiles({}, waltzOf("Ben")),
              openPaths(exportStudent(*library_, library_->studentNamed("Ben"), scratch_->path("out")))}) {
            QVERIFY((opened.recordings.front()->form == Form{opening, close}));
            QVERIFY(opened.takes.front().annotations.fields == fields);
        }
        QVERIFY(documentOf("Anna Smith", "Minuet").pieces.front().form.empty());
    }

    void tablesAreRefusedWithTheirReason() {
        const Catalogue before = library_->catalogue();
        const QStringList tables{writeBelow(*scratch_, "Ben/list.csv", "file,piece,performer\ntake.mid,Waltz,Ben\n"),
                                 writeBelow(*scratch_, "Ben/form.csv", "section,bars\nA,1-8\nB,9-16\n")};
        for (const Assignment& given : {Assignment(), Assignment{"Ben", "Waltz"}}) {
            const std::vector<Filed> filed = fileAll(*library_, arrivalsOf(tables), given);
            QCOMPARE(std::ranges::count(filed, Result::Refused, &Filed::result), 2);
            QVERIFY(filed[0].refusal.contains("list.csv") && filed[0].refusal.contains("manifest"));
            QVERIFY(filed[1].refusal.contains("form.csv") && filed[1].refusal.contains("table of sections"));
        }
        QVERIFY(library_->catalogue() == before);
    }

    void anEditDoesNotBringADeletedStudentBack() {
        Document open = waltzOf("Ben");
        Library(location()).remove(library_->studentNamed("Ben"));
        QVERIFY(faultOf([&] { comment(*library_, open, 1, "Late"); }).contains("no longer in the library"));
        QVERIFY(found("late").isEmpty());
    }

    void deletingLeavesNoTrace() {
        const Study waltz(16, 1);
        library_->studentNamed("Quentin Xylander");
        QDir().mkpath(scratch_->path("Quentin"));
        const QString sound =
            writeSamples(scratch_->path("Quentin/take.wav"), recordingOf(Take(waltz).play(1, 12).performance()), 16000);
        QCOMPARE(file(sound).front().result, Result::Take);
        const QByteArray midi = takeOfStudy(1, 77);
        file(writeBelow(*scratch_, "Quentin/take.mid", midi));
        QCOMPARE(file(writeBelow(*scratch_, "in/quentin improvises.mid", takeOfStudy(9, 77))).front().result,
                 Result::Inbox);
        Document his = waltzOf("Quentin Xylander");
        for (int count = 0; count < 40; ++count)
            comment(*library_, his, count, QString("Confidential remark ").repeated(count + 1));
        const std::vector<QByteArray> traces{"quentin", "xylander", "confidential", midi.mid(100, 60).toLower(),
                                             scratch_->read("Quentin/take.wav").mid(90000, 60).toLower()};
        const auto tracesLeft = [&] {
            const QByteArray all = everythingIn(location().folder).toLower();
            return std::ranges::count_if(traces, [&](const QByteArray& trace) { return all.contains(trace); });
        };
        QCOMPARE(tracesLeft(), 5);
        QVERIFY(!everythingIn(location().cacheFolder).isEmpty());

        library_->remove(library_->studentNamed("Quentin Xylander"));
        QCOMPARE(tracesLeft(), 0);
        QVERIFY(everythingIn(location().cacheFolder).isEmpty());
        QCOMPARE(found({}).size(), 5);
    }

    void anErasingThatWasCutShortIsFinished() {
        const QString orphan = location().soundPath(FileId::create(), "take.wav");
        writeBelow(*scratch_, QDir(scratch_->path({})).relativeFilePath(orphan), "sound");
        Library::beginErasing(library_->database());
        const Library reopened(location());
        QVERIFY(!QFile::exists(orphan));
    }

    void theWatchWaitsForAFileAndTakesItOnce() {
        library_->setWatchedFolder(scratch_->path("watched"));
        FolderWatch watch;
        const QByteArray whole = takeOfStudy(2, 66);
        writeBelow(*scratch_, "watched/Ben/new.mid", whole.left(whole.size() / 2));
        QVERIFY(watch.look(*library_).empty());
        scratch_->write("watched/Ben/new.mid", whole);
        QVERIFY(watch.look(*library_).empty());
        QCOMPARE(watch.look(*library_).at(0).result, Result::Take);
        library_->remove(library_->studentNamed("Ben"));
        FolderWatch next;
        QVERIFY(next.look(*library_).empty() && next.look(*library_).empty());
    }

    void backupsAndExportsHoldAllWithTheSound() {
        const Study waltz(16, 1);
        file(writeSamples(scratch_->path("ben 2026-03-10.wav"), recordingOf(Take(waltz).play(1, 12).performance()),
                          16000));
        Document his = waltzOf("Ben");
        comment(*library_, his, 2, "Slower");
        const Catalogue before = library_->catalogue();
        const QString backup = scratch_->path("backup");
        QVERIFY(backUp(*library_, backup).isEmpty());
        QVERIFY(faultOf([&] { backUp(*library_, location().databasePath()); }).contains("not a backup"));
        library_->remove(library_->studentNamed("Ben"));
        library_->studentNamed("Later");

        QByteArray spoilt = scratch_->read("backup");
        spoilt[spoilt.indexOf(scratch_->read("ben 2026-03-10.wav").mid(90000, 16))] ^= 1;
        for (const QByteArray& bad : {spoilt, spoilt.left(spoilt.size() / 2), QByteArray("words")})
            QVERIFY(faultOf([&] { restore(location(), scratch_->write("bad", bad)); }).contains("Nothing was changed"));
        QCOMPARE(library_->catalogue().students.size(), 2U);
        QVERIFY(found("ben").isEmpty());

        restore(location(), backup);
        QVERIFY(library_->catalogue() == before);
        const QStringList projects = exportStudent(*library_, library_->studentNamed("Ben"), scratch_->path("out"));
        library_.reset();
        scratch_->write("library/library.sqlite", QByteArray(5000, 'x'));
        QVERIFY(faultOf([&] { const Library damaged(location()); }).contains("Restore a backup"));
        restore(location(), backup);
        QVERIFY(Library(location()).catalogue() == before);

        QVERIFY(QDir(location().folder).removeRecursively());
        const Collection opened = openPaths(projects);
        QCOMPARE(opened.recordings.size(), 3U);
        QCOMPARE(opened.recordings[0]->lesson.comments.at(0).text, "Slower");
        QVERIFY(opened.recordings[1]->sound && opened.recordings[1]->alignment);
    }

    void migrationsRunInOrderAndAllOrNone() {
        std::vector<Migration> steps(migrations().begin(), migrations().end());
        const std::size_t present = steps.size();
        steps.push_back({"ALTER TABLE students ADD COLUMN grade INTEGER"});
        steps.push_back({"UPDATE students SET grade = length(name)", "no SQL at all"});
        Database& database = library_->database();
        QVERIFY(!faultOf([&] { migrate(database, steps); }).isEmpty());
        QCOMPARE(schemaOf(database), present);
        steps.back().removeLast();
        migrate(database, steps);
        QCOMPARE(database.text("SELECT grade FROM students WHERE name = 'Ben'"), "3");

        const QByteArray newer = scratch_->read("library/library.sqlite");
        QVERIFY(faultOf([&] { const Library refused(location()); }).contains("newer Agogic"));
        QCOMPARE(scratch_->read("library/library.sqlite"), newer);
    }

    // The file is synthetic, and was written by the first program that had a library. It must never be made again.
    void schema1StillOpens_data() {
        QTest::addColumn<bool>("isBackup");
        QTest::newRow("library") << false;
        QTest::newRow("backup") << true;
    }

    void schema1StillOpens() {
        QFETCH(bool, isBackup);
        QFile fixture(QFINDTESTDATA("schema-1.sqlite"));
        QVERIFY(fixture.open(QIODevice::ReadOnly));
        library_.reset();
        const QString copy = scratch_->write(isBackup ? "old" : "library/library.sqlite", fixture.readAll());
        if (isBackup) {
            Database(copy).run("CREATE TABLE sound_parts (file TEXT, part INTEGER, bytes BLOB)");
            restore(location(), copy);
        }
        library_.emplace(location());
        QCOMPARE(schemaOf(library_->database()), migrations().size());
        QCOMPARE(found("count aloud"), QStringList{"Zoë Adler/Air/2026-01-12"});
        QCOMPARE(std::ranges::count_if(library_->catalogue().takes, &ListedTake::isInInbox), 1);
        const Collection opened = openFiles({}, documentOf("Zoë Adler", "Air"));
        QCOMPARE(opened.recordings.size(), 3U);
        QVERIFY(std::ranges::all_of(opened.recordings, &Recording::hasAlignedNotes));
        QCOMPARE(opened.recordings[1]->lesson.targetTempo, 96);
        QVERIFY(opened.recordings[2]->isModel);

        Document saved = documentOf("Zoë Adler", "Air");
        QVERIFY(saved.pieces.front().form.empty());
        Document edited = saved;
        edited.pieces.front().form = {{"A", {1, 4}}};
        library_->save(saved, edited);
        QVERIFY(documentOf("Zoë Adler", "Air").pieces == edited.pieces);

        const Source again = opened.sources.front();
        library_->remove({&opened.takes.front().id, 1});
        QCOMPARE(file(scratch_->write("zoe.mid", again.bytes)).front().result, Result::Take);
    }

    void aSingerWhoIsOutOfTuneFindsTheSong() {
        const Song song;
        file(scratch_->write("Song.xml", song.musicXml()));
        SungNotes notes = song.sung(1, 12);
        for (std::size_t index = 0; index < notes.size(); index += 3)
            notes[index].pitch -= 0.7;
        file(writeSamples(scratch_->path("Ben 2026-05-04.wav"), singing({notes}), 16000));
        QCOMPARE(found("2026-05-04"), QStringList{"Ben/Song/2026-05-04"});
    }

    void readingMakesNoLibrary() {
        QVERIFY(Library({scratch_->path("none"), {}}, Library::IfMissing::StayEmpty).catalogue().takes.empty());
        QVERIFY(!QFile::exists(scratch_->path("none")));
    }

private:
    [[nodiscard]] Location location() const { return {scratch_->path("library"), scratch_->path("cache")}; }
    std::vector<Filed> file(const QString& path) { return fileAll(*library_, arrivalsOf({path})); }

    QStringList found(const QString& search) {
        const Catalogue catalogue = library_->catalogue();
        QStringList takes;
        for (const ListedTake* take : catalogue.search(search))
            takes << catalogue.nameOf(take->student) + u'/' + catalogue.titleOf(take->piece) + u'/' +
                         take->date.toString(Qt::ISODate);
        return takes;
    }

    Document documentOf(const QString& student, const QString& piece) {
        return library_->documentOf(
            library_->catalogue().takesOf(library_->studentNamed(student), library_->pieceTitled(piece)));
    }
    Document waltzOf(const QString& student) { return documentOf(student, "Waltz"); }

    static void comment(Library& library, Document& saved, double seconds, const QString& text) {
        Document edited = saved;
        edited.takes.front().annotations.lesson.addComment({{seconds, seconds + 1}, text});
        library.save(saved, edited);
    }

    std::optional<Scratch> scratch_;
    std::optional<Library> library_;
};

const Registration<LibraryTest> registration("library_test");

} // namespace agogic::testing::library_test

#include "library_test.moc"
