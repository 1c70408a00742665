#pragma once

#include "core/document/id.h"

#include <QDate>
#include <QStringList>

#include <map>
#include <vector>

namespace agogic::library {

struct ListedPiece {
    QString title;
    /// The name of its score's file; empty if it has none.
    QString scoreName;

    bool operator==(const ListedPiece&) const = default;
};

struct ListedTake {
    TakeId id;
    /// Null for a model take, and while it is not known.
    PersonId student;
    /// Null while it is not known.
    PieceId piece;
    /// The one that its notes come closest to, if that was too unsure to file it by.
    PieceId likelyPiece;
    /// The teacher's own, for all students.
    bool isModel = false;
    QDate date;
    /// Its file's name in the library, and the folders and the name that it came with.
    QString name;
    QString origin;
    /// The teacher's comments and own wordings, one to a line.
    QString remarks;

    [[nodiscard]] bool lacksStudent() const { return !student && !isModel; }
    [[nodiscard]] bool isInInbox() const { return lacksStudent() || !piece; }
    bool operator==(const ListedTake&) const = default;
};

using Students = std::map<PersonId, QString>;

/// What a library holds at one moment, without any music.
struct Catalogue {
    Students students;
    std::map<PieceId, ListedPiece> pieces;
    /// The oldest first.
    std::vector<ListedTake> takes;

    // These two are empty for an id that is null or unknown.
    [[nodiscard]] QString nameOf(PersonId student) const;
    [[nodiscard]] QString titleOf(PieceId piece) const;

    /// With a null piece, those whose piece is not known.
    [[nodiscard]] std::vector<TakeId> takesOf(PersonId student, PieceId piece) const;

    /// The takes that have each word of the text in their student's name, their piece, date, comments or file name.
    [[nodiscard]] std::vector<const ListedTake*> search(const QString& text) const;

    bool operator==(const Catalogue&) const = default;
};

/// In small letters and without accents, as names are compared.
[[nodiscard]] QString folded(const QString& text);

/// Whether each word of the search is in the text.
[[nodiscard]] bool matchesSearch(const QString& text, const QString& search);

} // namespace agogic::library
