#include "core/library/library.h"

#include "core/document/project/source_json.h"
#include "core/document/project/take_json.h"
#include "core/formats/files/file_access.h"
#include "core/import/file_names.h"
#include "core/library/free_name.h"
#include "core/library/json_merge.h"
#include "core/library/schema.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLockFile>

namespace agogic::library {
namespace {

QString pathToOpen(const Location& location, Library::IfMissing ifMissing) {
    if (!QFile::exists(location.databasePath()) && ifMissing == Library::IfMissing::StayEmpty)
        return ":memory:";
    if (!QFile::exists(location.folder)) {
        formats::makeFolder(location.folder);
        QFile::setPermissions(location.folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    return location.databasePath();
}

QString textOfJson(const QJsonObject& json) {
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QString textOfJson(const QJsonArray& json) {
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonArray listOfText(const QString& text) {
    return QJsonDocument::fromJson(text.toUtf8()).array();
}

QJsonObject jsonOfText(const QString& text) {
    return QJsonDocument::fromJson(text.toUtf8()).object();
}

/// Without the links, which the tables hold or the import finds.
QJsonObject storedJson(const Take& take) {
    Take bare{.id = take.id, .file = take.file, .annotations = take.annotations, .excerpt = take.excerpt};
    bare.annotations.isCredited = bare.annotations.isMoved = false;
    return jsonOfTake(bare);
}

QJsonObject storedJson(const Source& source) {
    Source bare{{{}, SourceRole::Detect, source.meter, {}, source.corrections, source.fileDate}};
    bare.id = source.id;
    bare.scoreId = source.scoreId;
    bare.isNew = false;
    return jsonOfSource(bare);
}

QString remarksOf(const Lesson& lesson) {
    QStringList lines;
    for (const Comment& comment : lesson.comments)
        lines << comment.text;
    for (const FindingEdit& edit : lesson.findingEdits)
        lines << edit.wording << edit.advice.value_or(QString());
    lines.removeAll(QString());
    return lines.join(u'\n');
}

/// Names in the library are distinct, or the lists of recordings would tell them apart by its folders.
QString freeName(Database& database, const QString& wanted) {
    constexpr int longestStem = 70;
    const QFileInfo file(formats::asFileName(wanted));
    const QString stem = file.completeBaseName().left(longestStem);
    const QString suffix = file.suffix().isEmpty() ? QString() : u'.' + file.suffix();
    return firstFreeName(stem, suffix, [&](const QString& name) {
        return !database.text("SELECT 1 FROM files WHERE name = ?", {name}).isEmpty();
    });
}

/// `sql` gives ids and names.
template <class ThingId>
ThingId idNamed(Database& database, const QString& sql, const QString& name) {
    if (name.simplified().isEmpty())
        throw FileError(database.path(), Text::tr("a name must not be empty."));
    const QString wanted = folded(name.simplified());
    for (Rows rows = database.select(sql); rows.next();) {
        if (folded(rows.text(1)) == wanted)
            return rows.id<ThingId>(0);
    }
    return {};
}

FileError noLongerHeld(const Database& database) {
    return {database.path(), Text::tr("that take is no longer in the library.")};
}

FileError nameIsTaken(const Database& database, const QString& name) {
    return {database.path(), Text::tr("the library has “%1” already.").arg(name)};
}

} // namespace

Library::Library(Location location, IfMissing ifMissing)
    : location_(std::move(location)), database_(pathToOpen(location_, ifMissing)) {
    migrate(database_);
    try {
        finishErasing();
    } catch (const LibraryError&) {
        // A full disk must not keep the library shut. It stays noted, and is tried again next time.
        return;
    }
}

Students Library::students() {
    Students all;
    for (Rows rows = database_.select("SELECT id, name FROM students"); rows.next();)
        all[rows.id<PersonId>(0)] = rows.text(1);
    return all;
}

Catalogue Library::catalogue() {
    const Transaction reading(database_, Database::Access::Read);
    Catalogue all{students(), {}, {}};
    for (Rows rows = database_.select("SELECT pieces.id, title, name FROM pieces LEFT JOIN files ON files.id = score");
         rows.next();)
        all.pieces[rows.id<PieceId>(0)] = {rows.text(1), rows.text(2)};
    for (Rows rows =
             database_.select("SELECT takes.id, student, piece, likely_piece, role = 'model', date, name, origin, "
                              "remarks FROM takes JOIN files ON files.id = file ORDER BY takes.rowid");
         rows.next();)
        all.takes.push_back({rows.id<TakeId>(0), rows.id<PersonId>(1), rows.id<PieceId>(2), rows.id<PieceId>(3),
                             rows.number(4) != 0, QDate::fromString(rows.text(5), Qt::ISODate), rows.text(6),
                             rows.text(7), rows.text(8)});
    std::ranges::stable_sort(all.takes, {}, &ListedTake::date);
    return all;
}

Source Library::sourceOf(FileId file) {
    Rows row = database_.select("SELECT json, name, role, sha256, files.bytes, contents.bytes FROM files "
                                "LEFT JOIN contents ON file = id WHERE id = ?",
                                {file});
    if (!row.next())
        throw noLongerHeld(database_);
    Source source = sourceOfJson(JsonReader(database_.path()), jsonOfText(row.text(0)), true);
    source.id = file;
    source.role = row.text(2) == u"take" ? SourceRole::Detect : SourceRole::Score;
    source.bytes = row.bytes(5);
    source.digest = {row.text(3).toLatin1(), row.number(4), {}};
    // As in a project, a file that the database holds has a path that leads nowhere.
    source.path = source.bytes.isEmpty() ? location_.soundPath(file, row.text(1))
                                         : location_.folder + "/files/" + formats::asFileName(row.text(1));
    try {
        source.content = readSource(source, source.bytes).content;
    } catch (const FileError& error) {
        source.fault = error.message();
    }
    return source;
}

void Library::addTakeTo(Document& document, TakeId id) {
    Rows row = database_.select("SELECT takes.json, file, piece, title, score, student, students.name, form FROM takes "
                                "JOIN files ON files.id = file LEFT JOIN pieces ON pieces.id = piece "
                                "LEFT JOIN students ON students.id = student WHERE takes.id = ?",
                                {id});
    if (!row.next())
        throw noLongerHeld(database_);
    Take take = takeOfJson(JsonReader(database_.path()), jsonOfText(row.text(0)));
    take.file = row.id<FileId>(1);
    take.piece = row.id<PieceId>(2);
    take.performer = row.id<PersonId>(5);
    take.annotations.isMoved = static_cast<bool>(take.piece);
    const auto score = row.id<FileId>(4);
    for (const FileId file : {take.file, score}) {
        if (file && document.find(file) == nullptr)
            document.sources.push_back(sourceOf(file));
    }
    if (score)
        take.score = document.at(score).scoreId;
    if (take.piece && document.find(take.piece) == nullptr)
        document.pieces.push_back({.id = take.piece,
                                   .title = row.text(3),
                                   .form = formOfJson(JsonReader(database_.path()), listOfText(row.text(7)))});
    if (take.performer && document.find(take.performer) == nullptr)
        document.people.push_back({take.performer, row.text(6)});
    if (document.at(take.file).role == SourceRole::Score)
        take.performer = document.personNamed(Text::tr("Teacher"));
    take.annotations.isCredited = static_cast<bool>(take.performer);
    document.takes.push_back(std::move(take));
}

Document Library::documentOf(std::span<const TakeId> takes) {
    const Transaction reading(database_, Database::Access::Read);
    Document document;
    for (const TakeId take : takes)
        addTakeTo(document, take);
    for (const Piece& piece : std::vector(document.pieces)) {
        for (Rows rows = database_.select("SELECT takes.id FROM takes JOIN files ON files.id = file "
                                          "WHERE piece = ? AND role = 'model' ORDER BY date",
                                          {piece.id});
             rows.next();) {
            if (document.find(rows.id<TakeId>(0)) == nullptr)
                addTakeTo(document, rows.id<TakeId>(0));
        }
    }
    return document;
}

Take Library::changeTake(TakeId id, const std::function<QJsonObject(const QJsonObject&)>& change) {
    const QString stored = database_.text("SELECT json FROM takes WHERE id = ?", {id});
    if (stored.isEmpty())
        throw noLongerHeld(database_);
    const QJsonObject json = change(jsonOfText(stored));
    // Reading it back shows that what is stored can be opened again.
    Take take = takeOfJson(JsonReader(database_.path()), json);
    const Lesson& lesson = take.annotations.lesson;
    database_.run("UPDATE takes SET json = ?, remarks = ?, date = coalesce(nullif(?, ''), date) WHERE id = ?",
                  {textOfJson(json), remarksOf(lesson), lesson.date.toString(Qt::ISODate), id});
    return take;
}

void Library::saveSource(const Source& before, const Source& after) {
    const QString stored = database_.text("SELECT json FROM files WHERE id = ?", {after.id});
    if (stored.isEmpty())
        throw noLongerHeld(database_);
    const QJsonObject json = merged(storedJson(before), storedJson(after), jsonOfText(stored)).toObject();
    std::ignore = sourceOfJson(JsonReader(database_.path()), json, true);
    database_.run("UPDATE files SET json = ? WHERE id = ?", {textOfJson(json), after.id});
}

void Library::saveForm(PieceId piece, const Form& before, const Form& after) {
    const QString stored = database_.text("SELECT form FROM pieces WHERE id = ?", {piece});
    if (stored.isEmpty())
        throw noLongerHeld(database_);
    const QJsonArray json = merged(jsonOfForm(before), jsonOfForm(after), listOfText(stored)).toArray();
    std::ignore = formOfJson(JsonReader(database_.path()), json);
    database_.run("UPDATE pieces SET form = ? WHERE id = ?", {textOfJson(json), piece});
}

void Library::save(Document& saved, const Document& now) {
    Document next = saved;
    // Most calls find nothing changed, and need no lock.
    std::optional<Transaction> transaction;
    const auto begin = [&] {
        if (!transaction)
            transaction.emplace(database_);
    };
    for (Source& source : next.sources) {
        if (const Source* edited = now.find(source.id);
            edited != nullptr && storedJson(*edited) != storedJson(source)) {
            begin();
            saveSource(source, *edited);
            source = *edited;
        }
    }
    for (Take& take : next.takes) {
        const Take* const edited = now.find(take.id);
        if (edited == nullptr || edited->annotations == take.annotations)
            continue;
        begin();
        const QJsonObject before = storedJson(take);
        take.annotations = edited->annotations;
        std::ignore = changeTake(
            take.id, [&](const QJsonObject& stored) { return merged(before, storedJson(take), stored).toObject(); });
    }
    for (Piece& piece : next.pieces) {
        const Piece* const edited = now.find(piece.id);
        if (edited != nullptr && !edited->title.isEmpty() && edited->title != piece.title) {
            begin();
            rename(piece.id, piece.title = edited->title);
        }
        if (edited != nullptr && edited->form != piece.form) {
            begin();
            saveForm(piece.id, std::exchange(piece.form, edited->form), edited->form);
        }
    }
    if (transaction)
        transaction->commit();
    saved = std::move(next);
}

PersonId Library::studentNamed(const QString& name) {
    Transaction transaction(database_);
    auto student = idNamed<PersonId>(database_, "SELECT id, name FROM students", name);
    if (!student) {
        student = PersonId::create();
        database_.run("INSERT INTO students (id, name) VALUES (?, ?)", {student, name.simplified()});
    }
    transaction.commit();
    return student;
}

PieceId Library::pieceTitled(const QString& title) {
    Transaction transaction(database_);
    auto piece = idNamed<PieceId>(database_, "SELECT id, title FROM pieces", title);
    if (!piece) {
        piece = PieceId::create();
        database_.run("INSERT INTO pieces (id, title) VALUES (?, ?)", {piece, title.simplified()});
    }
    transaction.commit();
    return piece;
}

void Library::rename(PersonId student, const QString& name) {
    Transaction transaction(database_);
    if (const auto other = idNamed<PersonId>(database_, "SELECT id, name FROM students", name);
        other && other != student)
        throw nameIsTaken(database_, name);
    database_.run("UPDATE students SET name = ? WHERE id = ?", {name.simplified(), student});
    transaction.commit();
}

void Library::rename(PieceId piece, const QString& title) {
    Transaction transaction(database_);
    if (const auto other = idNamed<PieceId>(database_, "SELECT id, title FROM pieces", title); other && other != piece)
        throw nameIsTaken(database_, title);
    database_.run("UPDATE pieces SET title = ? WHERE id = ?", {title.simplified(), piece});
    transaction.commit();
}

bool Library::holds(const formats::FileDigest& digest) {
    return !database_.text("SELECT 1 FROM files WHERE sha256 = ?", {QString::fromLatin1(digest.sha256)}).isEmpty();
}

void Library::insertFile(const Source& source, const QString& name, const QString& role, PersonId student,
                         const QString& origin) {
    database_.run("INSERT INTO files (id, sha256, bytes, name, role, student, origin, filed, json) "
                  "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                  {source.id, QString::fromLatin1(source.digest->sha256), source.digest->bytes, name, role, student,
                   origin, QDateTime::currentDateTimeUtc().toString(Qt::ISODate), textOfJson(storedJson(source))});
    if (!source.bytes.isEmpty())
        database_.run("INSERT INTO contents (file, bytes) VALUES (?, ?)", {source.id, source.bytes});
}

bool Library::add(const NewRecording& recording, const Monitor& monitor) {
    const Source& source = recording.source;
    const QString given = QFileInfo(source.path).fileName();
    const QString day = recording.takes.front().annotations.lesson.date.toString(Qt::ISODate);
    const QString wanted = importing::dateInName(given).isValid() ? given : day + u' ' + given;
    // Sound is in its place before any row speaks of it. What a kill leaves there is swept up by the next erasing.
    const std::unique_ptr<QLockFile> lock = source.bytes.isEmpty() ? location_.lockFolder() : nullptr;
    const QString copy = location_.soundPath(source.id, "arriving");
    if (lock && !holds(*source.digest))
        copySound(source.path, copy, *source.digest, monitor);

    Transaction transaction(database_);
    if (holds(*source.digest))
        return false;
    const QString name = freeName(database_, wanted);
    if (lock && !QFile::rename(copy, location_.soundPath(source.id, name)))
        throw FileError(location_.soundPath(source.id, name), Text::tr("it cannot be written."));
    insertFile(source, name, recording.isModel ? "model" : "take", recording.isModel ? PersonId() : recording.student,
               recording.origin);
    for (const Take& take : recording.takes)
        database_.run("INSERT INTO takes (id, file, piece, likely_piece, date, remarks, json) "
                      "VALUES (?, ?, ?, ?, ?, ?, ?)",
                      {take.id, source.id, take.piece, take.piece ? PieceId() : recording.likelyPiece,
                       take.annotations.lesson.date.toString(Qt::ISODate), remarksOf(take.annotations.lesson),
                       textOfJson(storedJson(take))});
    transaction.commit();
    return true;
}

bool Library::addScore(Source score, const QString& title) {
    Transaction transaction(database_);
    if (holds(*score.digest))
        return false;
    const PieceId piece = pieceTitled(title);
    if (const auto old = database_.id<FileId>("SELECT score FROM pieces WHERE id = ?", {piece})) {
        score.scoreId = sourceOf(old).scoreId;
        database_.run("DELETE FROM files WHERE id = ?", {old});
    }
    const QFileInfo file(score.path);
    insertFile(score, freeName(database_, title + u'.' + file.suffix()), "score", {}, file.fileName());
    database_.run("UPDATE pieces SET score = ? WHERE id = ?", {score.id, piece});
    transaction.commit();
    return true;
}

void Library::assign(std::span<const TakeId> takes, const Assignment& assignment) {
    Transaction transaction(database_);
    const PersonId student =
        assignment.student.isEmpty() || assignment.isModel ? PersonId() : studentNamed(assignment.student);
    const PieceId piece = assignment.piece.isEmpty() ? PieceId() : pieceTitled(assignment.piece);
    for (const TakeId id : takes) {
        const Take take = changeTake(id, [&](const QJsonObject& stored) {
            Take dated = takeOfJson(JsonReader(database_.path()), stored);
            dated.annotations.lesson.date = assignment.date;
            return assignment.date.isValid() ? storedJson(dated) : stored;
        });
        if (student || assignment.isModel)
            database_.run("UPDATE files SET student = ?, role = ? WHERE id = ?",
                          {student, QString(assignment.isModel ? "model" : "take"), take.file});
        if (piece)
            database_.run("UPDATE takes SET piece = ?, likely_piece = NULL WHERE id = ?", {piece, id});
    }
    transaction.commit();
}

QString Library::watchedFolder() {
    return database_.text("SELECT value FROM settings WHERE name = 'watched_folder'");
}

void Library::setWatchedFolder(const QString& folder) {
    database_.run("INSERT OR REPLACE INTO settings (name, value) VALUES ('watched_folder', ?)", {folder});
}

} // namespace agogic::library
