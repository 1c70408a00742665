#pragma once

#include "core/music/meter.h"
#include "core/music/timeline.h"

#include <QList>
#include <QString>

#include <optional>
#include <vector>

namespace agogic::formats {

/// A finite number with a decimal point or comma, perhaps followed by "s", or a clock time such as 1:02.5 in seconds.
[[nodiscard]] std::optional<double> parseNumber(QStringView cell);

/// A whole column, with NaN for what is no number. "1,040" is a thousand and forty if the other cells show that, or if
/// the unit is so small that `areLarge`.
[[nodiscard]] std::vector<double> parseNumbers(const QList<QStringView>& cells, bool areLarge);

/// Empty, or one of the words that programs write for "no value".
[[nodiscard]] bool isMissing(QStringView cell);

/// "3/4".
[[nodiscard]] std::optional<Meter> parseMeter(QStringView text);
[[nodiscard]] QString meterText(Meter meter);

struct BarBeatLabel {
    int bar;
    double beat;
};
/// "12.3", "12:3" or "12:2.5". The parts are numbers of their own, so "3.10" is not "3.1". A break may be named after
/// it. It is also read from the date or the time of day that a spreadsheet has made of it.
[[nodiscard]] std::optional<BarBeatLabel> parseBarBeatLabel(QStringView cell);

/// A whole column, as a spreadsheet may have left it: with "3.1" for "3.10" after "3.9", or with "3.20" for "3.2".
[[nodiscard]] std::vector<std::optional<BarBeatLabel>> parseBarBeatLabels(const QList<QStringView>& cells);

/// "stop", "restart" or "skip".
[[nodiscard]] QString breakName(Break::Kind kind);
/// The break that a cell ends by naming, as "restart" and "3.1 restart" do.
[[nodiscard]] std::optional<Break::Kind> parseBreak(QStringView cell);

struct BeatMark {
    bool isDownbeat;
    std::optional<Meter> meter;
};
/// ASAP's "b", "bR" and "db", perhaps followed by a metre and a key: "db,3/4,-2".
[[nodiscard]] std::optional<BeatMark> parseBeatMark(QStringView cell);

} // namespace agogic::formats
