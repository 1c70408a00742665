#pragma once

#include "core/formats/scores/form_signs.h"

#include <pugixml.hpp>

#include <vector>

// The signs of MusicXML that say where to go.
namespace agogic::formats {

/// Reads a measure's bar lines. `openEndings` are those of a bracket that is still open, from one measure to the next.
void readBarlines(pugi::xml_node measure, NavigationSigns& signs, FormSigns& form, std::vector<int>& openEndings);

/// From a `direction` or a `sound`. Many scores give a jump only in words.
void readJumps(pugi::xml_node node, NavigationSigns& signs, FormSigns& form);

} // namespace agogic::formats
