#include "app/window/library/library_link.h"

namespace agogic::app {
namespace {

constexpr std::chrono::seconds watchInterval(3);
constexpr auto ifThere = library::Library::IfMissing::StayEmpty;

} // namespace

LibraryLink::LibraryLink(Workspace& workspace, std::function<bool()> mayLetGo, QObject* parent)
    : QObject(parent), workspace_(workspace), mayLetGo_(std::move(mayLetGo)),
      watchTimer_(workspace.clock.makeTimer([this] { watch(); })) {
    DocumentStore& document = workspace.document;
    connect(&document.history(), &QUndoStack::indexChanged, this, &LibraryLink::save);
    // An edit that changes nothing makes no step of the history, and must not count as unsaved either.
    connect(&document, &DocumentStore::edited, this, &LibraryLink::save, Qt::QueuedConnection);
    connect(&document, &DocumentStore::entriesReplaced, this, [this] {
        const std::vector<Entry>& entries = workspace_.document.entries();
        const auto shown = std::ranges::find(entries, toShow_, [](const Entry& entry) { return entry.recording->id; });
        if (shown != entries.end() && std::exchange(toShow_, {})) {
            workspace_.focus.setRow(static_cast<int>(shown - entries.begin()));
            // Recordings open on the pages for research, but these are one student's weeks.
            if (workspace_.pages.page() == PageKind::Compare || workspace_.pages.page() == PageKind::Performance)
                workspace_.pages.setPage(PageKind::Score);
        }
        fileRecorded();
    });
    // The derivation that follows an edit takes the last message away.
    connect(
        &document, &DocumentStore::entriesReplaced, this,
        [this] {
            if (!saveFault_.isEmpty())
                emit workspace_.document.problemsFound({saveFault_});
        },
        Qt::QueuedConnection);
    connect(&workspace.liveTake, &LiveTake::ended, this, [this](const QString& path) {
        if (student() && std::ranges::any_of(workspace_.document.state().sources,
                                             [this](const Source& source) { return isOpen(source); }))
            recorded_ << path;
    });
    connect(&worker_, &JobRunner::progressed, this, &LibraryLink::progressed);
    connect(&worker_, &JobRunner::failed, this, [this](const QString& message) {
        emit failed(message);
        endTask();
    });
    connect(&opener_, &JobRunner::failed, this, &LibraryLink::failed);
    connect(&watcher_, &JobRunner::failed, this, [this](const QString& message) {
        if (std::exchange(watchFault_, message) != message)
            emit failed(message);
    });
}

void LibraryLink::use(const library::Location& location) {
    location_ = location;
    // A library that cannot be read is no reason to greet someone who only opens a loose file with an error.
    const QSignalBlocker quiet(this);
    refresh();
}

void LibraryLink::refresh() {
    try {
        library::Library library(location_, ifThere);
        auto catalogue = std::make_shared<const library::Catalogue>(library.catalogue());
        const QString folder = library.watchedFolder();
        if (folder.isEmpty())
            watchTimer_->stop();
        else if (!watchTimer_->isActive())
            watchTimer_->start(watchInterval);
        if (std::exchange(watchedFolder_, folder) == folder && *catalogue == *catalogue_)
            return;
        catalogue_ = std::move(catalogue);
        emit changed();
    } catch (const FileError& error) {
        emit failed(error.message());
    }
}

// An exported project has the same ids, and its edits are not the library's. So the very reading of the file decides.
bool LibraryLink::isOpen(const Source& source) const {
    const Source* const own = saved_.find(source.id);
    return own != nullptr && own->content == source.content && own->path == source.path;
}

PersonId LibraryLink::student() const {
    const Source* const first = saved_.takes.empty() ? nullptr : saved_.find(saved_.takes.front().file);
    return first != nullptr && !first->isScore() ? saved_.takes.front().performer : PersonId();
}

void LibraryLink::open(const std::vector<TakeId>& takes, TakeId shown) {
    opener_.start([this, location = location_, takes, shown](const Job& job) {
        job.finish(
            [this, shown, document = library::Library(location, ifThere).documentOf(takes)] { show(document, shown); });
    });
}

void LibraryLink::show(const Document& document, TakeId shown) {
    if (workspace_.liveTake.isRecording() || (!recorded_.isEmpty() && workspace_.document.isBusy())) {
        emit failed(tr("A take is still being recorded or read. Open another piece when that has ended."));
        return;
    }
    if (workspace_.blind.isRunning()) {
        emit failed(tr("A blind test is running. Open another piece when that has ended."));
        return;
    }
    if (!mayLetGo_())
        return;
    workspace_.keeper.close();
    recorded_.clear();
    saveFault_.clear();
    saved_ = {};
    workspace_.document.replace(document);
    saved_ = document;
    toShow_ = shown;
    workspace_.keeper.noteKeptInLibrary();
    emit workspace_.document.problemsFound({});
    emit opened();
}

bool LibraryLink::hasOpen(const std::vector<TakeId>& takes) const {
    return std::ranges::any_of(takes, [this](TakeId take) { return saved_.find(take) != nullptr; });
}

bool LibraryLink::closeTakes() {
    if (saved_.sources.empty())
        return true;
    DocumentStore& document = workspace_.document;
    if (std::ranges::any_of(document.state().sources, [this](const Source& source) { return isOpen(source); })) {
        if (!mayLetGo_())
            return false;
        workspace_.keeper.close();
        document.replace({});
    }
    saved_ = {};
    recorded_.clear();
    saveFault_.clear();
    // Undoing must not bring them back.
    document.history().clear();
    return true;
}

void LibraryLink::save() {
    saveFault_.clear();
    const DocumentState& state = workspace_.document.state();
    const auto isOwn = [this](const Source& source) { return isOpen(source); };
    if (std::ranges::none_of(state.sources, isOwn))
        return;
    try {
        library::Library(location_, ifThere).save(saved_, state);
        if (std::ranges::all_of(state.sources, isOwn))
            workspace_.keeper.noteKeptInLibrary();
    } catch (const FileError& error) {
        saveFault_ = tr("Your last change is not in the library. It is tried again with the next, or you can save a "
                        "project. %1")
                         .arg(error.message());
        emit workspace_.document.problemsFound({saveFault_});
    }
}

void LibraryLink::fileRecorded() {
    for (const Source& source : workspace_.document.state().sources) {
        if (source.content && recorded_.removeAll(source.path) > 0 && student())
            fileRecording(source);
    }
}

// It keeps its ids, so that it stays open as it is and later edits of it reach the library.
void LibraryLink::fileRecording(const Source& source) {
    const QFileInfo file(source.path);
    library::NewRecording recording{.source = source, .origin = file.fileName(), .student = student()};
    std::vector<Take> asOpen;
    for (const Take& take : workspace_.document.state().takes) {
        if (take.file != source.id)
            continue;
        asOpen.push_back(take);
        Take& filed = recording.takes.emplace_back(take);
        filed.piece = saved_.find(take.piece) != nullptr ? take.piece : PieceId();
        filed.annotations.lesson.date = source.fileDate;
    }
    if (asOpen.empty())
        return;
    start(tr("Filing…"), [this, recording, asOpen, beside = saved_.sources.front().content](
                             const library::Location& location, const Job& job) mutable {
        recording.source.digest = formats::digestOfFile(recording.source.path);
        if (!library::Library(location).add(recording))
            return QString();
        job.deliver([this, source = recording.source, asOpen, beside] {
            if (saved_.sources.empty() || saved_.sources.front().content != beside)
                return;
            saved_.sources.push_back(source);
            saved_.takes.insert(saved_.takes.end(), asOpen.begin(), asOpen.end());
            save();
            credit(asOpen, source.fileDate);
        });
        return recording.takes.front().piece ? tr("The take is in the library.") : tr("The take is in the inbox.");
    });
}

// So that it is named at once as it will be when the piece is next opened.
void LibraryLink::credit(const std::vector<Take>& takes, QDate day) {
    workspace_.document.edit(tr("Filing"), [&](Document& edited) {
        for (Take& take : edited.takes) {
            if (std::ranges::count(takes, take.id, &Take::id) == 0 || edited.find(student()) == nullptr)
                continue;
            take.performer = student();
            take.year.reset();
            take.annotations.isCredited = true;
            take.annotations.lesson.date = day;
        }
    });
}

void LibraryLink::change(const std::function<void(library::Library&)>& change) {
    try {
        library::Library library(location_);
        change(library);
        emit said({});
    } catch (const FileError& error) {
        emit failed(error.message());
    }
    refresh();
}

void LibraryLink::start(const QString& doing, Work work) {
    tasks_.emplace_back(doing, std::move(work));
    if (tasks_.size() == 1)
        startNext();
}

void LibraryLink::startNext() {
    // The watch must not file a take for a student who is being deleted. It goes on at its next look.
    watcher_.cancel();
    if (!tasks_.empty())
        worker_.start([this, location = location_, work = tasks_.front().second](const Job& job) {
            job.finish([this, message = work(location, job)] {
                emit said(message);
                endTask();
            });
        });
    emit busyChanged();
}

void LibraryLink::endTask() {
    if (!tasks_.empty())
        tasks_.pop_front();
    refresh();
    startNext();
}

void LibraryLink::cancel() {
    worker_.cancel();
    endTask();
}

QString LibraryLink::report(const std::vector<library::Filed>& filed, const Job& job) {
    constexpr qsizetype mostNamed = 4;
    QStringList refusals;
    for (const library::Filed& each : filed) {
        if (!each.refusal.isEmpty() && refusals.size() < mostNamed)
            refusals << each.refusal;
    }
    if (!refusals.isEmpty())
        job.deliver([this, refusals] { emit failed(refusals.join(u'\n')); });
    return library::filingText(filed);
}

void LibraryLink::file(const QStringList& paths) {
    start(tr("Filing…"), [this, paths](const library::Location& location, const Job& job) {
        const std::vector<library::Arrival> arrivals = library::arrivalsOf(paths);
        library::Library library(location);
        return report(library::fileAll(library, arrivals, {}, job.monitor()), job);
    });
}

void LibraryLink::watch() {
    // Filing must not take the processor from a recording.
    if (isBusy() || workspace_.liveTake.isRecording())
        return;
    watcher_.start([this, location = location_](const Job& job) {
        library::Library library(location, ifThere);
        const std::vector<library::Filed> filed = folderWatch_.look(library, job.monitor());
        const auto isNews = [](const library::Filed& each) { return each.result != library::Filed::Result::Known; };
        if (std::ranges::any_of(filed, isNews))
            job.finish([this, message = report(filed, job)] {
                emit said(tr("The watched folder had new files. %1").arg(message));
                refresh();
            });
    });
}

} // namespace agogic::app
