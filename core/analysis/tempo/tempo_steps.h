#pragma once

#include "core/analysis/tempo/tempo_analysis.h"

namespace agogic::analysis {

/// Not yet fitted: each is steady, or as it was ruled. `evened` has the breaks at the tempo around them, and
/// the written rhythm in place of a wrong one.
[[nodiscard]] std::vector<TempoEvent> unfittedEvents(const Recording& recording, const Timeline& evened, Priors priors,
                                                     Messages& warnings);

/// Gives the analysis its steps on a metrical grid, and its events their lilt. `timed` has only the onsets of its
/// events, and `sectionEvents` are those with which sections begin.
void groupIntoSteps(const Timeline& timed, const std::vector<std::size_t>& sectionEvents, TempoAnalysis& analysis);

/// Gives each event what was fitted to its step. Of a pause, only the event that was held is one.
void shareFitWithEvents(TempoAnalysis& analysis);

/// Gives each event the tempo that it has in the smoothed timeline, with its share of the lilt and of any time taken.
void followSmoothedVersion(TempoAnalysis& analysis);

} // namespace agogic::analysis
