#pragma once

#include "core/formats/tables/onset_table.h"

namespace agogic::align {

/// A bar of a table, in the order played. It has no rows if nothing starts in it.
struct WrittenBar {
    int number = 1;
    std::size_t firstRow = 0;
    std::size_t endRow = 0;
    int beats = 1;
    /// Of a pickup that counts its beats from 1: how much later in the bar its rows lie.
    double pickupShift = 0;
};

/// Works out how many beats each bar has. A bar whose rows stop early may be short, or may end in a long note or
/// a rest; and a bar number that is passed over may be an empty bar, or an ending not played. The times decide.
[[nodiscard]] std::vector<WrittenBar> findWrittenBars(const formats::OnsetTable& table);

/// No whole beat inside a bar lacks a row.
[[nodiscard]] bool listsEveryBeat(const formats::OnsetTable& table);

} // namespace agogic::align
