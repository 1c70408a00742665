#include "core/import/cache/result_cache.h"

#include "core/formats/files/file_digest.h"
#include "core/import/cache/cache_folder.h"
#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QSaveFile>
#include <QStandardPaths>

namespace agogic::importing {
namespace {

constexpr auto entrySuffix = ".result";
/// It guards against damage and not against forgery, so speed decides.
constexpr QCryptographicHash::Algorithm checksumMethod = QCryptographicHash::Md5;

/// The key is part of it, so that one entry cannot pass for another.
QByteArray checksumOf(const QByteArray& key, const QByteArray& result) {
    QCryptographicHash hash(checksumMethod);
    hash.addData(methodVersion() + key);
    hash.addData(result);
    return hash.result();
}

/// The newest first.
QFileInfoList entriesIn(const QString& folder) {
    // The second pattern matches what a program that was killed while writing has left.
    const QString entry = QString(formats::sha256Of({}).size(), u'?') + entrySuffix;
    return QDir(folder).entryInfoList({entry, entry + ".??????"}, QDir::Files, QDir::Time);
}

} // namespace

QString usualCacheFolder() {
    const QString parent = QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation);
    return parent.isEmpty() ? QString() : parent + "/Agogic/results";
}

bool clearCache(const QString& folder) {
    bool isClear = true;
    for (const QFileInfo& file : folder.isEmpty() ? QFileInfoList() : entriesIn(folder))
        isClear = (QFile::remove(file.filePath()) || !QFile::exists(file.filePath())) && isClear;
    return isClear;
}

ResultCache ResultCache::usual() {
    return ResultCache(usualCacheFolder());
}

QString ResultCache::pathOf(const QByteArray& key) const {
    return folder_ + u'/' + formats::sha256Of(methodVersion() + key) + entrySuffix;
}

std::optional<QByteArray> ResultCache::read(const QByteArray& key) const {
    if (!isOn())
        return std::nullopt;
    QFile file(pathOf(key));
    if (!QFileInfo(file).isFile() || file.size() > mostBytes_ || !file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QByteArray checksum = file.read(QCryptographicHash::hashLength(checksumMethod));
    QByteArray result = file.readAll();
    if (checksum != checksumOf(key, result))
        return std::nullopt;
    file.setFileTime(QDateTime::currentDateTime(), QFileDevice::FileModificationTime);
    return result;
}

void ResultCache::write(const QByteArray& key, const QByteArray& result) const {
    if (!isOn() || result.size() > mostBytes_ || !QDir().mkpath(folder_))
        return;
    QSaveFile file(pathOf(key));
    if (!file.open(QIODevice::WriteOnly) || file.write(checksumOf(key, result) + result) < 0 || !file.commit())
        return;
    // Listing thousands of entries after each small one would cost more than the results do.
    constexpr qint64 listingsInLimit = 50;
    if (bytesUntilListing_->fetch_sub(result.size()) <= result.size()) {
        *bytesUntilListing_ = mostBytes_ / listingsInLimit;
        makeRoom();
    }
}

void ResultCache::makeRoom() const {
    qint64 bytes = 0;
    for (const QFileInfo& file : entriesIn(folder_)) {
        bytes += file.size();
        if (bytes > mostBytes_)
            QFile::remove(file.filePath());
    }
}

} // namespace agogic::importing
