#pragma once

#include "core/models/phrasing/peaks.h"
#include "core/models/phrasing/segmentation.h"

namespace agogic::models {

/// A possible phrase: all arcs that run from one boundary peak to another.
struct LatticeEdge {
    /// The values that it covers if it runs from summit to summit.
    std::size_t first = 0;
    std::size_t last = 0;
    double credence = 0;
};

/// The alternative phrasings as a graph. The start of the series is a node too, though not a peak.
struct Lattice {
    std::vector<Peak> nodes;
    std::vector<LatticeEdge> edges;
};

[[nodiscard]] Lattice buildLattice(const Segmentation& segmentation);

} // namespace agogic::models
