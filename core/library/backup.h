#pragma once

#include "core/library/library.h"

// Ways out of the library and back. Each throws `FileError`.
namespace agogic::library {

constexpr auto backupSuffix = "agogic-library";

/// Writes the whole library, with its sound, as one file. An older backup is replaced only once the new one is whole,
/// and any other file is not replaced. Gives a warning for each sound file that was missing.
QStringList backUp(Library& library, const QString& path, const Monitor& monitor = {});

/// Puts a backup in the place of all that the library holds, even if that is damaged. A backup that cannot be read to
/// its end changes nothing.
void restore(const Location& location, const QString& path, const Monitor& monitor = {});

/// Writes one project for each of a student's pieces into a folder, with the sound beside them. It replaces no file.
/// Gives the paths of the projects.
QStringList exportStudent(Library& library, PersonId student, const QString& folder, const Monitor& monitor = {});

} // namespace agogic::library
