#pragma once

#include "core/document/document.h"
#include "core/library/catalogue.h"
#include "core/library/database.h"
#include "core/library/location.h"

#include <span>

namespace agogic::library {

/// What the user says of a take. A student or a piece that is not there is added, and what is empty is not changed.
struct Assignment {
    QString student;
    QString piece;
    bool isModel = false;
    QDate date;
};

/// A recording that is to be added, with one take for each piece that it holds.
struct NewRecording {
    /// It must have its digest.
    Source source;
    QString origin;
    /// Each with its date. A null piece is not known.
    std::vector<Take> takes;
    PieceId likelyPiece;
    PersonId student;
    bool isModel = false;
};

/// A teacher's students, pieces and takes. Each change is one transaction, so any number of programs may use a library
/// at once, and one that is killed leaves it whole. An object is for the thread that made it. All throws `FileError`.
class Library {
public:
    enum class IfMissing { StayEmpty, Create };

    explicit Library(Location location, IfMissing ifMissing = IfMissing::Create);

    [[nodiscard]] const Location& location() const { return location_; }
    [[nodiscard]] Database& database() { return database_; }
    [[nodiscard]] Catalogue catalogue();
    [[nodiscard]] Students students();

    /// These takes, in that order, with the scores and the model takes of their pieces.
    [[nodiscard]] Document documentOf(std::span<const TakeId> takes);
    /// With its content, or else the cause of its absence.
    [[nodiscard]] Source sourceOf(FileId file);

    /// Stores the corrections, annotations, titles and forms in which `now` differs from `saved`, and brings `saved` up
    /// to date. What another program has stored meanwhile is kept too.
    void save(Document& saved, const Document& now);

    /// They are added unless there is one of that name.
    PersonId studentNamed(const QString& name);
    PieceId pieceTitled(const QString& title);
    void rename(PersonId student, const QString& name);
    void rename(PieceId piece, const QString& title);

    [[nodiscard]] bool holds(const formats::FileDigest& digest);
    // These two give false, and change nothing, if the library holds the file already.
    bool add(const NewRecording& recording, const Monitor& monitor = {});
    /// It takes the place of the piece's score, and the corrections that were made against that still hold.
    bool addScore(Source score, const QString& title);

    /// A student is that of the whole file, and so of its other takes too.
    void assign(std::span<const TakeId> takes, const Assignment& assignment);

    // These leave nothing of what they remove: not in the database's free pages, the library's folder or the cache.
    void remove(std::span<const TakeId> takes);
    /// With all of `takesHeldOf`.
    void remove(PersonId student);
    /// With its score and its model takes. The students' takes of it go to the inbox.
    void remove(PieceId piece);

    /// Empty for none.
    [[nodiscard]] QString watchedFolder();
    void setWatchedFolder(const QString& folder);

    /// Call it within the transaction that removes rows, and `finishErasing` after that.
    static void beginErasing(Database& database);
    void finishErasing();

private:
    void insertFile(const Source& source, const QString& name, const QString& role, PersonId student,
                    const QString& origin);
    void addTakeTo(Document& document, TakeId id);
    void deleteTakes(std::span<const TakeId> takes);
    [[nodiscard]] Take changeTake(TakeId id, const std::function<QJsonObject(const QJsonObject&)>& change);
    void saveSource(const Source& before, const Source& after);
    void saveForm(PieceId piece, const Form& before, const Form& after);

    Location location_;
    Database database_;
};

} // namespace agogic::library
