#pragma once

#include <QStringList>

namespace agogic::formats {

/// Without the dot: those of recordings that someone played, of scores with notation, and of all that can be opened.
[[nodiscard]] const QStringList& takeSuffixes();
[[nodiscard]] const QStringList& scoreSuffixes();
[[nodiscard]] const QStringList& inputSuffixes();

/// Adds the suffix unless the name ends in that of a file which can be opened or exported. So "Op. 68 No. 3" gets it.
[[nodiscard]] QString withSuffix(const QString& path, const QString& suffix);

/// The files in a folder and below it that may be opened, in order of path. It passes over hidden files, projects, the
/// results of a batch, a match file that has its MIDI take beside it, and a MuseScore file that has its MusicXML
/// beside it. Throws `FileError` if there is none.
[[nodiscard]] QStringList filesInFolder(const QString& folder);

/// The file by which the results of a batch are known.
constexpr auto batchRecordName = "agogic-run.json";

} // namespace agogic::formats
