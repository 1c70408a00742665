#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace agogic {

/// The score inside compressed MusicXML, or nothing if the zip file is of another kind. Throws `FileError`.
[[nodiscard]] std::optional<QByteArray> unpackScore(const QString& path, const QByteArray& zip);

} // namespace agogic
