#include "app/cli/library_command.h"

#include "app/cli/library_listing.h"
#include "app/options/language.h"
#include "core/formats/files/file_access.h"
#include "core/library/backup.h"
#include "core/library/filing.h"
#include "core/library/student_names.h"

#include <QJsonDocument>
#include <QTemporaryDir>

#include <limits>
#include <set>

namespace agogic::app {
namespace {

using library::Library;

struct LibraryCall {
    const QCommandLineParser& parser;
    /// Those after the verb.
    QStringList words;
    library::Location location;

    [[nodiscard]] Library open() const { return Library(location, Library::IfMissing::StayEmpty); }
    [[nodiscard]] library::Assignment assignment() const {
        const QDate date = QDate::fromString(parser.value("date"), Qt::ISODate);
        if (parser.isSet("date") && !date.isValid())
            throw UsageError(Text::tr("--date takes a day such as 2026-12-24, not “%1”.").arg(parser.value("date")));
        if (parser.isSet("student") && parser.isSet("model"))
            throw UsageError(Text::tr("--%1 does not go with “%2”.").arg("student", "--model"));
        return {parser.value("student").simplified(), parser.value("piece").simplified(), parser.isSet("model"), date};
    }
    /// Throws `UsageError` unless exactly one of them is given.
    [[nodiscard]] QString oneOptionOf(const QStringList& options) const {
        QStringList given = options;
        given.removeIf([this](const QString& option) { return !parser.isSet(option); });
        if (given.size() != 1)
            throw UsageError(Text::tr("Give one of these: %1.").arg("--" + options.join(u", --")));
        return given.front();
    }
    void needConsent(const QString& consequence) const {
        if (!parser.isSet("yes"))
            throw UsageError(consequence + u' ' + Text::tr("Add --yes to go ahead."));
    }
};

struct LibraryAnswer {
    QJsonObject json;
    QString text;
    /// They go to standard error.
    QStringList faults;
    bool hasFailed = false;
};

LibraryAnswer answerWithTakes(const library::Catalogue& catalogue,
                              const std::function<bool(const library::ListedTake&)>& isWanted, const QString& ifNone,
                              const QString& search = {}) {
    std::vector<const library::ListedTake*> takes = catalogue.search(search);
    std::erase_if(takes, [&](const library::ListedTake* take) { return !isWanted(*take); });
    return {{{"takes", listedTakesJson(catalogue, takes)}},
            takes.empty() && !ifNone.isEmpty() ? ifNone + u'\n' : listedTakeLines(catalogue, takes)};
}

LibraryAnswer listLibrary(const LibraryCall& call) {
    const library::Catalogue catalogue = call.open().catalogue();
    if (call.words.isEmpty())
        return call.parser.isSet("json") ? LibraryAnswer{overviewJson(catalogue)}
                                         : LibraryAnswer{{}, overviewLines(catalogue)};
    const PersonId student = studentCalled(catalogue, call.words.front(), NameMatch::WholeOrPart);
    return answerWithTakes(
        catalogue, [&](const library::ListedTake& take) { return take.student == student; },
        Text::tr("This student has no takes yet."));
}

LibraryAnswer listInbox(const LibraryCall& call) {
    return answerWithTakes(call.open().catalogue(), &library::ListedTake::isInInbox, Text::tr("The inbox is empty."));
}

LibraryAnswer searchLibrary(const LibraryCall& call) {
    return answerWithTakes(
        call.open().catalogue(), [](const library::ListedTake&) { return true; }, Text::tr("No take was found."),
        call.words.join(u' '));
}

LibraryAnswer addStudents(const LibraryCall& call) {
    Library library(call.location);
    for (const QString& name : call.words)
        library.studentNamed(name);
    library::matchInboxToStudents(library);
    return listLibrary({call.parser, {}, call.location});
}

LibraryAnswer addFiles(const LibraryCall& call) {
    const library::Assignment given = call.assignment();
    const std::vector<library::Arrival> arrivals = library::arrivalsOf(call.words);
    Library library(call.location);
    const std::vector<library::Filed> filed = library::fileAll(library, arrivals, given);
    const library::Catalogue catalogue = library.catalogue();
    const QStringList results{"score", "take", "inbox", "known", "refused"};
    std::set<TakeId> added;
    QJsonArray files;
    QStringList faults;
    for (const library::Filed& each : filed) {
        added.insert(each.takes.begin(), each.takes.end());
        QJsonArray ids;
        std::ranges::transform(each.takes, std::back_inserter(ids), &TakeId::text);
        files.push_back(QJsonObject{{"file", each.path},
                                    {"result", results[static_cast<int>(each.result)]},
                                    {"takes", ids},
                                    {"piece", each.piece ? catalogue.titleOf(each.piece) : QJsonValue()},
                                    {"error", each.refusal.isEmpty() ? QJsonValue() : each.refusal}});
        if (!each.refusal.isEmpty())
            faults << each.refusal;
    }
    LibraryAnswer answer =
        answerWithTakes(catalogue, [&](const library::ListedTake& take) { return added.contains(take.id); }, {});
    answer.json.insert(u"files", files);
    answer.text += library::filingText(filed) + u'\n';
    answer.faults = faults;
    answer.hasFailed = faults.size() == std::ssize(filed) || (call.parser.isSet("strict") && !faults.isEmpty());
    return answer;
}

std::vector<TakeId> takesCalled(const library::Catalogue& catalogue, const QStringList& ids) {
    std::vector<TakeId> takes;
    for (const QString& id : ids)
        takes.push_back(takeCalled(catalogue, id));
    return takes;
}

LibraryAnswer assignTakes(const LibraryCall& call) {
    const library::Assignment given = call.assignment();
    if (given.student.isEmpty() && given.piece.isEmpty() && !given.isModel && !given.date.isValid())
        throw UsageError(Text::tr("Give one of these: %1.").arg("--student, --model, --piece, --date"));
    Library library = call.open();
    const std::vector<TakeId> takes = takesCalled(library.catalogue(), call.words);
    library.assign(takes, given);
    library::matchInboxToStudents(library);
    return answerWithTakes(library.catalogue(),
                           [&](const library::ListedTake& take) { return std::ranges::count(takes, take.id) > 0; }, {});
}

LibraryAnswer renameInLibrary(const LibraryCall& call) {
    const QString option = call.oneOptionOf({"student", "piece"});
    Library library = call.open();
    const QString old = call.parser.value(option);
    if (option == u"student")
        library.rename(studentCalled(library.catalogue(), old, NameMatch::Whole), call.words.front());
    else
        library.rename(pieceCalled(library.catalogue(), old, NameMatch::Whole), call.words.front());
    return listLibrary({call.parser, {}, call.location});
}

LibraryAnswer deleteFromLibrary(const LibraryCall& call) {
    const QString option = call.oneOptionOf({"student", "piece", "take"});
    if (option != u"take" && call.parser.values(option).size() > 1)
        throw UsageError(Text::tr("--%1 may be given only once.").arg(option));
    Library library = call.open();
    const library::Catalogue catalogue = library.catalogue();
    std::vector<TakeId> takes;
    if (option == u"student") {
        const PersonId student = studentCalled(catalogue, call.parser.value(option), NameMatch::Whole);
        takes = library::takesHeldOf(catalogue, student);
        call.needConsent(Text::tr("This deletes %1 for good, with all takes and comments. Takes: %2.")
                             .arg(catalogue.nameOf(student), QString::number(takes.size())));
        library.remove(student);
    } else if (option == u"piece") {
        const PieceId piece = pieceCalled(catalogue, call.parser.value(option), NameMatch::Whole);
        takes = catalogue.takesOf({}, piece);
        call.needConsent(Text::tr("This deletes the score and the model takes of “%1” for good. The students' takes of "
                                  "it go to the inbox.")
                             .arg(catalogue.titleOf(piece)));
        library.remove(piece);
    } else {
        takes = takesCalled(catalogue, call.parser.values(option));
        call.needConsent(Text::tr("This deletes takes and their comments for good. Takes: %1.").arg(takes.size()));
        library.remove(takes);
    }
    return {{{"deleted_takes", static_cast<qint64>(takes.size())}},
            Text::tr("Deleted. Takes that went with it: %1.").arg(takes.size()) + u'\n'};
}

LibraryAnswer backUpLibrary(const LibraryCall& call) {
    if (!QFile::exists(call.location.databasePath()))
        throw FileError(call.location.folder, Text::tr("there is no library here yet."));
    Library library = call.open();
    const QString& path = call.words.front();
    return {{{"output", path}}, Text::tr("Wrote %1.").arg(path) + u'\n', library::backUp(library, path)};
}

LibraryAnswer restoreLibrary(const LibraryCall& call) {
    if (QFile::exists(call.location.databasePath()))
        call.needConsent(Text::tr("The backup takes the place of all that the library holds now."));
    library::restore(call.location, call.words.front());
    return listLibrary({call.parser, {}, call.location});
}

LibraryAnswer exportFromLibrary(const LibraryCall& call) {
    if (call.parser.value("output").isEmpty())
        throw UsageError(Text::tr("%1 needs -o and a folder for its results.").arg("export"));
    Library library = call.open();
    const PersonId student = studentCalled(library.catalogue(), call.words.front(), NameMatch::WholeOrPart);
    const QStringList paths = library::exportStudent(library, student, call.parser.value("output"));
    LibraryAnswer answer{{{"projects", QJsonArray::fromStringList(paths)}}};
    for (const QString& path : paths)
        answer.text += Text::tr("Wrote %1.").arg(path) + u'\n';
    return answer;
}

struct LibraryVerb {
    QString name;
    /// Null for one that another command runs.
    LibraryAnswer (*run)(const LibraryCall&);
    QString usage;
    QString purpose;
    QStringList options;
    qsizetype fewestWords = 0;
    qsizetype mostWords = std::numeric_limits<qsizetype>::max();
};

std::vector<LibraryVerb> libraryVerbs() {
    const QStringList ofTakes{"student", "piece", "model", "date"};
    return {
        {"list", listLibrary, "[STUDENT]", Text::tr("The students and pieces, or one student's takes"), {}, 0, 1},
        {"add-student", addStudents, "NAME...", Text::tr("Add students, so that their files are known by name"), {}, 1},
        {"add", addFiles, "FILE...", Text::tr("File scores, takes and folders"), ofTakes + QStringList{"strict"}, 1},
        {"inbox", listInbox, {}, Text::tr("The takes whose student or piece is unsure"), {}, 0, 0},
        {"assign", assignTakes, "ID...", Text::tr("Say whose takes are, of which piece, or of which day"), ofTakes, 1},
        {"search", searchLibrary, "WORD...", Text::tr("Find takes by name, piece, date and comment"), {}, 1},
        {"review", nullptr, "STUDENT PIECE [--take ID]",
         Text::tr("Review the latest take, with any option of review. Comments are kept")},
        {"progress", nullptr, "STUDENT PIECE", Text::tr("The takes over the weeks, with any option of progress")},
        {"rename",
         renameInLibrary,
         "--student|--piece OLD NEW",
         Text::tr("Rename a student or a piece"),
         {"student", "piece"},
         1,
         1},
        {"export",
         exportFromLibrary,
         "STUDENT -o FOLDER",
         Text::tr("Write a project for each of a student's pieces"),
         {"output"},
         1,
         1},
        {"backup", backUpLibrary, "FILE", Text::tr("Write the whole library as one file"), {}, 1, 1},
        {"restore", restoreLibrary, "FILE", Text::tr("Put a backup in the library's place"), {"yes"}, 1, 1},
        {"delete",
         deleteFromLibrary,
         "--student NAME|--piece TITLE|--take ID",
         Text::tr("Delete for good"),
         {"student", "piece", "take", "yes"},
         0,
         0}};
}

void addLibraryOptions(QCommandLineParser& parser) {
    parser.setApplicationDescription(Text::tr("Keeps a teacher's students, their pieces and their takes."));
    parser.addPositionalArgument("library VERB", Text::tr("One of the verbs below."));
    parser.addOptions({
        {"library", Text::tr("The library's folder, in place of your usual one."), "FOLDER"},
        {"student", Text::tr("A student's whole name. For add and assign, a new one is added."), "NAME"},
        {"piece", Text::tr("A piece's whole title. For add and assign, a new one is added."), "TITLE"},
        {"model", Text::tr("The takes are the teacher's, and serve all students as the reference.")},
        {"date", Text::tr("The day on which the take was played."), "2026-12-24"},
        {"take", Text::tr("A take's id, or the start of it."), "ID"},
        {"yes", Text::tr("For delete and restore: go ahead, though it cannot be undone.")},
        {{"o", "output"}, Text::tr("For export: the folder."), "FOLDER"},
        {"json", Text::tr("Print one JSON object in place of the summary.")},
        {"strict", Text::tr("For add: exit with 1 if any file was not filed.")},
        {"language", Text::tr("en, de, fr or zh_CN, in place of the system's. JSON and CSV are always in English."),
         "CODE"},
        {{"h", "help"}, Text::tr("Show this help.")},
    });
}

/// Takes an option out of the words, and gives its value.
QString extractOption(QStringList& words, const QString& name) {
    for (qsizetype index = 0; index < words.size(); ++index) {
        if (words[index].startsWith(name + u'='))
            return words.takeAt(index).mid(name.size() + 1);
        if (words[index] == name && index + 1 < words.size()) {
            words.removeAt(index);
            return words.takeAt(index);
        }
    }
    return {};
}

/// Of takes by date. Attempts at a few bars are excluded, and are no week's take.
TakeId latestIncluded(const Document& document, const std::vector<TakeId>& takes) {
    const auto latest = std::find_if(takes.rbegin(), takes.rend(),
                                     [&](TakeId take) { return !document.find(take)->annotations.isExcluded; });
    return latest == takes.rend() ? takes.back() : *latest;
}

/// The takes with what a command has said of them. A reference that is not the library's serves only that command.
Document withLessonsOf(const Document& reviewed, Document takes) {
    for (Take& take : takes.takes) {
        const Take* const said = reviewed.find(take.id);
        if (said == nullptr)
            continue;
        Lesson lesson = said->annotations.lesson;
        if (lesson.reference.kind == ReferenceChoice::Kind::OneTake && takes.find(lesson.reference.take) == nullptr)
            lesson.reference = take.annotations.lesson.reference;
        take.annotations.lesson = std::move(lesson);
    }
    return takes;
}

/// `review` and `progress` are the commands of those names, run on a project of the student's piece.
int reportFromLibrary(QStringList words, const library::Location& location, const RunSession& runSession) {
    const QString verb = words.takeFirst();
    const QString takeId = verb == u"review" ? extractOption(words, "--take") : QString();
    if (words.size() < 2 || words[0].startsWith(u'-') || words[1].startsWith(u'-'))
        throw UsageError(Text::tr("“%1” takes %2.").arg("library " + verb, "STUDENT PIECE"));
    Library library(location, Library::IfMissing::StayEmpty);
    library::Catalogue catalogue = library.catalogue();
    const PersonId student = studentCalled(catalogue, words[0], NameMatch::WholeOrPart);
    std::erase_if(catalogue.takes, [&](const library::ListedTake& take) { return take.student != student; });
    std::erase_if(catalogue.pieces, [&](const auto& piece) { return catalogue.takesOf(student, piece.first).empty(); });
    if (std::ranges::none_of(catalogue.pieces,
                             [&](const auto& piece) { return library::matchesSearch(piece.second.title, words[1]); }))
        throw FileError(words[1], Text::tr("%1 has no take of such a piece.").arg(catalogue.nameOf(student)));
    const PieceId piece = pieceCalled(catalogue, words[1], NameMatch::WholeOrPart);
    std::erase_if(catalogue.takes, [&](const library::ListedTake& take) { return take.piece != piece; });
    const std::vector<TakeId> takes = catalogue.takesOf(student, piece);
    if (verb == u"progress" && takes.size() == 1)
        throw FileError(catalogue.titleOf(piece),
                        Text::tr("%1 has only one take of it so far.").arg(catalogue.nameOf(student)));

    Document saved = library.documentOf(takes);
    const std::unique_ptr<QTemporaryDir> work = location.makeWorkFolder();
    const QString project = work->filePath("takes.agogic");
    saveProject(project, {saved, {}});
    Invocation invocation = parseInvocation(QStringList{"agogic-cli", verb, project} + words.mid(2));
    if (verb == u"review")
        invocation.onlyTake = takeId.isEmpty() ? latestIncluded(saved, takes) : takeCalled(catalogue, takeId);
    const bool saysAnything = invocation.lesson.saysAnything();
    // The takes before it give the assignments and the progress.
    invocation.lesson.isOfLatest = verb == u"review";
    Session session(std::move(invocation));
    const int status = runSession(session);
    if (status == 0 && saysAnything)
        library.save(saved, withLessonsOf(session.project(), saved));
    return status;
}

} // namespace

int runLibrary(const QStringList& arguments, const RunSession& runSession) {
    QStringList words = arguments.mid(2);
    library::Location location = library::Location::usual();
    const qsizetype wordCount = words.size();
    if (const QString folder = extractOption(words, "--library"); words.size() != wordCount) {
        if (folder.isEmpty())
            throw UsageError(Text::tr("“%1” takes %2.").arg("--library", "FOLDER"));
        location.folder = QFileInfo(folder).absoluteFilePath();
    }
    if ((words.value(0) == u"review" || words.value(0) == u"progress") && !words.contains(u"--help"))
        return reportFromLibrary(words, location, runSession);

    QCommandLineParser parser;
    addLibraryOptions(parser);
    if (!parser.parse(arguments.mid(0, 1) + words))
        throw UsageError(parser.errorText());
    std::ignore = choiceOf(parser, "language", languageCodes());
    const std::vector<LibraryVerb> verbs = libraryVerbs();
    QStringList names;
    QString help = parser.helpText() + u'\n';
    for (const LibraryVerb& verb : verbs) {
        names << verb.name;
        help += "  " + (verb.name + u' ' + verb.usage).trimmed() + "\n      " + verb.purpose + u'\n';
    }
    if (parser.isSet("help")) {
        print(stdout, help);
        return 0;
    }
    const auto verb = std::ranges::find(verbs, parser.positionalArguments().value(0), &LibraryVerb::name);
    if (verb == verbs.end() || verb->run == nullptr)
        throw UsageError(Text::tr("Follow “library” with one of these: %1.").arg(names.join(u", ")));
    const LibraryCall call{parser, parser.positionalArguments().mid(1), location};
    if (call.words.size() < verb->fewestWords || call.words.size() > verb->mostWords)
        throw UsageError(verb->usage.isEmpty() ? Text::tr("“%1” takes no file or name.").arg("library " + verb->name)
                                               : Text::tr("“%1” takes %2.").arg("library " + verb->name, verb->usage));
    for (const char* option : {"student", "piece", "model", "date", "take", "yes", "output", "strict"}) {
        if (parser.isSet(option) && !verb->options.contains(option))
            throw UsageError(Text::tr("--%1 does not go with “%2”.").arg(option, "library " + verb->name));
    }
    const LibraryAnswer answer = verb->run(call);
    for (const QString& fault : answer.faults)
        print(stderr, "agogic-cli: " + fault + u'\n');
    print(stdout, parser.isSet("json")
                      ? QString::fromUtf8(QJsonDocument(answer.json).toJson(QJsonDocument::Compact)) + u'\n'
                      : answer.text);
    return answer.hasFailed ? 1 : 0;
}

} // namespace agogic::app
