#include "core/formats/files/file_access.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/files/native_path.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

namespace agogic::formats {

bool isSameFile(const QString& first, const QString& second) {
    if (first == second)
        return true;
    const QString target = QFileInfo(first).canonicalFilePath();
    return !target.isEmpty() && target == QFileInfo(second).canonicalFilePath();
}

QString fileKeyOf(const QString& path) {
    const QString target = QFileInfo(path).canonicalFilePath();
    return target.isEmpty() ? path : target;
}

QString asFileName(QString title) {
    static const QRegularExpression unfit(QStringLiteral(R"(\s*[/\\:*?"<>|]\s*)"));
    return title.replace(unfit, " ");
}

void openForReading(QFile& file) {
    const QString path = file.fileName();
    const std::filesystem::path native = nativePath(path);
    std::error_code error;
    if (!file.exists() && !std::filesystem::exists(native, error))
        throw FileError(path, Text::tr("there is no such file."));
    if (std::filesystem::is_directory(native, error))
        throw FileError(path, Text::tr("this is a folder. Open the files in it."));
    std::FILE* const handle = file.exists() ? nullptr : std::fopen(native.string().c_str(), "rb");
    if (!(handle != nullptr ? file.open(handle, QIODevice::ReadOnly, QFile::AutoCloseHandle)
                            : file.open(QIODevice::ReadOnly)))
        throw FileError(path, Text::tr("it cannot be read (%1).").arg(file.errorString()));
}

QByteArray readWholeFile(const QString& path) {
    QFile file(path);
    openForReading(file);
    checkBytes(path, file.size());

    // Read in pieces, since a pipe does not say how long it is.
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty(); bytes += piece)
        checkBytes(path, bytes.size() + piece.size());
    if (file.error() != QFileDevice::NoError)
        throw FileError(path, Text::tr("it cannot be read (%1).").arg(file.errorString()));
    if (bytes.isEmpty())
        throw FileError(path, Text::tr("the file is empty."));
    return bytes;
}

QByteArray startOfFile(const QString& path) {
    constexpr qint64 startBytes = 1024;
    if (!isPlainFile(path))
        return {};
    try {
        QFile file(path);
        openForReading(file);
        return file.read(startBytes);
    } catch (const FileError&) {
        return {};
    }
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        write(file);
        // Qt 6.4 would commit even if the last of its buffer could not be written.
        if (file.flush() && file.commit())
            return;
    }
    throw FileError(path, Text::tr("it cannot be written (%1).").arg(file.errorString()));
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](QIODevice& device) { device.write(bytes); });
}

void makeFolder(const QString& path) {
    if (!QDir().mkpath(path))
        throw FileError(path, Text::tr("this folder cannot be made."));
}

void refuseToOverwrite(const QString& output, const QStringList& inputs) {
    for (const QString& input : inputs) {
        // The second test is for a disk that does not tell upper case from lower.
        std::error_code error;
        if (QFileInfo::exists(output) &&
            (isSameFile(output, input) || std::filesystem::equivalent(nativePath(output), nativePath(input), error)))
            throw FileError(output, Text::tr("this is one of the input files. Choose another name."));
    }
}

} // namespace agogic::formats
