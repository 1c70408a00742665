#pragma once

#include "core/music/performance.h"
#include <cstdint>
#include <vector>

namespace agogic::importing {

/// The runs of five pitches in a performance, with each chord read upwards. They do not depend on tempo, on repeats or
/// on where a take begins, and a slip spoils only a few.
class NoteFingerprint {
public:
    /// Two takes of a piece usually share two thirds of their runs, and two pieces hardly any.
    static constexpr double leastOverlapOfOnePiece = 0.25;
    static constexpr double mostOverlapOfTwoPieces = 0.1;

    explicit NoteFingerprint(const Performance& performance);

    /// The share of the shorter one's runs that the other has too. A few runs count for less, since they may be a
    /// scale.
    [[nodiscard]] double overlap(const NoteFingerprint& other) const;

private:
    /// Distinct, and in rising order.
    std::vector<std::uint64_t> runs_;
};

} // namespace agogic::importing
