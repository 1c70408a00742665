#include "core/library/backup.h"

#include "core/document/project/project.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/native_path.h"
#include "core/library/free_name.h"
#include "core/library/schema.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>
#include <QTemporaryDir>

#include <set>

namespace agogic::library {
namespace {

/// A backup is the library's database with one more table, which holds the sound in parts.
constexpr auto soundTable = "CREATE TABLE sound_parts (file TEXT NOT NULL, part INTEGER NOT NULL, bytes BLOB NOT NULL, "
                            "PRIMARY KEY (file, part))";

struct HeldSound {
    FileId file;
    QString name;
    QByteArray sha256;
};

std::vector<HeldSound> soundsIn(Database& database) {
    std::vector<HeldSound> sounds;
    for (Rows rows = database.select("SELECT id, name, sha256 FROM files WHERE id NOT IN (SELECT file FROM contents)");
         rows.next();)
        sounds.push_back({rows.id<FileId>(0), rows.text(1), rows.text(2).toLatin1()});
    return sounds;
}

bool isBackup(const QString& path) {
    try {
        if (!formats::startOfFile(path).startsWith("SQLite format 3"))
            return false;
        Database database(path, Database::Access::Read);
        return !database.text("SELECT 1 FROM sqlite_master WHERE name = 'sound_parts'").isEmpty();
    } catch (const DamagedLibrary&) {
        return false;
    }
}

FileError damagedBackup(const QString& path) {
    return {path, Text::tr("it is damaged, or is not a backup of a library. Nothing was changed.")};
}

/// Replaces the rows of all tables with those of another database of the same schema.
void copyTables(Database& database, const QString& from, const std::function<void()>& beforeCommit) {
    database.run("PRAGMA foreign_keys = OFF");
    database.run("ATTACH ? AS other", {from});
    Transaction transaction(database);
    QStringList tables;
    for (Rows rows = database.select("SELECT name FROM main.sqlite_master WHERE type = 'table'"); rows.next();)
        tables << rows.text(0);
    for (const QString& table : tables) {
        database.run(QStringLiteral(R"(DELETE FROM main."%1")").arg(table));
        database.run(QStringLiteral(R"(INSERT INTO main."%1" SELECT * FROM other."%1" ORDER BY rowid)").arg(table));
    }
    if (!database.text("PRAGMA main.foreign_key_check").isEmpty())
        throw DamagedLibrary(from);
    beforeCommit();
    transaction.commit();
    database.run("DETACH other");
    database.run("PRAGMA foreign_keys = ON");
}

void checkContents(Database& database) {
    for (Rows rows = database.select("SELECT sha256, contents.bytes FROM files JOIN contents ON file = id");
         rows.next();) {
        if (formats::sha256Of(rows.bytes(1)) != rows.text(0).toLatin1())
            throw DamagedLibrary(database.path());
    }
}

void unpackSound(Database& backup, const HeldSound& sound, const QString& path, const Monitor& monitor) {
    // It was missing when the backup was made.
    if (backup.text("SELECT 1 FROM sound_parts WHERE file = ?", {sound.file}).isEmpty())
        return;
    formats::makeFolder(QFileInfo(path).path());
    formats::writeFile(path, [&](QIODevice& file) {
        QCryptographicHash hash(QCryptographicHash::Sha256);
        for (Rows rows = backup.select("SELECT bytes FROM sound_parts WHERE file = ? ORDER BY part", {sound.file});
             rows.next();) {
            monitor.throwIfCancelled();
            const QByteArray part = rows.bytes(0);
            hash.addData(part);
            file.write(part);
        }
        if (hash.result().toHex() != sound.sha256)
            throw DamagedLibrary(backup.path());
    });
}

/// Builds the backup's tables afresh in the present schema, so that nothing but its rows is taken from it.
void stage(Database& backup, const QString& stagedPath) {
    const std::size_t schema = schemaOf(backup);
    Database staged(stagedPath);
    migrate(staged, migrations().first(schema));
    copyTables(staged, backup.path(), [] {});
    migrate(staged);
    checkContents(staged);
}

bool isDamaged(const Location& location) {
    try {
        Library library(location);
        return library.database().text("PRAGMA quick_check") != u"ok";
    } catch (const DamagedLibrary&) {
        return true;
    }
}

QString freePath(const QDir& folder, const QString& stem, const QString& suffix) {
    return folder.filePath(
        firstFreeName(stem, u'.' + suffix, [&](const QString& name) { return folder.exists(name); }));
}

/// Gives the path of the copy, which an earlier export may have made.
QString exportSound(const Source& source, const QDir& folder, const Monitor& monitor) {
    const QFileInfo file(source.path);
    QString path = folder.filePath(file.fileName());
    if (!formats::isPlainFile(path) || formats::digestOfFile(path).sha256 != source.digest->sha256) {
        path = freePath(folder, file.completeBaseName(), file.suffix());
        copySound(source.path, path, *source.digest, monitor);
    }
    return path;
}

} // namespace

QStringList backUp(Library& library, const QString& path, const Monitor& monitor) {
    constexpr qint64 partBytes = 4 << 20;
    if (QFileInfo::exists(path) && !isBackup(path))
        throw FileError(path, Text::tr("there is such a file already, and it is not a backup. Choose another name."));
    const QTemporaryDir beside(QFileInfo(path).absoluteDir().filePath("unfinished-backup-XXXXXX"));
    if (!beside.isValid())
        throw FileError(path, Text::tr("it cannot be written (%1).").arg(beside.errorString()));
    const QString unfinished = beside.filePath(QFileInfo(path).fileName());
    const std::unique_ptr<QLockFile> lock = library.location().lockFolder();
    library.database().run("VACUUM INTO ?", {unfinished});
    QStringList warnings;
    {
        Database copy(unfinished);
        Transaction transaction(copy);
        copy.run(soundTable);
        const std::vector<HeldSound> sounds = soundsIn(copy);
        for (double done = 0; const HeldSound& sound : sounds) {
            monitor.report(done++ / static_cast<double>(sounds.size()));
            QFile file(library.location().soundPath(sound.file, sound.name));
            QCryptographicHash hash(QCryptographicHash::Sha256);
            const bool isOpen = file.open(QIODevice::ReadOnly);
            qint64 number = 0;
            for (QByteArray part; isOpen && !(part = file.read(partBytes)).isEmpty(); hash.addData(part))
                copy.run("INSERT INTO sound_parts VALUES (?, ?, ?)", {sound.file, number++, part});
            if (hash.result().toHex() == sound.sha256)
                continue;
            copy.run("DELETE FROM sound_parts WHERE file = ?", {sound.file});
            warnings << FileError(file.fileName(), Text::tr("it is missing or damaged, so the backup is without it."))
                            .message();
        }
        transaction.commit();
    }
    std::error_code error;
    std::filesystem::rename(formats::nativePath(unfinished), formats::nativePath(path), error);
    if (error)
        throw FileError(path, Text::tr("it cannot be written (%1).").arg(QString::fromStdString(error.message())));
    return warnings;
}

void restore(const Location& location, const QString& path, const Monitor& monitor) {
    QFile readable(path);
    formats::openForReading(readable);
    if (!isBackup(path))
        throw damagedBackup(path);
    Database backup(path, Database::Access::Read);
    const bool replacesFile = isDamaged(location);
    std::unique_ptr<QLockFile> lock = location.lockFolder();
    const std::unique_ptr<QTemporaryDir> work = location.makeWorkFolder();
    const QString stagedPath = work->filePath("library.sqlite");
    try {
        stage(backup, stagedPath);
        Database staged(stagedPath, Database::Access::Read);
        const std::vector<HeldSound> sounds = soundsIn(staged);
        for (double done = 0; const HeldSound& sound : sounds) {
            monitor.report(done++ / static_cast<double>(sounds.size()));
            unpackSound(backup, sound, location.soundPath(sound.file, sound.name), monitor);
        }
    } catch (const DamagedLibrary&) {
        throw damagedBackup(path);
    }
    if (replacesFile) {
        QFile::remove(location.databasePath() + "-journal");
        QFile::remove(location.databasePath());
    }
    {
        // Rows are copied, and not the file, so that other programs which have the library open see the change whole.
        Database live(location.databasePath());
        migrate(live);
        copyTables(live, stagedPath, [&] { Library::beginErasing(live); });
    }
    lock.reset();
    Library(location).finishErasing();
}

QStringList exportStudent(Library& library, PersonId student, const QString& folder, const Monitor& monitor) {
    const Catalogue catalogue = library.catalogue();
    std::set<PieceId> pieces;
    for (const ListedTake& take : catalogue.takes) {
        if (take.student == student)
            pieces.insert(take.piece);
    }
    if (pieces.empty())
        throw FileError(catalogue.nameOf(student), Text::tr("this student has no takes to export."));
    formats::makeFolder(folder);
    QStringList paths;
    for (const PieceId piece : pieces) {
        monitor.report(static_cast<double>(paths.size()) / static_cast<double>(pieces.size()));
        const std::vector<TakeId> takes = catalogue.takesOf(student, piece);
        Project project(library.documentOf(takes), {.shown = takes.back()});
        for (Source& source : project.sources) {
            if (source.sound() != nullptr)
                source.path = exportSound(source, folder, monitor);
        }
        const QString title = piece ? catalogue.titleOf(piece) : Text::tr("Other takes");
        paths << freePath(folder, formats::asFileName(title), "agogic");
        saveProject(paths.back(), project);
    }
    paths.sort();
    return paths;
}

} // namespace agogic::library
