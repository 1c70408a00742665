#pragma once

#include "core/music/bar_numbers.h"
#include "core/music/timeline.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace agogic {
inline namespace music {

/// A section or a theme, as the user names it. It goes by bar numbers, so that it holds for every recording.
struct FormSection {
    /// As `bars.last`, it lets a section run to the end of the piece.
    static constexpr int lastBar = 999999;

    /// In UTF-8.
    std::string name;
    BarNumbers bars;
    /// From 1, in its first bar and in its last. With no last beat, the last bar is whole.
    double firstBeat = 1;
    std::optional<double> lastBeat;

    bool operator==(const FormSection&) const = default;
};

/// Sections nest by their bars. Those of one name, but for primes, are the statements of one theme.
using Form = std::vector<FormSection>;

/// A section, at one of the times that it was played.
struct PlacedSection {
    std::string name;
    BeatRange beats;
    /// From 0 for the outermost.
    int level = 0;
    /// From 0, in the order in which the form first has each theme.
    int theme = 0;
    /// Which statement of its theme it is, from 1.
    int time = 1;
};

/// "A" for "A′".
[[nodiscard]] std::string themeOf(std::string name);

/// Each time that the section was played. A repeat inside it does not begin another time.
[[nodiscard]] std::vector<BeatRange> timesOf(const FormSection& section, const Timeline& timeline);

/// In order of their starts, and the outer before the inner.
[[nodiscard]] std::vector<PlacedSection> placeForm(const Form& form, const Timeline& timeline);

[[nodiscard]] int levelCountOf(std::span<const PlacedSection> sections);

/// The bars of a stretch of one recording. An end that is near a bar line is moved to it, and any other to its beat.
[[nodiscard]] FormSection sectionOver(std::string name, BeatRange beats, const Timeline& timeline);

} // namespace music
} // namespace agogic
