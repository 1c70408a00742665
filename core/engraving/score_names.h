#pragma once

#include <QStringList>

namespace agogic::engraving {

/// The first that is a real title or composer, and not a file's name or what a program puts in an empty field.
[[nodiscard]] QString firstSensible(const QStringList& names);

/// Whether the names of the parts of a score of this many staves tell the reader nothing. They do not on a solo, nor
/// where a keyboard's two hands are written as parts.
[[nodiscard]] bool areNamesNeedless(const QStringList& partNames, int staves);

/// Whether a program made it up, as "P1" or "MusicXML Part".
[[nodiscard]] bool isPlaceholderPart(const QString& name);

} // namespace agogic::engraving
