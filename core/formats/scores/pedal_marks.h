#pragma once

#include "core/formats/scores/score_file.h"

#include <set>

namespace agogic::formats {

/// The printed numbers of the measures in which a MusicXML or MEI score presses or changes the sustain pedal.
[[nodiscard]] std::set<int> pedalledMeasures(const ScoreFile& score);

} // namespace agogic::formats
