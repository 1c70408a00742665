#pragma once

#include <QFile>

#include <limits>

namespace agogic::formats {

/// Bytes of a file, and by default all of them.
struct ByteRange {
    qint64 from = 0;
    qint64 to = std::numeric_limits<qint64>::max();
};

/// A range of a file's bytes, read as if it were a file by itself.
class FileSlice : public QIODevice {
public:
    /// Throws `FileError`.
    FileSlice(const QString& path, ByteRange range);

    [[nodiscard]] qint64 size() const override;
    /// Fewer at the end, and none beyond it.
    [[nodiscard]] QByteArray bytesAt(qint64 at, qint64 count);

private:
    qint64 readData(char* bytes, qint64 count) override;
    qint64 writeData(const char*, qint64) override { return -1; }

    QFile file_;
    ByteRange range_;
};

} // namespace agogic::formats
