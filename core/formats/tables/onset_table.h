#pragma once

#include "core/base/messages/file_error.h"
#include "core/base/messages/message.h"
#include "core/music/meter.h"
#include "core/music/timeline.h"

#include <QStringList>

#include <vector>

namespace agogic::formats {

/// How a table says where its rows lie in the piece.
enum class Placing {
    None,         ///< It does not: each row is taken as a beat.
    BarAndBeat,   ///< By bar number and beat. A bar's length has to be worked out, as its last beat may have no row.
    CountedBeats, ///< As `BarAndBeat`, but with a row for every beat.
    Bars,         ///< One row for each bar.
    RunningBeats, ///< `beat` counts on through the piece.
    Quarters      ///< `beat` is the position in quarter notes.
};

struct TableRow {
    int line = 0;
    int bar = 0;
    /// From 1, whatever the file counts from.
    double beat = 1;
    /// Where the file states one.
    std::optional<Meter> meter;
    /// 2 the second time through a repeat.
    int pass = 1;
    /// The break that lies between the row above and this one.
    std::optional<Break::Kind> resumes;
    /// As `Movement::number`.
    int movement = 0;
};

/// One performer's times in seconds, or loudness values: one for each row, NaN where there is none.
struct TableSeries {
    /// Empty if the file holds one performance and does not say whose.
    QString performer;
    std::vector<double> values;
    /// A fault spoils this series only.
    std::optional<FileError> fault;
    /// If there are any, the values are for these rows and not the table's: this performer took another way through
    /// the piece.
    std::vector<TableRow> ownRows;
};

/// What any text file of onsets or loudness comes down to.
struct OnsetTable {
    QString path;
    Placing placing = Placing::None;
    std::vector<TableRow> rows;
    std::vector<TableSeries> times;
    std::vector<TableSeries> loudness;
    /// The file gave tempi: `times` holds beats a minute, each lasting until the next row.
    bool timesAreTempi = false;
    Messages warnings;
};

} // namespace agogic::formats
