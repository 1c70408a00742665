#pragma once

#include "core/analysis/model_settings.h"
#include "core/analysis/recording.h"

namespace agogic {

/// Whether it is played as students play: with a stop or a restart, or with a hesitation at one onset in fifty.
[[nodiscard]] bool isHesitant(const Timeline& played);

/// Those for the smoothed version. Unless a model was chosen, a hesitant take gets that of intervals, to which a
/// hesitation is a plain accent, so that it does not pull the notes around it out of time.
[[nodiscard]] ModelSettings settingsForRendering(const Recording& recording, ModelSettings settings);

} // namespace agogic
