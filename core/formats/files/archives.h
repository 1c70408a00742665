#pragma once

#include <QByteArray>
#include <QString>

#include <memory>
#include <optional>
#include <vector>

struct zip;

// All of these throw `FileError`.
namespace agogic::formats {

class ZipReader {
public:
    /// `path` is only for messages.
    ZipReader(QString path, QByteArray bytes);

    [[nodiscard]] bool has(const QString& name) const;
    /// Unpacked, and 0 if there is no such entry. It need not be true.
    [[nodiscard]] qint64 statedSize(const QString& name) const;
    /// Refuses one that unpacks to more than a file may hold.
    [[nodiscard]] std::optional<QByteArray> read(const QString& name) const;

private:
    QString path_;
    QByteArray bytes_;
    std::shared_ptr<zip> archive_;
};

struct ZipEntry {
    QString name;
    QByteArray bytes;
};

[[nodiscard]] QByteArray zipBytes(const QString& path, const std::vector<ZipEntry>& entries);

[[nodiscard]] inline bool looksLikeZip(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04");
}

[[nodiscard]] inline bool looksLikeBzip2(const QByteArray& bytes) {
    return bytes.startsWith("BZh") && bytes.mid(4, 6) == "1AY&SY";
}

[[nodiscard]] QByteArray unpackBzip2(const QString& path, QByteArray bytes);

} // namespace agogic::formats
