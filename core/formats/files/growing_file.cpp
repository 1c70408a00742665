#include "core/formats/files/growing_file.h"

#include "core/base/messages/file_error.h"

namespace agogic::formats {

GrowingFile::GrowingFile(const QString& path) : file_(path) {
    if (file_.exists())
        throw FileError(path, Text::tr("there is a file of this name already, and a take never replaces one."));
    if (!file_.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        throw FileError(path, Text::tr("it cannot be written (%1).").arg(file_.errorString()));
}

void GrowingFile::writeAt(qint64 offset, const QByteArray& bytes) {
    if (!file_.seek(offset) || file_.write(bytes) != bytes.size())
        throw FileError(path(), Text::tr("it cannot be written (%1).").arg(file_.errorString()));
}

} // namespace agogic::formats
