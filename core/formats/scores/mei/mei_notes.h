#pragma once

#include "core/formats/scores/mei/mei_events.h"

namespace agogic::formats {

/// Writes the events' notes into their measures, at sounding pitch and with their touch. Throws `FileError`.
void writeMeiNotes(const XmlFile& origin, MeiContent& content, Notation& notation);

} // namespace agogic::formats
