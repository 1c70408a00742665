#pragma once

#include "core/formats/audio/sound_reader.h"
#include "core/formats/labels/label_file.h"
#include "core/formats/midi/midi_file.h"
#include "core/formats/scores/match_file.h"
#include "core/formats/scores/musicxml_reader.h"
#include "core/formats/tables/discography.h"
#include "core/formats/tables/form_table.h"
#include "core/formats/tables/manifest.h"
#include "core/formats/tables/onset_table.h"
#include "core/formats/tables/table_columns.h"

#include <variant>
#include <vector>

namespace agogic::formats {

using InputFile =
    std::variant<MidiFile, OnsetTable, ScoreFile, MatchFile, SoundFile, Discography, MarksFile, Manifest, FormTable>;

/// The bytes of a file, or none for sound, which stays on the disk. Throws `FileError`.
[[nodiscard]] QByteArray readUnlessSound(const QString& path);

/// Reads any file but a project. Its kind comes from its content, never from its name. Throws `FileError`.
[[nodiscard]] InputFile readInput(const QString& path, const QByteArray& bytes, TableKind kind = TableKind::Any);

/// The sections that a file names: by their bars in a table, or by their times in the labels of Audacity or Sonic
/// Visualiser. Throws `FileError`.
[[nodiscard]] std::variant<FormTable, std::vector<Label>> readSections(const QString& path, const QByteArray& bytes);

} // namespace agogic::formats
