#pragma once

#include <QCollator>
#include <QDate>
#include <QString>

namespace agogic {

// Numbers, times and dates as people read them, in the language of the program.

/// Puts "take 9" before "take 10".
[[nodiscard]] QCollator naturalCollator();
/// "21 December 2026", in the language of the program; empty for no date.
[[nodiscard]] QString dateText(QDate date);
/// "1:05"
[[nodiscard]] QString clockText(double seconds);
/// "0.8", or "0,8" in a language that writes it so.
[[nodiscard]] QString decimalText(double number, int decimals);
/// "+0.8" or "−0.8"
[[nodiscard]] QString signedText(double number, int decimals);
/// "92%"
[[nodiscard]] QString percentText(double share);

} // namespace agogic
