#pragma once

#include <QString>

#include <vector>

namespace agogic::versions {

/// A timing that nobody played, made from those of a performance set.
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

} // namespace agogic::versions
