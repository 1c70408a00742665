#pragma once

#include "core/music/performance.h"
#include "core/music/timeline.h"

#include <QByteArray>

namespace agogic::formats {

/// A type 0 Standard MIDI file on the performance's own clock. The timeline becomes its tempo map and bar lines, so
/// that sequencers and Agogic itself find the beats. With no timeline, or one that MIDI cannot state, the grid is
/// a plain 120 beats a minute.
[[nodiscard]] QByteArray midiFileBytes(const Performance& performance, const Timeline* timeline);

} // namespace agogic::formats
