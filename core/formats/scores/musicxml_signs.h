#pragma once

#include "core/music/notation.h"

#include <pugixml.hpp>

// The signs of MusicXML that say where to go.
namespace agogic::formats {

/// Reads a measure's bar lines. `openEndings` are those of a bracket that is still open, from one measure to the next.
void readBarlines(pugi::xml_node measure, NavigationSigns& signs, std::vector<int>& openEndings);

/// From a `direction` or a `sound`. Many scores give a jump only in words.
void readJumps(pugi::xml_node node, NavigationSigns& signs);

/// Many scores mark the way to the coda with the coda's own sign. Call it once all measures are read.
void resolveCodaSigns(Notation& notation);

} // namespace agogic::formats
