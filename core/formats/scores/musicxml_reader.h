#pragma once

#include "core/formats/scores/score_file.h"

namespace agogic::formats {

/// Reads partwise or timewise MusicXML, with all its parts at sounding pitch. Throws `FileError`.
[[nodiscard]] ScoreFile readMusicXml(const QString& path, const QString& text);

} // namespace agogic::formats
