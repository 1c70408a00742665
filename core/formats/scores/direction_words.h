#pragma once

#include "core/music/notation.h"

#include <QString>

namespace agogic::formats {

/// Without markup, and with letters for the dynamic signs of a music font.
[[nodiscard]] QString plainWords(QString words);

/// "mf", "sfz" and the like.
[[nodiscard]] bool isDynamicSign(const QString& text);

/// All that a direction in words says: "p dolce" is a dynamic and a word, and "cresc. e rit." a crescendo and a tempo
/// mark. A dynamic's text is its sign alone. `setsTempo` makes a tempo mark of words that are not known as one.
[[nodiscard]] std::vector<Marking> markingsOfWords(const QString& words, double position, bool setsTempo);

} // namespace agogic::formats
