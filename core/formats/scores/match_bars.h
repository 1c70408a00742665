#pragma once

#include "core/music/notation.h"

#include <QString>

#include <map>

namespace agogic::formats {

/// A written note of a match file, with its start and end in the metre's denominator, from the first downbeat.
struct ScoreLine {
    WrittenNote note;
    int bar = 0;
    double start = 0;
    double end = 0;
    /// Its place in the bar: the beat from 1, and whole notes from there.
    double beat = 1;
    double offset = 0;
    int movement = 0;
    std::optional<std::size_t> played;
};

/// Bar lines follow from the metres, and give way where the notes say that a bar is longer or shorter. The lines are in
/// order of their starts, and `meters` has one at least, by the beat where it begins. Throws `FileError`.
[[nodiscard]] Notation measuresOfLines(const QString& path, const std::vector<ScoreLine>& lines,
                                       const std::map<double, Meter>& meters);

} // namespace agogic::formats
