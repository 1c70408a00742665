#pragma once

#include "core/formats/midi/midi_file.h"

namespace agogic::formats {

/// A digital piano in layer or split mode sends a key twice: on a second channel, at once or a moment later, and
/// perhaps in another octave. This leaves one note for each such key, and says so in the file's warnings. Voices that
/// were written in unison stay, and so do those that two hands played.
void mergeLayeredKeys(MidiFile& file);

} // namespace agogic::formats
