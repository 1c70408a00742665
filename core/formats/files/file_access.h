#pragma once

#include <QByteArray>
#include <QStringList>

#include <functional>

class QFile;
class QIODevice;

namespace agogic::formats {

/// Through links too. A path that names no file is the same only as itself.
[[nodiscard]] bool isSameFile(const QString& first, const QString& second);
/// The same for all paths of which that is true, so that many files can be looked up at once.
[[nodiscard]] QString fileKeyOf(const QString& path);

/// With a space for each sign that some system forbids.
[[nodiscard]] QString asFileName(QString title);

/// Enough to tell its kind; empty unless it is a plain file that can be read.
[[nodiscard]] QByteArray startOfFile(const QString& path);

// The rest throw `FileError`.

void openForReading(QFile& file);

/// Refuses an empty file, and one too large to be a table or a MIDI file.
[[nodiscard]] QByteArray readWholeFile(const QString& path);

/// Replaces the file only once all is written, so a failure leaves what was there.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeFile(const QString& path, const QByteArray& bytes);

/// With the folders above it.
void makeFolder(const QString& path);

/// Refuses an output path that is, or links to, one of the inputs.
void refuseToOverwrite(const QString& output, const QStringList& inputs);

} // namespace agogic::formats
