#pragma once

#include "core/engraving/musicxml_part.h"
#include "core/engraving/prepared_score.h"

namespace agogic::engraving {

/// As many as it declares or writes on.
[[nodiscard]] int stavesOf(const Part& part);

/// A partwise score of the measures from `first` up to `end`. It opens with the staves, clefs, keys and metre that
/// hold there.
[[nodiscard]] QByteArray excerptOf(pugi::xml_node partList, std::span<const Part> parts, std::size_t first,
                                   std::size_t end);

/// How many measures from the start have no slur or line that goes on to `end` or beyond.
[[nodiscard]] std::size_t measuresSettledBefore(std::span<const Part> parts, std::size_t end);

} // namespace agogic::engraving
