#pragma once

#include "core/formats/scores/score_file.h"

namespace agogic::formats {

/// Its first line that is no comment starts spines. They need not be `**kern`.
[[nodiscard]] bool looksLikeHumdrum(QStringView text);

/// Reads the `**kern` and `**dynam` spines of a Humdrum file, at sounding pitch. A note's id is the one that Verovio
/// gives it: "note-L12F2" by its line and field, and "note-L12F2S1" in a chord. Throws `FileError`.
[[nodiscard]] ScoreFile readKern(const QString& path, const QString& text);

} // namespace agogic::formats
