#pragma once

#include "core/analysis/compare/gathering.h"
#include "core/analysis/compare/portrait.h"
#include "core/compare/clustering.h"
#include "core/compare/embedding.h"

namespace agogic {

enum class Yardstick { Phrasing, Style, Curve };

/// In the order of the enumeration.
[[nodiscard]] const QStringList& yardstickNames();

/// The distance between each two recordings. The portraits must have what the yardstick needs; a curve needs nothing.
[[nodiscard]] Rows measureDistances(const Gathering& gathering, std::span<const PortraitPtr> portraits, Yardstick by,
                                    unsigned threads = 0, const Monitor& monitor = {});

/// What follows from the distances.
struct Likeness {
    Likeness(Yardstick yardstick, Rows measured, const Monitor& monitor = {});

    /// The others, the nearest first.
    [[nodiscard]] std::vector<std::size_t> neighboursOf(std::size_t row) const;

    Yardstick by;
    Rows distances;
    Dendrogram tree;
    ClusterCount clusters;
    /// For each recording, from 0.
    std::vector<std::size_t> labels;
    FlatMap map;
};

} // namespace agogic
