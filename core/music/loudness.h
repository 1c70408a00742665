#pragma once

#include <vector>

namespace agogic {
inline namespace music {

/// Loudness at rising places in the piece, on whatever scale its source used.
struct LoudnessCurve {
    std::vector<double> beats;
    std::vector<double> levels;

    bool operator==(const LoudnessCurve&) const = default;
};

} // namespace music
} // namespace agogic
