#pragma once

#include "core/music/timeline.h"
#include "core/reports/movement_column.h"

namespace agogic::reports {

/// Each row starts with its place and its time.
class PlacedRows {
public:
    PlacedRows(const Timeline& timeline, const QStringList& columns)
        : table{QStringList{"bar", "beat", "pass", "time"} + columns, {}}, timeline_(timeline) {}

    void add(double beat, const formats::Cells& cells) {
        const BarBeat place = timeline_.bars().placeOf(beat);
        table.rows.push_back(formats::Cells{place.bar, place.beat, place.pass, timeline_.secondsAt(beat).value()} +
                             cells);
        addMovement(table, place.movement);
    }

    formats::ResultTable table;

private:
    const Timeline& timeline_;
};

} // namespace agogic::reports
