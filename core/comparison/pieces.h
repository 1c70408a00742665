#pragma once

#include "core/document/piece_groups.h"

namespace agogic::comparison {

/// The recordings that can be analysed, in groups that can be set side by side. That is one group for each piece,
/// unless some takes of a piece have no score and differ in length.
[[nodiscard]] std::vector<PieceGroup> comparableGroupsOf(std::span<const PieceGroup> pieces);

} // namespace agogic::comparison
