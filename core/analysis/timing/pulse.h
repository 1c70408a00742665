#pragma once

#include "core/analysis/tempo/tempo_analysis.h"

namespace agogic::analysis {

/// A gap between two onsets that is far longer than those around it, and than the same one in the bars nearby.
struct Wait {
    BeatRange beats;
    double extraSeconds = 0;
};

/// The tempo as it was played, against which findings are measured. The analysis must outlive it.
class Pulse {
public:
    explicit Pulse(const TempoAnalysis& tempo);

    [[nodiscard]] const TempoAnalysis& tempo() const { return tempo_; }
    [[nodiscard]] const BarGrid& bars() const { return tempo_.smoothedTimeline.bars(); }
    [[nodiscard]] BeatRange span() const { return tempo_.smoothedTimeline.span(); }
    [[nodiscard]] double barBeatsAt(double beat) const { return bars().barAt(beat).beats; }

    [[nodiscard]] const std::vector<Wait>& waits() const { return waits_; }
    /// Neither a wait nor a break.
    [[nodiscard]] bool flows(std::size_t event) const { return flows_[event]; }
    /// Beats a minute; none if nothing was played there.
    [[nodiscard]] std::optional<double> tempoOver(BeatRange beats, bool countsWaits = false) const;
    /// The event that begins at this beat.
    [[nodiscard]] std::optional<std::size_t> eventStartingAt(double beat) const;

private:
    const TempoAnalysis& tempo_;
    std::vector<Wait> waits_;
    std::vector<bool> flows_;
};

} // namespace agogic::analysis
