#pragma once

#include "core/formats/scores/score_file.h"

namespace agogic::formats {

/// Its root element is one of MEI's.
[[nodiscard]] bool looksLikeMei(QStringView text);

/// Reads common music notation in MEI 3, 4 or 5, at sounding pitch. Every note has an `xml:id` in the result's text,
/// which is its id, unless a sign such as `mRpt` stands for it. Throws `FileError`.
[[nodiscard]] ScoreFile readMei(const QString& path, const QString& text);

} // namespace agogic::formats
