#pragma once

#include "widgets/charts/chart.h"

// The arches over the map of phrases: the levels that were found, and the lattice of other readings.
namespace agogic::widgets {

[[nodiscard]] Hit phraseHit(const Scene& scene, const analysis::Phrase& phrase, models::PhraseLevel level);
/// "A sub-phrase ends about bar 4, beat 3: strength 60%, 90% sure"
[[nodiscard]] QString endText(const Scene& scene, const models::PhraseEnd& end);

void paintArches(const Canvas& canvas);
[[nodiscard]] std::vector<LegendEntry> archLegend(const ViewState& view);
[[nodiscard]] Hit archHit(const Frame& frame, QPointF point);

} // namespace agogic::widgets
