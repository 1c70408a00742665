#include "core/analysis/touch/touch_within.h"

#include "core/base/tolerances.h"

#include <algorithm>

namespace agogic::analysis {

TouchAnalysis touchWithin(TouchAnalysis touch, std::span<const BeatRange> ranges, const Timeline& timeline) {
    const auto isOutside = [ranges](double beat) {
        return std::ranges::none_of(ranges, [beat](BeatRange range) { return range.contains(beat + beatInset); });
    };
    std::erase_if(touch.notes, [&](const TouchAnalysis::HeldNote& note) { return isOutside(note.beat); });
    std::erase_if(touch.chords, [&](const TouchAnalysis::Chord& chord) { return isOutside(chord.beat); });
    std::erase_if(touch.presses,
                  [&](const models::PedalPress& press) { return isOutside(timeline.beatAt(press.seconds.from)); });
    std::erase_if(touch.heardPedal, [&](TimeRange span) { return isOutside(timeline.beatAt(span.from)); });
    std::map<Dimension, PlacedValues> kept;
    for (const auto& [dimension, series] : touch.series) {
        for (std::size_t index = 0; index < series.beats.size(); ++index) {
            if (isOutside(series.beats[index]))
                continue;
            kept[dimension].beats.push_back(series.beats[index]);
            kept[dimension].values.push_back(series.values[index]);
        }
    }
    touch.series = std::move(kept);
    return touch;
}

} // namespace agogic::analysis
