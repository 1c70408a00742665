#include "widgets/charts/played_tempo.h"

#include <cmath>

namespace agogic::widgets {

TempoGrain tempoGrainOf(const ViewState& view) {
    constexpr double mostOnsets = 250;
    constexpr double mostBeats = 450;
    const analysis::TempoAnalysis& tempo = view.tempo();
    const double beats = tempo.smoothedTimeline.span().length();
    const double shareInSight = std::min(1.0, view.visible().length() / beats);
    const auto onsets = static_cast<double>(tempo.events.size());
    if (shareInSight * onsets <= mostOnsets)
        return TempoGrain::Onset;
    return shareInSight * std::min(beats, onsets) <= mostBeats ? TempoGrain::Beat : TempoGrain::Bar;
}

std::vector<PlayedTempo> playedTempi(const analysis::TempoAnalysis& tempo, TempoGrain grain) {
    const BarGrid& bars = tempo.smoothedTimeline.bars();
    const auto endOfCell = [&](double beat) {
        constexpr double rounding = 1e-3;
        const int bar = bars.indexAt(beat + rounding);
        const double nextBeat = bars.startOf(bar) + std::floor(beat + rounding - bars.startOf(bar)) + 1;
        const double nextBar = bars.startOf(bar + 1);
        return (grain == TempoGrain::Beat ? std::min(nextBar, nextBeat) : nextBar) - rounding;
    };
    std::vector<PlayedTempo> points;
    for (double end = tempo.events.front().beats.from, minutes = 0; const analysis::TempoEvent& event : tempo.events) {
        if (grain == TempoGrain::Onset || event.beats.from >= end) {
            points.push_back({event.beats});
            end = grain == TempoGrain::Onset ? end : endOfCell(event.beats.from);
            minutes = 0;
        }
        minutes += event.beats.length() / event.tempo;
        points.back().beats.to = event.beats.to;
        points.back().tempo = points.back().beats.length() / minutes;
    }
    return points;
}

QString playedTempoLabel(TempoGrain grain) {
    if (grain == TempoGrain::Onset)
        return Text::tr("as played");
    return grain == TempoGrain::Beat ? Text::tr("as played, by the beat") : Text::tr("as played, by the bar");
}

} // namespace agogic::widgets
