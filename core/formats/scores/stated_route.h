#pragma once

#include "core/music/notation.h"

namespace agogic::formats {

/// The order in which a file says that some of its measures are played: an expansion list.
struct StatedRoute {
    /// The measures that it speaks of.
    std::size_t first = 0;
    std::size_t end = 0;
    /// Empty if the list names something that is not there.
    Route route;
};

/// Gives the measures the repeats, endings and jumps that lead along the route, where it says more than their own
/// signs do. False, with nothing changed, if no signs can say it.
[[nodiscard]] bool followStatedRoute(Notation& notation, const StatedRoute& stated);

} // namespace agogic::formats
