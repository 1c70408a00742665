#pragma once

#include "core/io/discography.h"
#include "core/io/label_file.h"
#include "core/io/match_file.h"
#include "core/io/midi_file.h"
#include "core/io/musicxml_reader.h"
#include "core/io/onset_table.h"
#include "core/io/sound_reader.h"
#include "core/io/table_columns.h"

#include <variant>

namespace agogic {

using InputFile = std::variant<MidiFile, OnsetTable, ScoreFile, MatchFile, SoundFile, Discography, MarksFile>;

/// The bytes of a file, or none for sound, which stays on the disk. Throws `FileError`.
[[nodiscard]] QByteArray readUnlessSound(const QString& path);

/// Reads any file but a project. Its kind comes from its content, never from its name. Throws `FileError`.
[[nodiscard]] InputFile readInput(const QString& path, const QByteArray& bytes, TableKind kind = TableKind::Any);

} // namespace agogic
