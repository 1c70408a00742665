#include "core/models/phrasing/lattice.h"

#include <map>
#include <optional>

namespace agogic::models {

Lattice buildLattice(const Segmentation& segmentation) {
    constexpr double leastCredence = 0.01;
    const std::size_t count = segmentation.boundaryCredence.size();
    Lattice lattice{findSeparatePeaks(segmentation.boundaryCredence), {}};

    // Cut c lies before value c. Each cut within a peak stands for the cut at that peak's summit.
    std::vector<std::optional<std::size_t>> nodeOfCut(count + 1);
    nodeOfCut[0] = 0;
    for (const Peak& peak : lattice.nodes) {
        for (std::size_t i = peak.first; i <= peak.last; ++i)
            nodeOfCut[i + 1] = peak.summit + 1;
    }

    std::map<std::pair<std::size_t, std::size_t>, LatticeEdge> edges;
    for (std::size_t first = 0; first < count; ++first) {
        for (std::size_t span = 1;
             nodeOfCut[first] && span <= segmentation.arcCredence.longestSpan() && first + span < count; ++span) {
            const std::optional<std::size_t> end = nodeOfCut[first + span + 1];
            const double credence = segmentation.arcCredence.at(first, span);
            if (!end || end == nodeOfCut[first] || credence == 0)
                continue;
            LatticeEdge& edge = edges[{*nodeOfCut[first], *end}];
            edge.credence += credence;
        }
    }
    for (const auto& [cuts, edge] : edges) {
        if (edge.credence > leastCredence)
            lattice.edges.push_back({cuts.first, cuts.second - 1, edge.credence});
    }
    return lattice;
}

} // namespace agogic::models
