#pragma once

#include "widgets/view_state.h"

namespace agogic::widgets {

/// Over what the tempo as played is measured. A whole movement by the onset would be a thicket.
enum class TempoGrain { Onset, Beat, Bar };

/// The finest that can be read at this zoom. It does not change while the view is panned.
[[nodiscard]] TempoGrain tempoGrainOf(const ViewState& view);

struct PlayedTempo {
    BeatRange beats;
    double tempo = 0;
};

/// Through the whole piece. No point is finer than the onsets, so a long note has one however many beats it lasts.
[[nodiscard]] std::vector<PlayedTempo> playedTempi(const analysis::TempoAnalysis& tempo, TempoGrain grain);

[[nodiscard]] QString playedTempoLabel(TempoGrain grain);

} // namespace agogic::widgets
