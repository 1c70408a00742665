#pragma once

#include "core/formats/text/text_rows.h"

#include <map>
#include <optional>

namespace agogic::formats {

/// Who made a recording, and when.
struct Credit {
    static constexpr int earliestYear = 1850;
    static constexpr int latestYear = 2199;

    QString pianist;
    std::optional<int> year;

    bool operator==(const Credit&) const = default;
};

/// Nothing unless it is a year in which one could be made.
[[nodiscard]] std::optional<int> parseYear(QStringView text);
/// The same, from a cell such as "1990", "1990-05", "1,990" or "01.05.1990".
[[nodiscard]] std::optional<int> yearIn(QStringView cell);

/// MazurkaBL's list of recordings, by their ids, or its list of pianists, by the ids of their discs.
struct Discography {
    std::map<QString, Credit> credits;

    /// For a column such as "pid9058-02". Another track of the same disc will do.
    [[nodiscard]] std::optional<Credit> creditOf(const QString& column) const;
};

/// Nothing if the rows are of another kind.
[[nodiscard]] std::optional<Discography> readDiscography(const QString& path, const std::vector<TextRow>& rows);

[[nodiscard]] bool isRecordingId(const QString& column);
/// The discography that lies in a table's folder or the one above, or empty.
[[nodiscard]] QString discographyBeside(const QString& tablePath);

} // namespace agogic::formats
