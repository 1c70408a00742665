#pragma once

#include "core/comparison/performance_set.h"
#include "core/models/statistics/correlation.h"

namespace agogic::comparison {

struct PieceDistances {
    PerformanceSetPtr performances;
    models::Rows distances;
};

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

/// The comparisons of Guichaoua et al. between pieces.
struct AcrossPieces {
    explicit AcrossPieces(std::span<const PieceDistances> pieces, const Monitor& monitor = {});

    QStringList titles;
    /// One of each piece.
    std::vector<RecordingPtr> guides;
    /// Those with the most pairs first. Two that may be one recording are no pair.
    std::vector<SelfDistance> pianists;
    std::vector<PiecePair> pairs;
};

} // namespace agogic::comparison
