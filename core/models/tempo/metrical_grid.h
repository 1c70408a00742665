#pragma once

#include "core/music/timeline.h"

// Finger noise is about constant in seconds, so it swamps the tempo of short notes. The tempo is therefore measured
// over the steps of a metrical grid.
namespace agogic::models {

/// The standard deviation, in seconds, of onsets about where their neighbours would put them.
[[nodiscard]] double fingerNoise(const Timeline& timeline);

/// The onsets that lie nearest to the grid, always with the first and the last. Its step is the beat, divided where
/// the parts are still long beside the finger noise, and grouped where beats are too quick to be counted.
[[nodiscard]] std::vector<std::size_t> gridOnsets(const Timeline& timeline);

} // namespace agogic::models
