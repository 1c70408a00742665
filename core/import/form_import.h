#pragma once

#include "core/import/collection.h"
#include "core/music/form.h"

#include <QString>

namespace agogic::importing {

// Each of these throws `FileError`.

/// A section from each rehearsal mark of the recording's score to the next.
[[nodiscard]] Form formOfRehearsalMarks(const Recording& recording);

/// From a table, the sections of the piece of that title; or from labels, which are on the recording's clock.
[[nodiscard]] Form formInFile(const QString& path, const Recording& recording, const QString& pieceTitle);

/// Gives the pieces that a table names their forms. A table that names none is for the only piece, or for the only
/// one that has its files in the table's folder.
void followFormTable(const Source& table, Collection& collection);

/// In the document, and in the recordings that were made from it.
void setForm(Collection& collection, PieceId piece, const Form& form);

} // namespace agogic::importing
