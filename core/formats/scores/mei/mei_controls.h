#pragma once

#include "core/formats/scores/form_signs.h"
#include "core/formats/scores/mei/mei_events.h"

namespace agogic::formats {

/// Gives the events their ties, slurs, ornaments and octave lines, and the measures their markings and jumps. Call it
/// once all measures are timed, since a control event may point to any of them.
void applyMeiControls(MeiContent& content, Notation& notation, std::span<FormSigns> forms);

} // namespace agogic::formats
