#pragma once

#include "core/music/performance.h"
#include "core/music/timeline.h"

namespace agogic::versions {

/// General MIDI wood blocks.
constexpr std::uint8_t downbeatClick = 76;
constexpr std::uint8_t plainClick = 77;

/// A click for each onset: high and loud on a downbeat, soft between beats.
[[nodiscard]] Performance clicksOf(const Timeline& timeline);
/// On each whole beat instead, but not while the playing has broken off.
[[nodiscard]] Performance beatClicksOf(const Timeline& timeline);

} // namespace agogic::versions
