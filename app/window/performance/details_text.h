#pragma once

#include "widgets/scene.h"

namespace agogic {

/// The fitted numbers as rich text, with those of timing for one section. The scene must have an analysis.
[[nodiscard]] QString detailsText(const Scene& scene, const TempoSection& section);

} // namespace agogic
