#include "core/io/file_access.h"

#include "core/io/file_error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

namespace agogic {

bool isSameFile(const QString& first, const QString& second) {
    if (first == second)
        return true;
    const QString target = QFileInfo(first).canonicalFilePath();
    return !target.isEmpty() && target == QFileInfo(second).canonicalFilePath();
}

QString asFileName(QString title) {
    static const QRegularExpression unfit(QStringLiteral(R"(\s*[/\\:*?"<>|]\s*)"));
    return title.replace(unfit, " ");
}

void openForReading(QFile& file) {
    const QString path = file.fileName();
    const QFileInfo info(path);
    if (!info.exists())
        throw FileError(path, Text::tr("there is no such file."));
    if (info.isDir())
        throw FileError(path, Text::tr("this is a folder. Open the files in it."));
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(path, Text::tr("it cannot be read (%1).").arg(file.errorString()));
}

QByteArray readWholeFile(const QString& path) {
    QFile file(path);
    openForReading(file);

    // Read in pieces, since a pipe does not say how long it is.
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty();) {
        bytes += piece;
        if (bytes.size() > mostFileMegabytes << 20)
            throw FileError(
                path,
                Text::tr("it is larger than %1 MB, too large for a table or a MIDI file.").arg(mostFileMegabytes));
    }
    if (file.error() != QFileDevice::NoError)
        throw FileError(path, Text::tr("it cannot be read (%1).").arg(file.errorString()));
    if (bytes.isEmpty())
        throw FileError(path, Text::tr("the file is empty."));
    return bytes;
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        write(file);
        if (file.commit())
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
    const QString target = QFileInfo(output).canonicalFilePath();
    for (const QString& input : inputs) {
        if (!target.isEmpty() && target == QFileInfo(input).canonicalFilePath())
            throw FileError(output, Text::tr("this is one of the input files. Choose another name."));
    }
}

} // namespace agogic
