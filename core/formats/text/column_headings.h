#pragma once

#include <QString>

#include <optional>

namespace agogic::formats {

enum class ColumnRole {
    Unknown,
    Ignored,
    Time,
    Tempo,
    Loudness,
    Bar,
    Beat,
    Quarters,     ///< Score position in quarter notes.
    BarBeatLabel, ///< "12.3"
    BeatMark      ///< "b" and "db"
};

struct Heading {
    /// `Unknown` for anything that may be a performer's name.
    ColumnRole role = ColumnRole::Unknown;
    /// If it names a unit of time.
    std::optional<double> secondsPerUnit;
    /// Its times are sample frames. They have a `secondsPerUnit` only if it names their rate.
    bool countsSamples = false;
};

/// What a column's heading says that it holds, in any case and in several languages.
[[nodiscard]] Heading readHeading(QStringView text);

} // namespace agogic::formats
