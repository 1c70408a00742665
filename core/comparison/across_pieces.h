#pragma once

#include "core/comparison/pianist_distances.h"
#include "core/models/statistics/correlation.h"

namespace agogic::comparison {

/// A pianist who recorded a piece more than once. In each piece the nearest pair counts as 0 and the farthest as 1.
struct SelfDistance {
    QString pianist;
    double toSelf = 0;
    double toOthers = 0;
    std::size_t pieceCount = 0;
    std::size_t pairCount = 0;
    /// One of those pairs.
    std::pair<RecordingPtr, RecordingPtr> example;
};

/// Whether pianists who are near in one piece are near in another.
struct PiecePair {
    std::size_t first = 0;
    std::size_t second = 0;
    std::size_t pianistCount = 0;
    /// None if too few recorded both.
    std::optional<models::MantelTest> test;
};

/// With only what `AcrossPieces` needs, so that the fits of a whole corpus are not held at once.
[[nodiscard]] ComparisonPtr withoutFits(const Comparison& piece);

/// What the pieces show together, with the comparisons of Guichaoua et al.
struct AcrossPieces {
    /// The comparisons must have their distances.
    explicit AcrossPieces(std::vector<ComparisonPtr> compared, const Monitor& monitor = {});

    std::vector<ComparisonPtr> pieces;
    QStringList titles;
    /// One of each piece.
    std::vector<RecordingPtr> guides;
    /// Those with the most pairs first. Two that may be one recording are no pair.
    std::vector<SelfDistance> pianists;
    std::vector<PiecePair> pairs;
    PianistDistances between;
    std::vector<DuplicateIssue> duplicates;
    /// Summed over the pieces.
    Retrieval retrieval;
};

} // namespace agogic::comparison
