#pragma once

#include "core/formats/midi/midi_file.h"
#include "core/music/timeline.h"

namespace agogic::align {

enum class MidiTiming {
    Live,        ///< The grid has nothing to do with the music.
    OnGrid,      ///< The notes sit on the grid, so all timing is in the tempo map.
    BeatsMapped, ///< The notes are as played, and a tempo map puts the beats among them.
};

[[nodiscard]] MidiTiming judgeTiming(const formats::MidiFile& file);

/// The file's grid as a timeline. Only for a file that is not `Live`.
[[nodiscard]] Timeline timelineOfGrid(const formats::MidiFile& file, const MeterChoice& choice);

} // namespace agogic::align
