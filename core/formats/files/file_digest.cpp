#include "core/formats/files/file_digest.h"

#include "core/formats/files/file_access.h"
#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace agogic::formats {

QByteArray sha256Of(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

FileDigest digestOfFile(const QString& path, const Monitor& monitor) {
    constexpr qint64 pieceBytes = 1 << 20;
    QFile file(path);
    openForReading(file);
    FileDigest digest{{}, 0, QFileInfo(file).lastModified()};
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (QByteArray piece = file.read(pieceBytes); !piece.isEmpty(); piece = file.read(pieceBytes)) {
        monitor.throwIfCancelled();
        hash.addData(piece);
        digest.bytes += piece.size();
    }
    digest.sha256 = hash.result().toHex();
    return digest;
}

} // namespace agogic::formats
