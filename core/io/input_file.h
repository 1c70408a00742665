#pragma once

#include "core/io/midi_file.h"
#include "core/io/musicxml_reader.h"
#include "core/io/onset_table.h"
#include "core/io/table_columns.h"

#include <variant>

namespace agogic {

using InputFile = std::variant<MidiFile, OnsetTable, ScoreFile>;

/// Reads any file that Agogic opens. Its kind comes from its content, never from its name. Throws `FileError`.
[[nodiscard]] InputFile readInputFile(const QString& path, TableKind kind = TableKind::Any);

} // namespace agogic
