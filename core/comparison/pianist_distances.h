#pragma once

#include "core/comparison/comparison.h"

#include <QStringList>

#include <span>
#include <vector>

namespace agogic::comparison {

/// How alike each two pianists are over all the pieces that both recorded.
struct PianistDistances {
    /// The comparisons must have their distances.
    explicit PianistDistances(std::span<const ComparisonPtr> pieces);

    /// Those who are alike stand near each other. With several pieces, those who recorded only one are left out.
    QStringList names;
    /// One of each pianist.
    std::vector<RecordingPtr> examples;
    /// The mean, over their shared pieces, of the share of that piece's pairs that are nearer than theirs. NaN if they
    /// share none.
    models::Rows distances;
    std::vector<std::vector<int>> sharedPieces;
};

/// Two names under which the same recordings may have been issued.
struct DuplicateIssue {
    /// With their years.
    QString first;
    QString second;
    QStringList pieces;
    /// Of the pieces that both have.
    std::size_t sharedCount = 0;
    double meanCorrelation = 0;
    std::pair<RecordingPtr, RecordingPtr> example;
};

/// Those in the most pieces first.
[[nodiscard]] std::vector<DuplicateIssue> listDuplicates(std::span<const ComparisonPtr> pieces);

} // namespace agogic::comparison
