#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace agogic::models {

/// A run of boundary credence above 0.01: one phrase end, somewhere in these values.
struct Peak {
    std::size_t first = 0;
    std::size_t last = 0;
    std::size_t summit = 0;
    double area = 0;

    bool operator==(const Peak&) const = default;
};

[[nodiscard]] std::vector<Peak> findPeaks(std::span<const double> credence);

/// As `findPeaks`, but a run that holds several phrase ends is cut at the valleys between them.
[[nodiscard]] std::vector<Peak> findSeparatePeaks(std::span<const double> credence);

} // namespace agogic::models
