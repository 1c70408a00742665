#pragma once

#include "core/align/table_layout.h"
#include "core/base/messages/message.h"
#include "core/music/loudness.h"
#include "core/music/timeline.h"

namespace agogic::align {

/// One performer's column as a timeline. What had to be left out is added to `warnings`. Throws `FileError`.
[[nodiscard]] Timeline timelineOfColumn(const formats::OnsetTable& table, const TableLayout& layout,
                                        const formats::TableSeries& times, Messages& warnings);

/// Places loudness values by the rows of a table of times that have the same bar and beat. Where either table names
/// no bars, it goes by the loudness table's own times, or else row by row. Throws `FileError`.
[[nodiscard]] LoudnessCurve joinLoudness(const formats::OnsetTable& loudnessTable, const formats::TableSeries& loudness,
                                         const formats::OnsetTable* timesTable, const TableLayout* layout,
                                         const Timeline& timeline);

} // namespace agogic::align
