#pragma once

#include <QFile>

namespace agogic::formats {

/// A new file that is written with no buffer, so that what was written outlives the program. Throws `FileError`.
class GrowingFile {
public:
    /// It never replaces a file.
    explicit GrowingFile(const QString& path);

    [[nodiscard]] QString path() const { return file_.fileName(); }
    void writeAt(qint64 offset, const QByteArray& bytes);

private:
    QFile file_;
};

} // namespace agogic::formats
