#include "core/library/location.h"

#include "core/formats/files/file_access.h"
#include "core/import/cache/cache_folder.h"
#include "core/library/database.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QLockFile>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace agogic::library {

Location Location::usual() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/Agogic/library",
            importing::usualCacheFolder()};
}

QString Location::soundPath(FileId file, const QString& name) const {
    return folder + "/sound/" + file.text() + u'/' + formats::asFileName(name);
}

std::unique_ptr<QTemporaryDir> Location::makeWorkFolder() const {
    formats::makeFolder(folder + "/work");
    auto work = std::make_unique<QTemporaryDir>(folder + "/work/XXXXXX");
    if (!work->isValid())
        throw FileError(folder, Text::tr("it cannot be written (%1).").arg(work->errorString()));
    return work;
}

std::unique_ptr<QLockFile> Location::lockFolder() const {
    constexpr int patienceMilliseconds = 60000;
    auto lock = std::make_unique<QLockFile>(folder + "/folder.lock");
    // Only its owner's death makes a lock stale, however old it is.
    lock->setStaleLockTime(0);
    if (!lock->tryLock(patienceMilliseconds))
        throw LibraryError(folder, lock->error() == QLockFile::LockFailedError
                                       ? Text::tr("another program is keeping the library busy. Try again in a moment.")
                                       : Text::tr("it cannot be written."));
    return lock;
}

void copySound(const QString& from, const QString& to, const formats::FileDigest& digest, const Monitor& monitor) {
    constexpr qint64 pieceBytes = 1 << 20;
    QFile file(from);
    formats::openForReading(file);
    formats::makeFolder(QFileInfo(to).path());
    formats::writeFile(to, [&](QIODevice& copy) {
        QCryptographicHash hash(QCryptographicHash::Sha256);
        for (QByteArray piece; !(piece = file.read(pieceBytes)).isEmpty(); copy.write(piece)) {
            monitor.throwIfCancelled();
            hash.addData(piece);
        }
        if (hash.result().toHex() != digest.sha256)
            throw FileError(from, Text::tr("it has changed, or cannot be read to its end, so it was not copied."));
    });
}

} // namespace agogic::library
