#pragma once

#include "core/base/messages/message.h"
#include "core/music/notation.h"

#include <QString>

namespace agogic::formats {

struct ScoreFile {
    QString path;
    Notation notation;
    Messages warnings;
};

/// Reads partwise or timewise MusicXML, with all its parts at sounding pitch. Throws `FileError`.
[[nodiscard]] ScoreFile readMusicXml(const QString& path, const QString& text);

} // namespace agogic::formats
