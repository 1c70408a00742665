#pragma once

#include "core/formats/scores/mei/mei_staves.h"
#include "core/music/notation.h"

#include <vector>

// What an MEI file holds, between its layers being timed and its notes being written.
namespace agogic::formats {

/// A note, alone or in a chord.
struct MeiHead {
    pugi::xml_node node;
    /// Its pitch, `alter` and touch are yet to come.
    WrittenNote written;
    std::size_t step = 0;
    int octave = 4;
    /// From the key signature.
    int keyAlter = 0;
    int transposition = 0;
    /// The file names the note at which its tie ends.
    bool isTieClosed = false;
};

/// A note, a chord, a rest or a space.
struct MeiEvent {
    pugi::xml_node node;
    std::size_t measure = 0;
    int staff = 1;
    int voice = 1;
    double start = 0;
    double length = 0;
    bool isGrace = false;
    /// A repeat sign such as `mRpt` stands for it, so its ids belong to another event.
    bool isRepetition = false;
    /// The tuplet that it is in, of those that state no ratio, from 1.
    int looseTuplet = 0;
    std::vector<MeiHead> heads;
    /// The numbers of its slurs.
    std::vector<int> opens;
    std::vector<int> closes;
};

/// A slur, a dynamic or the like, which stands beside the staves and points into them.
struct MeiControl {
    pugi::xml_node node;
    std::size_t measure = 0;
    /// Their ranks. Empty if it names none.
    std::vector<int> staves;
};

/// An octave line, in quarter notes from the start of the file. A note at its end is still under it.
struct OctaveLine {
    double end = 0;
    int octaves = 0;
};

struct MeiContent {
    std::vector<MeiEvent> events;
    std::vector<MeiControl> controls;
    /// By staff and start.
    std::map<std::pair<int, double>, OctaveLine> octaveLines;
    /// Of each measure, in quarter notes from the start of the file.
    std::vector<double> measureStarts;

    [[nodiscard]] double timeOf(const MeiEvent& event) const { return measureStarts[event.measure] + event.start; }
};

} // namespace agogic::formats
