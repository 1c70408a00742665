#pragma once

#include "core/analysis/compare/gathering.h"

namespace agogic {

/// A timing that nobody played, made from those of a gathering.
struct Recipe {
    enum class Kind { Average, Exaggerated, Mix, Mode };

    static constexpr double mostAmount = 4;

    Kind kind = Kind::Average;
    /// Exaggerated: 0 is the average, and 1 the pianist. Along a mode: in its deviations, either way.
    double amount = 1;
    /// From 0.
    std::size_t mode = 0;
    /// For a mix, by the name of the recording. A single one is that pianist's timing.
    std::vector<std::pair<QString, double>> weights;

    bool operator==(const Recipe&) const = default;
};

/// The onsets of one of the recordings, in that timing; time never runs backwards. It is the pianist that is
/// exaggerated. Throws `FileError` if the gathering lacks it, or a recording or the mode that the recipe names.
[[nodiscard]] Timeline synthesise(const Gathering& gathering, const Recipe& recipe, const Recording& carrier);

} // namespace agogic
