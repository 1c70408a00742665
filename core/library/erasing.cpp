// The members of `Library` that remove things, and leave nothing of them.

#include "core/import/cache/cache_folder.h"
#include "core/library/library.h"
#include "core/library/student_names.h"

#include <QDir>
#include <QLockFile>

#include <set>

namespace agogic::library {

void Library::deleteTakes(std::span<const TakeId> takes) {
    for (const TakeId take : takes)
        database_.run("DELETE FROM takes WHERE id = ?", {take});
    database_.run("DELETE FROM files WHERE role <> 'score' AND id NOT IN (SELECT file FROM takes)");
    database_.run("DELETE FROM pieces WHERE score IS NULL AND id NOT IN "
                  "(SELECT piece FROM takes WHERE piece IS NOT NULL)");
    beginErasing(database_);
}

void Library::remove(std::span<const TakeId> takes) {
    Transaction transaction(database_);
    deleteTakes(takes);
    transaction.commit();
    finishErasing();
}

void Library::remove(PersonId student) {
    Transaction transaction(database_);
    deleteTakes(takesHeldOf(catalogue(), student));
    database_.run("DELETE FROM students WHERE id = ?", {student});
    transaction.commit();
    finishErasing();
}

void Library::remove(PieceId piece) {
    Transaction transaction(database_);
    const std::vector<TakeId> models = catalogue().takesOf({}, piece);
    database_.run("DELETE FROM files WHERE id = (SELECT score FROM pieces WHERE id = ?)", {piece});
    database_.run("DELETE FROM pieces WHERE id = ?", {piece});
    deleteTakes(models);
    transaction.commit();
    finishErasing();
}

void Library::beginErasing(Database& database) {
    database.run("INSERT OR REPLACE INTO settings (name, value) VALUES ('erasing', ?)",
                 {QUuid::createUuid().toString()});
}

void Library::finishErasing() {
    const QString mark = database_.text("SELECT value FROM settings WHERE name = 'erasing'");
    if (mark.isEmpty())
        return;
    const std::unique_ptr<QLockFile> lock = location_.lockFolder();
    std::set<QString> held;
    for (Rows rows = database_.select("SELECT id FROM files"); rows.next();)
        held.insert(rows.text(0));
    // The cache's keys are hashes, which do not say whose results they are, so all of it goes.
    bool isGone = importing::clearCache(location_.cacheFolder);
    isGone = QDir(location_.folder + "/work").removeRecursively() && isGone;
    for (const QFileInfo& folder : QDir(location_.folder + "/sound").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (!held.contains(folder.fileName()) && !QUuid::fromString(folder.fileName()).isNull())
            isGone = QDir(folder.filePath()).removeRecursively() && isGone;
    }
    // Deleted rows are overwritten, but a page may still hold a copy of one from before it was split.
    database_.run("VACUUM");
    if (!isGone)
        throw LibraryError(location_.folder, Text::tr("some files could not be removed from it or from the cache. That "
                                                      "is tried again whenever the library is opened."));
    database_.run("DELETE FROM settings WHERE name = 'erasing' AND value = ?", {mark});
}

} // namespace agogic::library
