#pragma once

#include "core/music/performance.h"

namespace agogic {
inline namespace music {

/// A performance as the messages that play it. At one instant, releases come first, then controls, then new notes,
/// so that a repeated note is not cut off by its forerunner.
[[nodiscard]] std::vector<TimedMessage> messagesInOrder(const Performance& performance);

} // namespace music
} // namespace agogic
