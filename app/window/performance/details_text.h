#pragma once

#include "widgets/scene.h"

namespace agogic::app {

/// The fitted numbers as rich text, with those of timing for one section. The scene must have an analysis.
[[nodiscard]] QString detailsText(const widgets::Scene& scene, const analysis::TempoSection& section);

} // namespace agogic::app
