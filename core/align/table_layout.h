#pragma once

#include "core/formats/tables/onset_table.h"
#include "core/music/bar_grid.h"

namespace agogic::align {

/// Where the rows of a table lie in the piece.
struct TableLayout {
    BarGrid bars;
    /// One running beat for each row, never falling.
    std::vector<double> beats;
    MeterOrigin meterOrigin = MeterOrigin::File;
    /// What it was laid out with, for the performers who have rows of their own.
    MeterChoice choice;
};

/// Throws `FileError` if the rows go backwards in the piece.
[[nodiscard]] TableLayout layOutTable(const formats::OnsetTable& table, const MeterChoice& choice);

/// Bars of one metre. Gives the grid, and the running beat at which the first note lies.
[[nodiscard]] std::pair<BarGrid, double> regularBars(Bar shape, double pickupBeats);

} // namespace agogic::align
