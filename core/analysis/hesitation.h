#pragma once

#include "core/analysis/tempo/tempo_analysis.h"

namespace agogic::analysis {

/// Whether it is played as students play: with a stop or a restart, or with a hesitation at one onset in fifty.
[[nodiscard]] bool isHesitant(const Timeline& played);

/// Those for the smoothed version. Unless a model was chosen, a hesitant take gets that of intervals, to which a
/// hesitation is a plain accent, so that it does not pull the notes around it out of time.
[[nodiscard]] ModelSettings settingsForRendering(const Recording& recording, ModelSettings settings);

/// The fit that the smoothed version comes from, unless that is `own`. A fit keeps pauses and stops, since they may be
/// fermatas; but where a score shows that they are not, this one plays on through them.
[[nodiscard]] std::optional<TempoAnalysis> fitForRendering(const Recording& recording, const ModelSettings& settings,
                                                           const TempoAnalysis& own, const Monitor& monitor = {});

} // namespace agogic::analysis
