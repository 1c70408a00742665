#pragma once

#include "core/formats/scores/score_file.h"

#include <optional>
#include <string>
#include <vector>

namespace agogic::engraving {

/// A run of measures that can be engraved by itself.
struct ScoreSection {
    QByteArray text;
    /// Into the notation.
    std::size_t firstMeasure = 0;
};

/// The start of a long score, to show while the whole is engraved.
struct ScoreOpening {
    QByteArray text;
    /// The measures before this one have all their slurs and lines. A system of those that is not the opening's last
    /// looks as it will in the whole.
    std::size_t settledMeasures = 0;
};

/// A score as the engraver should see it: with what the file left implicit, and without its own layout.
struct PreparedScore {
    QString title;
    QString composer;
    /// Each starts a new system.
    std::vector<ScoreSection> sections;
    std::optional<ScoreOpening> opening;
};

/// `systemWidth` is as in `EngravingOrder`. Throws `EngravingError`.
[[nodiscard]] PreparedScore prepare(const formats::ScoreFile& score, std::optional<int> systemWidth);

/// The id in the SVG of `score.notation[measure].notes[note]`. It is empty if there is none.
[[nodiscard]] std::string noteId(const formats::ScoreFile& score, std::size_t measure, std::size_t note);

/// The index of the measure that has this id in the SVG, if it is one of ours.
[[nodiscard]] std::optional<std::size_t> measureOfId(std::string_view id);

} // namespace agogic::engraving
