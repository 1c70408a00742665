#pragma once

#include "core/formats/text/result_table.h"

#include <QJsonArray>

#include <span>
#include <string>

// Compact JSON. A long list would take ten times as long by way of `QJsonDocument`.
namespace agogic::formats {

/// With the fewest digits that give it back; "null" unless it is finite.
void appendNumber(std::string& text, double number);

[[nodiscard]] std::string jsonText(const QJsonValue& value);
[[nodiscard]] std::string jsonText(std::span<const double> numbers);
/// One object for each row.
[[nodiscard]] std::string jsonText(const ResultTable& table);
/// The same for rows of numbers, which lie one after another.
[[nodiscard]] std::string jsonText(const QStringList& columns, std::span<const double> cells);

[[nodiscard]] QJsonArray arrayOf(std::span<const double> numbers);

} // namespace agogic::formats
