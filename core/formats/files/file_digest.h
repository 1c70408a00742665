#pragma once

#include "core/base/monitor.h"
#include <QByteArray>
#include <QDateTime>
#include <QString>

namespace agogic::formats {

/// What tells one state of a file from another.
struct FileDigest {
    /// In hexadecimal digits.
    QByteArray sha256;
    qint64 bytes = 0;
    /// While this and the length stay the same, the file need not be hashed again.
    QDateTime modified;

    bool operator==(const FileDigest&) const = default;
};

/// In hexadecimal digits.
[[nodiscard]] QByteArray sha256Of(const QByteArray& bytes);

/// Reads the file in pieces, so it may be of any size. Throws `FileError`.
[[nodiscard]] FileDigest digestOfFile(const QString& path, const Monitor& monitor = {});

} // namespace agogic::formats
