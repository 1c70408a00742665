#pragma once

#include "core/comparison/distances.h"
#include "core/comparison/scope.h"
#include "core/document/recording.h"

#include <QStringList>

#include <span>
#include <vector>

namespace agogic::comparison {

// Choosing and grouping recordings by the columns of their manifest.

/// "performer", "year" and "decade", and then the headings of the further fields that the recordings have.
[[nodiscard]] QStringList columnsOf(std::span<const RecordingPtr> recordings);
/// Empty if the recording has nothing in that column.
[[nodiscard]] QString valueIn(const QString& column, const Recording& recording);

struct Filter {
    QString column;
    /// A recording must have one of these. A value such as "1950-1970" stands for the numbers from one to the other.
    QStringList values;

    [[nodiscard]] bool admits(const Recording& recording) const;
    bool operator==(const Filter&) const = default;
};

[[nodiscard]] std::vector<RecordingPtr> filtered(std::vector<RecordingPtr> recordings, std::span<const Filter> filters);

/// Why the recording cannot have a distance of that kind in that part of the piece; empty if it can.
[[nodiscard]] QString whyNotComparable(const Recording& recording, const Scope& scope, DistanceMetric by);

struct Grouping {
    /// In order. The last is empty if some recording has no value.
    QStringList names;
    /// For each recording, into the names.
    std::vector<std::size_t> groups;
};

[[nodiscard]] Grouping groupBy(const QString& column, const TimingTable& table);

} // namespace agogic::comparison
