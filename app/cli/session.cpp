#include "app/cli/session.h"

#include "core/analysis/key_results.h"
#include "core/base/parallel.h"
#include "core/document/correspondence.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/file_digest.h"

#include <QFileInfo>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace agogic::app {
namespace {

/// A lesson need not hold the piece of every score that is named with it.
bool isSpareScore(const Skipped& skipped, const importing::Collection& collection) {
    const Source* const source = collection.find(skipped.file);
    return source != nullptr && source->isScore() &&
           std::ranges::any_of(collection.recordings, [](const RecordingPtr& each) { return !each->excerpt.empty(); });
}

GivenParameters parametersLentBy(const QString& name, const std::vector<RecordingPtr>& recordings,
                                 ModelSettings settings) {
    const auto lender =
        std::ranges::find_if(recordings, [&](const RecordingPtr& each) { return each->isCalled(name); });
    if (lender == recordings.end())
        throw UsageError(Text::tr("--parameters-of names “%1”, which is none of the recordings.").arg(name));
    if (settings.tempoModel() == models::TempoModel::Intervals)
        throw UsageError(Text::tr("--%1 does not go with “%2”.").arg("parameters-of", "--model intervals"));
    settings.tempo.given = {};
    settings.tempo.sections = SectionChoice::None;
    return {{{(*lender)->name, analysis::analyseTempo(**lender, settings).mainSection().parameters}}, true};
}

/// The file in a project that has the same content as the one at `path`, which was opened beside it.
const Source* copyInProject(const importing::Collection& collection, const QString& path) {
    if (collection.projects.empty() || !QFileInfo(path).isFile())
        return nullptr;
    const QByteArray sha256 = formats::digestOfFile(path).sha256;
    const auto copy = std::ranges::find_if(collection.sources, [&](const Source& source) {
        return source.content && !formats::isSameFile(source.path, path) &&
               (source.digest ? source.digest->sha256 : formats::sha256Of(source.bytes)) == sha256 &&
               std::ranges::count(collection.recordings, source.id, &Recording::file) == 1;
    });
    return copy == collection.sources.end() ? nullptr : &*copy;
}

void checkAreOfOnePiece(std::span<const PieceGroup> pieces) {
    QStringList titles;
    std::ranges::transform(pieces, std::back_inserter(titles), &PieceGroup::title);
    if (titles.size() > 1)
        throw UsageError(
            Text::tr("The manifest lists several pieces: %1. Choose one with --where piece=TITLE, or use batch.")
                .arg(titles.join(u", ")));
}

} // namespace

Session::Session(Invocation invocation) : invocation_(std::move(invocation)) {
    // A batch opens each folder by itself, the file of `record` is not there yet, and answers are no recordings.
    if (!QStringList{"batch", "record", "tally"}.contains(invocation_.command))
        invocation_.input.requests = importing::withFoldersOpened(invocation_.input.requests, skipped_);
    sinceProgress_.start();
    if (isatty(fileno(stderr)) != 0)
        monitor_ = Monitor({}, [this](double fractionDone) { showProgress(fractionDone); });
}

void Session::showProgress(double fractionDone) {
    constexpr int quietMilliseconds = 250;
    if (!sinceProgress_.hasExpired(quietMilliseconds))
        return;
    sinceProgress_.restart();
    progressShown_ = true;
    print(stderr, u'\r' + Text::tr("Working: %1%").arg(static_cast<int>(100 * fractionDone), 3));
}

importing::OpeningOptions Session::openingOptions() const {
    // To name recordings for one of these commands is to say that they are of one piece.
    const bool isOfOnePiece =
        QStringList{"compare", "variation", "progress", "review", "render", "listen"}.contains(invocation_.command) ||
        !invocation_.lesson.reference.isEmpty();
    return {{},
            invocation_.input.searchFolder,
            invocation_.threads,
            invocation_.input.cacheFor(invocation_.command == u"save"),
            isOfOnePiece ? importing::InDoubt::Join : importing::InDoubt::KeepApart};
}

importing::Collection Session::open(std::span<const SourceRequest> requests) const {
    return importing::openFiles(requests, {}, monitor_, openingOptions());
}

importing::Collection Session::reopened(importing::Collection collection) const {
    importing::OpeningOptions options = openingOptions();
    options.cache = std::move(collection.cache);
    return importing::openFiles({}, collection, {}, std::move(options));
}

importing::Collection Session::alignedToReference(importing::Collection collection) const {
    std::vector<RecordingPtr> named;
    std::ranges::copy_if(collection.recordings, std::back_inserter(named),
                         [&](const RecordingPtr& each) { return invocation_.lesson.isReference(*each); });
    if (named.size() != 1 || named.front()->beatOrigin != BeatOrigin::Estimated)
        return collection;
    const Recording& reference = *named.front();
    const auto isOfItsPiece = [&](const RecordingPtr& each) { return each->piece == reference.piece; };
    const auto hasItsBars = [&](const RecordingPtr& each) { return areComparable(reference, *each); };
    if (!std::ranges::all_of(collection.recordings, isOfItsPiece) ||
        std::ranges::all_of(collection.recordings, hasItsBars))
        return collection;
    std::ranges::find(collection.sources, reference.file, &Source::id)->role = SourceRole::Score;
    return reopened(std::move(collection));
}

std::vector<RecordingPtr> Session::wantedOf(const importing::Collection& collection) const {
    std::vector<RecordingPtr> recordings = collection.recordings;
    std::erase_if(recordings, [&](const RecordingPtr& recording) {
        if (invocation_.onlyTake)
            return recording->id != invocation_.onlyTake;
        const auto isNamedAs = [&](SourceRole role) {
            return std::ranges::any_of(invocation_.input.requests, [&](const SourceRequest& request) {
                return request.role == role && formats::isSameFile(request.path, recording->path);
            });
        };
        const bool compares = invocation_.command == u"compare" || invocation_.command == u"variation";
        return recording->standsIn && !compares && !invocation_.collection.recipe && isNamedAs(SourceRole::Score) &&
               !isNamedAs(SourceRole::Detect);
    });
    return recordings;
}

std::vector<RecordingPtr> Session::openForComparing(const std::function<void(const Recording&)>& check) {
    std::vector<RecordingPtr> all = openRecordings();
    all = comparison::filtered(std::move(all), invocation_.collection.filters);
    const RecordingPtr first = all.front();
    std::erase_if(all, [](const RecordingPtr& recording) { return recording->isExcluded; });
    if (all.empty())
        throw first->error(Text::tr("it is excluded, and so are all the others."));
    // Other recordings may only seem to be of several pieces, but a manifest is the user's own word.
    if (hasManifest_ && (invocation_.command == u"compare" || invocation_.command == u"variation"))
        checkAreOfOnePiece(groupsOf(project_.pieces, all));
    std::vector<RecordingPtr> usable;
    for (const std::size_t index : forEach(all, [&](std::size_t each, const Monitor&) {
             invocation_.collection.checkComparable(*all[each]);
             if (check)
                 check(*all[each]);
         }))
        usable.push_back(all[index]);
    if (usable.size() < 2) {
        const Recording& only = *usable.front();
        skip(
            {only.name, only.path, only.error(Text::tr("there is no second recording to compare it with.")).message()});
        throw NothingUsable();
    }
    return usable;
}

std::vector<RecordingPtr> Session::loadTrainingSet() {
    std::vector<SourceRequest> requests;
    for (const QString& path : invocation_.trainingPaths)
        requests.push_back({path});
    requests = importing::withFoldersOpened(requests, skipped_);
    importing::Collection collection = open(requests);
    if (!collection.skipped.empty()) {
        std::ranges::copy(collection.skipped, std::back_inserter(skipped_));
        throw NothingUsable();
    }
    // A take must not be predicted from its own piece, nor from one that may be.
    std::vector<Piece> pieces;
    importing::joinPieces(collection.recordings, collection.pieces, open_, pieces, importing::InDoubt::Join);
    return std::move(collection.recordings);
}

std::vector<RecordingPtr> Session::openRecordings() {
    const InputOptions& input = invocation_.input;
    importing::Collection collection = open(input.requests);
    if (const Source* const copy = copyInProject(collection, invocation_.lesson.reference)) {
        QString& reference = invocation_.lesson.reference;
        const FileId file = copy->id;
        std::erase_if(invocation_.input.requests,
                      [&](const SourceRequest& request) { return formats::isSameFile(request.path, reference); });
        collection = open(input.requests);
        if (const auto take = std::ranges::find(collection.recordings, file, &Recording::file);
            take != collection.recordings.end())
            reference = (*take)->name;
    }
    openedProjects_ = collection.projects;
    hasManifest_ = std::ranges::any_of(collection.listings, &Source::manifest);
    if (invocation_.command != u"verify")
        noteOtherMethods(openedProjects_);
    project_.settings = input.overruling(collection.settings.value_or(ProjectSettings{}));
    collection = alignedToReference(arranged(std::move(collection)));
    std::ranges::copy(collection.skipped, std::back_inserter(skipped_));
    // A project may hold a score that none of its takes uses yet.
    const auto spoilsResults = [&](const Skipped& skipped) {
        return skipped.isCompanion && input.paths().contains(skipped.path) && !isSpareScore(skipped, collection);
    };
    if (wantedOf(collection).empty() || std::ranges::any_of(skipped_, spoilsResults))
        throw NothingUsable();
    // A project or a table may have brought along files that were not named.
    for (const Source& source : collection.sources) {
        for (const QString& output :
             {invocation_.csvPath, invocation_.command == u"record" ? QString() : invocation_.outputPath})
            formats::refuseToOverwrite(output, {source.path});
    }
    invocation_.collection.checkNames(collection.recordings);
    collection = annotated(marked(edited(labelled(std::move(collection)))));
    invocation_.collection.describePieces(collection);
    invocation_.collection.checkSelection(wantedOf(collection));
    open_ = collection.recordings;
    static_cast<Document&>(project_) = static_cast<const Document&>(collection);
    if (!input.models.lender.isEmpty())
        project_.settings.models.tempo.given = parametersLentBy(input.models.lender, open_, project_.settings.models);
    return wantedOf(collection);
}

std::vector<std::size_t> Session::forEach(const std::vector<RecordingPtr>& recordings,
                                          const std::function<void(std::size_t, const Monitor&)>& work) {
    std::vector<QString> errors(recordings.size());
    forEachInParallel(recordings.size(), invocation_.threads, monitor_, [&](std::size_t index, const Monitor& monitor) {
        try {
            work(index, monitor);
        } catch (const FileError& error) {
            errors[index] = error.message() + (recordings[index]->refusal.isEmpty()
                                                   ? QString()
                                                   : Text::tr(" Without the score, its beats would be estimated."));
        }
    });
    std::vector<std::size_t> done;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        if (errors[index].isEmpty())
            done.push_back(index);
        else
            skip({recordings[index]->name, recordings[index]->path, errors[index]});
    }
    if (done.empty())
        throw NothingUsable();
    return done;
}

Outcome Session::reportOnEach(const std::vector<RecordingPtr>& recordings,
                              const std::function<Outcome(const Recording&, const Monitor&)>& work) {
    if (recordings.size() > 1 && !invocation_.outputPath.isEmpty())
        throw UsageError(Text::tr("-o writes one recording, and there are %1.").arg(recordings.size()));
    std::vector<Outcome> outcomes(recordings.size());
    const std::vector<std::size_t> done = forEach(recordings, [&](std::size_t index, const Monitor& monitor) {
        outcomes[index] = work(*recordings[index], monitor);
        // Its memory serves the next recording.
        if (invocation_.csvPath.isEmpty())
            outcomes[index].report.table = {};
    });
    Outcome all;
    for (const std::size_t index : done) {
        reports::Report& report = outcomes[index].report;
        if (!invocation_.csvPath.isEmpty())
            all.report.table.append(recordings[index]->name, report.table);
        all.summary += (all.summary.isEmpty() ? QString() : QStringLiteral("\n")) + recordings[index]->name + u'\n' +
                       outcomes[index].summary + warningLines(report.warnings);
        all.report.recordings.push_back(std::move(report));
    }
    return all;
}

void Session::writeLabels(const Recording& recording, std::span<const formats::Label> labels) const {
    // `record` ends as `tempo` does, but its output is the take.
    if (!invocation_.outputPath.isEmpty() && invocation_.command != u"record")
        reports::saveLabels(invocation_.outputPath, recording, labels);
}

int Session::finish(std::optional<Outcome> outcome) {
    if (progressShown_)
        print(stderr, QStringLiteral("\r\x1b[K"));
    for (const Skipped& each : skipped_)
        print(stderr, "agogic-cli: " + each.message + u'\n');
    if (!outcome)
        return 1;
    if (!invocation_.csvPath.isEmpty())
        formats::writeFile(invocation_.csvPath, outcome->csv.isEmpty() ? outcome->report.table.toCsv() : outcome->csv);
    outcome->report.fields.insert(u"skipped", skippedTable(skipped_).toJson());
    const auto write = [](std::string_view text) { std::ignore = std::fwrite(text.data(), 1, text.size(), stdout); };
    if (invocation_.json) {
        outcome->report.writeJson(write);
        write("\n");
    } else {
        write(outcome->summary.toLocal8Bit().toStdString());
    }
    if (std::fflush(stdout) == EOF || std::ferror(stdout) != 0)
        throw FileError(Text::tr("standard output"), Text::tr("it cannot be written."));
    return invocation_.strict && !skipped_.empty() ? 1 : 0;
}

void noteOtherMethods(std::span<const ProjectOrigin> projects) {
    for (const ProjectOrigin& project : projects) {
        if (analysis::areOfOtherMethods(project.results))
            print(stderr, "agogic-cli: " +
                              Text::tr("%1 was saved by a version with other methods. “agogic-cli verify” lists the "
                                       "results that have moved.")
                                  .arg(project.path) +
                              u'\n');
    }
}

formats::ResultTable skippedTable(const std::vector<Skipped>& skipped) {
    formats::ResultTable table{{"performer", "file", "error"}, {}};
    for (const Skipped& each : skipped)
        table.rows.push_back({each.name, each.path, each.message});
    return table;
}

} // namespace agogic::app
