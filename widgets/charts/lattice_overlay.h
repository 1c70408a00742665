#pragma once

#include "widgets/charts/chart.h"

// The lattice as arches over the map of phrases, and what the two share.
namespace agogic {

/// The length in bars of an arc with this span, which is one less than its number of values.
[[nodiscard]] double barsOfSpan(const Scene& scene, double span);
[[nodiscard]] Hit phraseHit(const Scene& scene, std::size_t first, std::size_t last, double credence);

void paintLattice(const Canvas& canvas);
[[nodiscard]] Hit latticeHit(const Frame& frame, QPointF point);

} // namespace agogic
