#pragma once

#include "core/formats/scores/musicxml_signs.h"

namespace agogic::formats {

/// MusicXML has no element for a movement, so they are found by bar numbers, bar lines and headings. If there are
/// several, each measure is given its own.
void findMovements(Notation& notation, std::span<const FormSigns> forms);

} // namespace agogic::formats
