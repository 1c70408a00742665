#pragma once

#include "core/formats/scores/form_signs.h"

#include <QString>

// Puts markings into a measure, whatever the encoding.
namespace agogic::formats {

/// Each part and staff may carry the same one, which is kept once. Gives its index.
std::size_t addMarking(const Marking& marking, Measure& measure);
void addMarkingText(Marking::Kind kind, const QString& text, double position, Measure& measure);
void addMarkingWords(const QString& words, double position, bool setsTempo, Measure& measure);

/// "♩. = 60", from a note value such as "quarter". Empty if there is no count.
[[nodiscard]] QString metronomeMark(const QString& unit, bool isDotted, const QString& perMinute);

/// For an encoding whose text may hold anything: words, dynamics, a heading, a jump, a segno or a metronome mark. Signs
/// are characters of Unicode or SMuFL, or names such as "[quarter-dot]" and "[segno]".
void addDirection(QString text, double position, bool setsTempo, Measure& measure, FormSigns& form);

} // namespace agogic::formats
