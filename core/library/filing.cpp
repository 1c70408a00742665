#include "core/library/filing.h"

#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/formats/midi/midi_reader.h"
#include "core/import/file_names.h"
#include "core/library/free_name.h"
#include "core/library/piece_finder.h"
#include "core/library/student_names.h"

#include <QDir>

#include <numeric>

namespace agogic::library {
namespace {

QString titleOfScore(const QString& path) {
    const QFileInfo file(path);
    const bool isUnnamed = file.completeBaseName().compare(u"score", Qt::CaseInsensitive) == 0;
    const QString title =
        (isUnnamed ? file.absoluteDir().dirName() : file.completeBaseName()).replace(u'_', u' ').simplified();
    return title.isEmpty() ? file.fileName() : title;
}

/// The date in its name, else in the nearest folder's, else that of the file.
QDate dayOf(const Source& source, const QString& origin) {
    for (QStringList parts = origin.split(u'/'); !parts.isEmpty();) {
        if (const QDate named = importing::dateInName(parts.takeLast()); named.isValid())
            return named;
    }
    return source.fileDate.isValid() ? source.fileDate : QDate::currentDate();
}

/// Scores with notation come first, then MIDI files that are written and not played, and then recordings.
int turnOf(const Arrival& arrival) {
    if (formats::isSoundFile(arrival.path))
        return 2;
    if (!formats::looksLikeMidi(formats::startOfFile(arrival.path)))
        return 0;
    try {
        return readSource({arrival.path}, formats::readWholeFile(arrival.path)).isPerformance() ? 2 : 1;
    } catch (const FileError&) {
        return 2;
    }
}

bool holdsNotation(const Arrival& arrival) {
    try {
        return readSource({arrival.path}, formats::readUnlessSound(arrival.path)).score() != nullptr;
    } catch (const FileError&) {
        return false;
    }
}

void refuseUnlessMusic(const Source& source) {
    if (source.manifest() != nullptr)
        throw FileError(
            source.path,
            Text::tr("it is a manifest, which only lists recordings. Add the recordings and their scores themselves."));
    if (source.forms() != nullptr)
        throw FileError(source.path,
                        Text::tr("it is a table of sections, and the library holds no tables. Sections that you name "
                                 "while a student's piece is open are kept with that piece."));
    if (source.score() == nullptr && source.midi() == nullptr && source.sound() == nullptr)
        throw FileError(source.path, Text::tr("the library holds only scores, MIDI takes, audio and videos."));
}

class Filer {
public:
    Filer(Library& library, const Assignment& given) : library_(library), given_(given), finder_(library) {}

    Filed file(const Arrival& arrival, const Monitor& monitor) {
        try {
            const QByteArray bytes = formats::readUnlessSound(arrival.path);
            const formats::FileDigest digest = bytes.isEmpty()
                                                   ? formats::digestOfFile(arrival.path, monitor.withListener({}))
                                                   : formats::FileDigest{formats::sha256Of(bytes), bytes.size(), {}};
            if (library_.holds(digest))
                return {arrival.path, Filed::Result::Known};
            Source source = readSource({arrival.path}, bytes);
            refuseUnlessMusic(source);
            source.digest = digest;
            // Another program may be adding scores too.
            finder_.refresh();
            return isScore(source, arrival) ? fileScore(std::move(source)) : fileTake(source, arrival.origin, monitor);
        } catch (const LibraryError&) {
            throw;
        } catch (const FileError& error) {
            return {.path = arrival.path, .refusal = error.message()};
        }
    }

    /// For the takes that were waiting for a score before these files came.
    void tryInboxAgain(std::vector<Filed>& filed, const Monitor& monitor) {
        const Catalogue catalogue = library_.catalogue();
        for (const ListedTake& take : catalogue.takes) {
            const auto isIt = [&](const Filed& each) { return std::ranges::count(each.takes, take.id) > 0; };
            if (take.piece || std::ranges::any_of(filed, isIt))
                continue;
            const PieceId piece = findAgain(take, monitor);
            if (const auto score = std::ranges::find(filed, piece, &Filed::piece);
                piece && score != filed.end() && !take.lacksStudent())
                ++score->released;
        }
    }

private:
    /// Gives its piece, if that is now sure.
    PieceId findAgain(const ListedTake& take, const Monitor& monitor) {
        try {
            const Document alone = library_.documentOf({&take.id, 1});
            const std::vector<FoundPiece> found = finder_.find(alone.sources.front(), monitor);
            if (found.empty())
                return {};
            library_.database().run(QStringLiteral("UPDATE takes SET %1 = ? WHERE id = ? AND piece IS NULL")
                                        .arg(found.front().isSure ? "piece" : "likely_piece"),
                                    {found.front().piece, take.id});
            return found.front().isSure ? found.front().piece : PieceId();
        } catch (const LibraryError&) {
            throw;
        } catch (const FileError&) {
            // Its sound has gone missing, or it has been removed meanwhile.
            return {};
        }
    }
    /// A MIDI file in strict time is a score, unless it is somebody's: then it is a take that was quantised.
    [[nodiscard]] bool isScore(Source& source, const Arrival& arrival) {
        if (source.score() != nullptr || source.isPerformance())
            return source.score() != nullptr;
        if (QFileInfo(source.path).completeBaseName().contains(u"score", Qt::CaseInsensitive))
            return true;
        return given_.student.isEmpty() && !guessStudent(library_.students(), arrival.origin, {}).sure;
    }

    Filed fileScore(Source score) {
        score.role = SourceRole::Score;
        QString title = given_.piece;
        if (title.isEmpty()) {
            if (const PieceId same = finder_.pieceWithNotesOf(score))
                return {.path = score.path, .result = Filed::Result::Known, .piece = same};
        }
        Transaction transaction(library_.database());
        if (title.isEmpty())
            title = freeTitle(titleOfScore(score.path));
        if (!library_.addScore(score, title))
            return {score.path, Filed::Result::Known};
        const PieceId piece = library_.pieceTitled(title);
        transaction.commit();
        finder_.refresh();
        return {.path = score.path, .result = Filed::Result::Score, .piece = piece};
    }

    /// A piece of that title which has no score yet is the one meant.
    [[nodiscard]] QString freeTitle(const QString& wanted) {
        QStringList taken;
        for (Rows rows = library_.database().select("SELECT title FROM pieces WHERE score IS NOT NULL"); rows.next();)
            taken << folded(rows.text(0));
        return firstFreeName(wanted, {}, [&](const QString& title) { return taken.contains(folded(title)); });
    }

    Filed fileTake(const Source& source, const QString& origin, const Monitor& monitor) {
        NewRecording recording{source, origin};
        const std::vector<FoundPiece> found =
            given_.piece.isEmpty() ? finder_.find(source, monitor) : std::vector<FoundPiece>();
        const auto addTake = [&](PieceId piece, const Excerpt& excerpt) {
            Take& take = recording.takes.emplace_back(
                Take{.id = TakeId::create(), .file = source.id, .piece = piece, .excerpt = excerpt});
            take.annotations.lesson.date = given_.date.isValid() ? given_.date : dayOf(source, origin);
        };
        for (const FoundPiece& each : found) {
            if (found.front().isSure && each.isSure)
                addTake(each.piece, each.excerpt);
        }
        if (recording.takes.empty())
            addTake(given_.piece.isEmpty() ? PieceId() : library_.pieceTitled(given_.piece), {});
        recording.likelyPiece = found.empty() ? PieceId() : found.front().piece;

        const PieceId piece = recording.takes.front().piece;
        const StudentGuess guess = guessStudent(
            library_.students(), origin, library_.database().text("SELECT title FROM pieces WHERE id = ?", {piece}));
        recording.isModel = given_.isModel || (given_.student.isEmpty() && guess.isModel);
        if (!recording.isModel)
            recording.student = given_.student.isEmpty() ? guess.sure : library_.studentNamed(given_.student);
        if (!library_.add(recording, monitor))
            return {source.path, Filed::Result::Known};
        Filed filed{source.path,
                    piece && (recording.student || recording.isModel) ? Filed::Result::Take : Filed::Result::Inbox};
        std::ranges::transform(recording.takes, std::back_inserter(filed.takes), &Take::id);
        return filed;
    }

    Library& library_;
    const Assignment& given_;
    PieceFinder finder_;
};

} // namespace

std::vector<Arrival> arrivalsOf(const QStringList& paths) {
    std::vector<Arrival> arrivals;
    for (const QString& path : paths) {
        const QFileInfo given(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
        if (!given.isDir()) {
            // The home folder bears the teacher's name.
            const bool isAtHome = given.dir() == QDir::home();
            arrivals.push_back({path, (isAtHome ? QString() : given.dir().dirName() + u'/') + given.fileName()});
            continue;
        }
        for (const QString& file : formats::filesInFolder(path)) {
            const QString suffix = QFileInfo(file).suffix().toLower();
            if (formats::scoreSuffixes().contains(suffix) ||
                (formats::takeSuffixes().contains(suffix) && suffix != u"match"))
                arrivals.push_back({file, given.dir().relativeFilePath(QFileInfo(file).absoluteFilePath())});
        }
    }
    return arrivals;
}

std::vector<Filed> fileAll(Library& library, std::span<const Arrival> arrivals, const Assignment& given,
                           const Monitor& monitor) {
    std::vector<int> turns(arrivals.size());
    // Telling a turn takes as long as reading the file.
    if (arrivals.size() > 1)
        std::ranges::transform(arrivals, turns.begin(), turnOf);
    if (!given.piece.isEmpty() && std::ranges::count(turns, 0) > 1 &&
        std::ranges::count_if(arrivals, holdsNotation) > 1)
        throw FileError(given.piece, Text::tr("a piece has one score, and there are several among the files."));
    std::vector<std::size_t> order(arrivals.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return turns[index]; });

    Filer filer(library, given);
    std::vector<Filed> filed;
    for (const std::size_t index : order) {
        const double share = 1.0 / static_cast<double>(arrivals.size());
        const double done = share * static_cast<double>(filed.size());
        monitor.report(done);
        filed.push_back(filer.file(arrivals[index], monitor.forPart(done, done + share)));
    }
    if (std::ranges::count(filed, Filed::Result::Score, &Filed::result) > 0)
        filer.tryInboxAgain(filed, monitor.withListener({}));
    if (!given.student.isEmpty())
        matchInboxToStudents(library);
    return filed;
}

void matchInboxToStudents(Library& library) {
    Transaction transaction(library.database());
    const Catalogue catalogue = library.catalogue();
    for (const ListedTake& take : catalogue.takes) {
        if (!take.lacksStudent())
            continue;
        if (const PersonId student = guessStudent(catalogue.students, take.origin, catalogue.titleOf(take.piece)).sure)
            library.assign({&take.id, 1}, {catalogue.nameOf(student)});
    }
    transaction.commit();
}

QString filingText(std::span<const Filed> filed) {
    using enum Filed::Result;
    QStringList sentences;
    for (const auto& [result, text] : {std::pair(Score, Text::tr("Scores added: %1.")),
                                       {Take, Text::tr("Recordings filed: %1.")},
                                       {Inbox, Text::tr("Put in the inbox: %1.")},
                                       {Known, Text::tr("In the library already: %1.")},
                                       {Refused, Text::tr("Not filed: %1.")}}) {
        if (const auto count = std::ranges::count(filed, result, &Filed::result); count > 0)
            sentences << text.arg(count);
    }
    int released = 0;
    for (const Filed& each : filed)
        released += each.released;
    if (released > 0)
        sentences << Text::tr("Filed from the inbox: %1.").arg(released);
    return sentences.isEmpty() ? Text::tr("There are no scores or recordings among these files.")
                               : sentences.join(u' ');
}

} // namespace agogic::library
