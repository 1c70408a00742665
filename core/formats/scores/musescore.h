#pragma once

#include <QByteArray>
#include <QString>

#include <chrono>

namespace agogic::formats {

/// Compressed (.mscz) or not (.mscx).
[[nodiscard]] bool looksLikeMuseScore(const QString& path, const QByteArray& bytes);

/// Has an installed MuseScore turn the bytes into MusicXML. `path` is only for messages. Throws `FileError`, which says
/// how to export the score by hand.
[[nodiscard]] QByteArray exportedByMuseScore(const QString& path, const QByteArray& bytes,
                                             std::chrono::milliseconds patience = std::chrono::minutes(1));

} // namespace agogic::formats
