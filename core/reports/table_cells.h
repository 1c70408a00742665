#pragma once

#include "core/base/tolerances.h"
#include "core/formats/text/result_table.h"
#include "core/music/timeline.h"

#include <span>

namespace agogic::reports {

// What the tables of a comparison share.

[[nodiscard]] inline QJsonValue whole(std::size_t number) {
    return static_cast<qint64>(number);
}

/// Null for NaN, and beyond the end.
[[nodiscard]] inline QJsonValue valueAt(std::span<const double> values, std::size_t index) {
    return index < values.size() ? formats::numberOrNull(values[index]) : QJsonValue();
}

/// "bar", "beat" and "pass"
[[nodiscard]] inline formats::Cells placeCells(const BarGrid& bars, double beat) {
    const BarBeat place = bars.placeOf(beat);
    return {place.bar, place.beat, place.pass};
}

/// "from_bar", "to_bar" and "pass"
[[nodiscard]] inline formats::Cells rangeCells(const BarGrid& bars, BeatRange beats) {
    return {bars.barAt(beats.from).number, bars.barAt(beats.to - beatInset).number, bars.barAt(beats.from).pass};
}

} // namespace agogic::reports
