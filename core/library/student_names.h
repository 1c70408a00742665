#pragma once

#include "core/library/catalogue.h"

namespace agogic::library {

/// What the folders and the name of a file say about who played it.
struct StudentGuess {
    /// Set if they name one student beyond doubt.
    PersonId sure;
    /// The one student whom they may mean.
    PersonId likely;
    /// They name no student, but say "teacher" or "model".
    bool isModel = false;
    /// Its folder, which may be named after a new student.
    QString folder;
};

/// `origin` is as `ListedTake::origin`. The words of the piece's title name nobody.
[[nodiscard]] StudentGuess guessStudent(const Students& students, const QString& origin, const QString& pieceTitle);

/// A student's own takes, and those in the inbox that may be theirs by their names.
[[nodiscard]] std::vector<TakeId> takesHeldOf(const Catalogue& catalogue, PersonId student);

/// What to offer for a take that has no student: a known one, or else its folder's name. It may be empty.
[[nodiscard]] QString suggestedStudent(const Catalogue& catalogue, const ListedTake& take);

/// Why a take waits in the inbox, in a sentence or two.
[[nodiscard]] QString doubtText(const Catalogue& catalogue, const ListedTake& take);

} // namespace agogic::library
