#pragma once

#include "core/music/notation.h"

#include <pugixml.hpp>

#include <map>

namespace agogic::formats {

/// Follows the slurs and dots of one part, note by note.
class TouchReader {
public:
    [[nodiscard]] Touch read(pugi::xml_node note);

private:
    struct Slur {
        int voice = 1;
        int notes = 0;
    };

    /// By their number.
    std::map<int, Slur> open_;
    /// The signs of a chord are written on its first note.
    Touch ofChord_ = Touch::Plain;
};

[[nodiscard]] bool isRolled(pugi::xml_node note);

} // namespace agogic::formats
