#pragma once

#include "core/formats/scores/form_signs.h"

#include <QByteArray>

// The metres, lengths and numbers of measures, whatever the encoding.
namespace agogic::formats {

/// The count may be a sum, such as "3+2". The result need not be valid.
[[nodiscard]] Meter meterOf(const QByteArray& count, int unit);

/// Counted in the shortest of their note values.
[[nodiscard]] std::optional<Meter> sumOf(std::span<const Meter> meters);

/// An empty measure is a bar's rest, and rounded tuplets must not move the bar line.
void mendLength(Measure& measure);

/// The number that a label such as "12a" begins with.
[[nodiscard]] std::optional<int> barNumberOf(QByteArrayView label);

/// A measure that states no number is a pickup, the rest of a split bar, or else the next bar.
void numberMeasures(Notation& notation, std::span<FormSigns> forms, std::span<const std::optional<int>> stated);

} // namespace agogic::formats
