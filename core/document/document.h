#pragma once

#include "core/document/intentions.h"
#include "core/document/lesson.h"
#include "core/document/source.h"
#include "core/formats/tables/manifest.h"
#include "core/music/form.h"
#include <algorithm>
#include <optional>
#include <vector>

namespace agogic {
inline namespace document {

/// What the user has said about one take.
struct Annotations {
    Intentions intentions;
    Lesson lesson;
    /// It is kept out of comparisons.
    bool isExcluded = false;
    /// The user named its performer and year, so they are not guessed.
    bool isCredited = false;
    /// The user put it in its piece, so no import moves it.
    bool isMoved = false;
    formats::Fields fields;

    bool operator==(const Annotations&) const = default;
};

/// One performance: where it came from, what it belongs with, and what was said about it. What was played is derived
/// from this, as a `Recording`.
struct Take {
    TakeId id;
    FileId file;
    /// Its performer's name in a table, or empty.
    QString column;
    /// Null until the import has decided.
    PieceId piece;
    /// The score that it was last aligned to, or took its notes from.
    ScoreId score;
    PersonId performer;
    std::optional<int> year;
    Annotations annotations;
    /// Where it was last found in its file. That tells the takes of one lesson apart, whatever becomes of their scores.
    Excerpt excerpt;

    bool operator==(const Take&) const = default;
};

struct Piece {
    PieceId id;
    /// As the user named it. While this is empty, the piece is named after its files.
    QString title;
    /// Set if the user chose its score. A null id says that it has none.
    std::optional<ScoreId> chosenScore;
    /// A piece that it was kept apart from, because the evidence did not decide.
    PieceId resembles;
    Form form;

    bool operator==(const Piece&) const = default;
};

struct Person {
    PersonId id;
    QString name;

    bool operator==(const Person&) const = default;
};

/// The open files, what belongs together, and all that the user has said. It holds no results, and copies share the
/// contents of the files.
struct Document {
    std::vector<Source> sources;
    std::vector<Take> takes;
    std::vector<Piece> pieces;
    std::vector<Person> people;

    // Each of these gives null if there is no such thing.
    [[nodiscard]] const Source* find(FileId id) const { return lookUp(sources, id); }
    [[nodiscard]] const Source* find(ScoreId id) const;
    [[nodiscard]] const Take* find(TakeId id) const { return lookUp(takes, id); }
    [[nodiscard]] const Piece* find(PieceId id) const { return lookUp(pieces, id); }
    [[nodiscard]] const Person* find(PersonId id) const { return lookUp(people, id); }

    // These throw `NoLongerOpen` if there is none.
    [[nodiscard]] Source& at(FileId id);
    [[nodiscard]] Take& at(TakeId id);
    [[nodiscard]] Piece& at(PieceId id);

    /// The take in that column of a file. It is added if need be.
    Take& takeIn(FileId file, const QString& column);

    /// The person of that name. They are added if need be, with the id that the name has in every document.
    [[nodiscard]] PersonId personNamed(const QString& name);

    /// Says, on the user's word, who played a take and when.
    void credit(TakeId take, const formats::Credit& given);

    /// Removes a file, its takes and the links to it.
    void close(FileId id);

    /// Removes the pieces and people that no take refers to.
    void prune();

    /// Whether the user has corrected the file, or said anything about one of its takes.
    [[nodiscard]] bool isCorrected(const Source& source) const;

    bool operator==(const Document&) const = default;

private:
    template <class Thing, class ThingId>
    static const Thing* lookUp(const std::vector<Thing>& things, ThingId id) {
        const auto found = std::ranges::find(things, id, &Thing::id);
        return found == things.end() ? nullptr : &*found;
    }
};

/// An edit was meant for something that has been closed meanwhile.
struct NoLongerOpen : std::exception {};

} // namespace document
} // namespace agogic
