#pragma once

#include "core/engraving/prepared_score.h"

namespace agogic::engraving {

/// The id of a measure is this and its index.
inline constexpr std::string_view ownMeasurePrefix = "agogic-m";

[[nodiscard]] inline std::string ownNoteId(std::size_t measure, std::size_t note) {
    return "n" + std::to_string(measure) + '-' + std::to_string(note);
}

/// Throws `FileError` if the text is not what the notation was read from.
[[nodiscard]] PreparedScore prepareMusicXml(const formats::ScoreFile& score, std::optional<int> systemWidth);

} // namespace agogic::engraving
