#pragma once

#include "core/formats/scores/slurs.h"

#include <pugixml.hpp>

namespace agogic::formats {

/// Follows the slurs and dots of one part, note by note.
class TouchReader {
public:
    [[nodiscard]] Touch read(pugi::xml_node note);

private:
    Slurs slurs_;
    /// The signs of a chord are written on its first note.
    Touch ofChord_ = Touch::Plain;
};

[[nodiscard]] bool isRolled(pugi::xml_node note);

} // namespace agogic::formats
