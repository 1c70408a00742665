#pragma once

#include "core/library/library.h"

// Each of these throws `LibraryError`. What it had filed until then stays filed.
namespace agogic::library {

/// A file that is handed to the library.
struct Arrival {
    QString path;
    /// Its name with the folders that may say whose it is: those from the one that was handed over, or else its own.
    QString origin;
};

/// What became of it.
struct Filed {
    enum class Result { Score, Take, Inbox, Known, Refused };

    QString path;
    Result result = Result::Refused;
    std::vector<TakeId> takes;
    /// Of a score, or that a score has the notes of.
    PieceId piece;
    /// It names the file and the cause.
    QString refusal;
    /// Of a score: how many takes had been waiting for it, and have now left the inbox.
    int released = 0;
};

/// The files themselves, and the scores and recordings in the folders and below them. Throws `FileError`.
[[nodiscard]] std::vector<Arrival> arrivalsOf(const QStringList& paths);

/// Copies files into the library, the scores first. A take finds its piece from its notes and its student from its
/// origin, unless `given` says them. What is unsure waits in the inbox, and is tried again when scores are added.
std::vector<Filed> fileAll(Library& library, std::span<const Arrival> arrivals, const Assignment& given = {},
                           const Monitor& monitor = {});

/// Files the takes in the inbox whose origins name a student who has been added since.
void matchInboxToStudents(Library& library);

/// "Recordings filed: 12. Put in the inbox: 2."
[[nodiscard]] QString filingText(std::span<const Filed> filed);

} // namespace agogic::library
