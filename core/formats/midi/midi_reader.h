#pragma once

#include "core/formats/midi/midi_file.h"

namespace agogic::formats {

[[nodiscard]] bool looksLikeMidi(const QByteArray& bytes);

/// Reads a Standard MIDI file of any type, bare or wrapped in RIFF. What a flaw leaves is kept, with a warning.
/// Throws `FileError`.
[[nodiscard]] MidiFile readMidi(const QString& path, const QByteArray& bytes);

} // namespace agogic::formats
