#pragma once

#include <QByteArray>
#include <QString>

// Files that hold a score in a form that is not read. Each function says what to do about one, or gives no text.
namespace agogic::formats {

/// A PDF, a picture, or the file of a notation program. Throws `FileError` for a damaged zip file.
[[nodiscard]] QString adviceOnForeignScore(const QString& path, const QByteArray& bytes);

/// LilyPond, ABC or an SVG picture.
[[nodiscard]] QString adviceOnForeignText(QStringView text);

} // namespace agogic::formats
