#include "app/session/project_keeper.h"

#include "core/formats/files/file_access.h"

namespace agogic::app {
namespace {

constexpr std::chrono::milliseconds autosaveDelay(300);

} // namespace

ProjectKeeper::ProjectKeeper(DocumentStore& document, Focus& focus, Clock& clock, QObject* parent)
    : QObject(parent), document_(document), focus_(focus), autosaveTimer_(clock.makeTimer([this] { autosave(); })) {
    connect(&document, &DocumentStore::edited, this, [this] { wasEdited_ = true; });
    connect(&document, &DocumentStore::entriesReplaced, this, &ProjectKeeper::stateChanged);
    connect(&document, &DocumentStore::entriesReplaced, this, &ProjectKeeper::completeResults);
    connect(&document, &DocumentStore::projectOpened, this, &ProjectKeeper::projectOpened);
    connect(&autosaver_, &JobRunner::failed, this, [this](const QString& message) {
        emit document_.problemsFound({tr("No copy of your unsaved work could be kept. %1").arg(message)});
    });
}

bool ProjectKeeper::hasUnsavedWork() const {
    const DocumentState& state = document_.state();
    const auto hasChoices = [](const Source& source) {
        return source.corrections != Corrections{} || source.meter != MeterChoice{} ||
               source.role != SourceRole::Detect;
    };
    const auto isAnnotated = [](const Take& take) { return take.annotations != Annotations{}; };
    const auto isArranged = [](const Piece& piece) {
        return !piece.title.isEmpty() || piece.chosenScore || !piece.form.empty();
    };
    if (state.sources.empty())
        return false;
    if (!origin_.path.isEmpty())
        return state != saved_;
    return wasEdited_ &&
           (std::ranges::any_of(state.sources, hasChoices) || std::ranges::any_of(state.takes, isAnnotated) ||
            std::ranges::any_of(state.pieces, isArranged));
}

Project ProjectKeeper::project() const {
    const auto takeAt = [this](int row) {
        return row < 0 ? TakeId() : document_.entries()[static_cast<std::size_t>(row)].recording->id;
    };
    return {document_.state(),
            {document_.settings(), focus_.feature(), takeAt(focus_.row()), takeAt(focus_.partnerRow())}};
}

void ProjectKeeper::saveAs(const QString& path) {
    formats::refuseToOverwrite(path, document_.paths());
    Project saved = project();
    // Until the recordings have caught up with the last edit, their results are not those of the document.
    saved.results = document_.isDerived() ? results_.known() : analysis::resultsToSave({});
    origin_ = saveProject(path, saved);
    saved_ = document_.state();
    incomplete_ = std::move(saved);
    hasRecorded_ = false;
    completeResults();
    stateChanged();
}

void ProjectKeeper::completeResults() {
    if (!incomplete_ || !document_.isDerived())
        return;
    const Project saved = *std::exchange(incomplete_, std::nullopt);
    if (document_.state() != saved_)
        return;
    const SavedResults known = results_.known();
    if (known.ofTakes != saved.results.ofTakes)
        addResults(saved, ProjectOrigin(origin_), known);
    results_.findMissing([this, saved, known, origin = origin_](SavedResults found) {
        found.ofTakes.insert(known.ofTakes.begin(), known.ofTakes.end());
        addResults(saved, origin, found);
    });
}

void ProjectKeeper::addResults(Project saved, const ProjectOrigin& origin, const SavedResults& found) {
    try {
        if (!QFileInfo::exists(origin.path) || origin.conflictsWith(origin.path))
            return;
        saved.results.ofTakes = found.ofTakes;
        const ProjectOrigin written = saveProject(origin.path, saved);
        if (origin_.sha256 == origin.sha256 && formats::isSameFile(origin_.path, origin.path))
            origin_.sha256 = written.sha256;
    } catch (const FileError& error) {
        emit document_.problemsFound(
            {tr("The project is saved, but without all its results. %1").arg(error.message())});
    }
}

void ProjectKeeper::noteKeptInLibrary() {
    wasEdited_ = false;
    hasRecorded_ = false;
    stateChanged();
}

void ProjectKeeper::close() {
    origin_ = {};
    saved_.reset();
    document_.closeAll();
}

void ProjectKeeper::projectOpened(const ProjectOrigin& origin, const ProjectSettings& settings) {
    const auto rowOf = [this](TakeId take) {
        const std::vector<Entry>& entries = document_.entries();
        const auto found = std::ranges::find(entries, take, [](const Entry& entry) { return entry.recording->id; });
        return found == entries.end() ? -1 : static_cast<int>(found - entries.begin());
    };
    focus_.setFeature(settings.feature);
    if (const int shown = rowOf(settings.shown); shown >= 0)
        focus_.setRow(shown);
    if (const int partner = rowOf(settings.partner); partner >= 0)
        focus_.setPartner(widgets::Partner::Kind::Recording, partner);

    const bool isRecovered = abandoned_ && origin.path == abandoned_->autosavePath();
    wasEdited_ = isRecovered;
    hasRecorded_ = isRecovered;
    origin_ = isRecovered ? abandoned_->project() : origin;
    saved_ = isRecovered ? std::nullopt : std::optional(document_.state());
    // The recovered copy goes on as this window's own, so that there is never a moment without one.
    if (isRecovered) {
        autosaver_.cancel();
        std::swap(own_, abandoned_);
        noteTake({});
        discardAbandoned();
    }
    stateChanged();
}

void ProjectKeeper::stateChanged() {
    if (own_ && !autosaveTimer_->isActive())
        autosaveTimer_->start(autosaveDelay);
    emit changed();
}

void ProjectKeeper::autosave() {
    autosaveTimer_->stop();
    if (!own_)
        return;
    if (autosaver_.isBusy()) {
        autosaveTimer_->start(autosaveDelay);
    } else if (!hasUnsavedWork() && !(hasRecorded_ && !document_.paths().isEmpty())) {
        own_->forgetWork();
    } else {
        try {
            QStringList names;
            for (const QString& path : origin_.path.isEmpty() ? document_.paths() : QStringList{origin_.path})
                names.push_back(QFileInfo(path).fileName());
            own_->setContents(names);
            own_->setProject(
                {origin_.path.isEmpty() ? QString() : QFileInfo(origin_.path).absoluteFilePath(), origin_.sha256});
            autosaver_.start(
                [path = own_->autosavePath(), project = project()](const Job&) { saveProject(path, project); });
        } catch (const FileError& error) {
            emit autosaver_.failed(error.message());
        }
    }
}

void ProjectKeeper::startAutosaving(const QString& folder) {
    recoveryFolder_ = folder;
    abandoned_ = Recovery::claimAbandoned(folder);
    own_ = Recovery::create(folder);
    stateChanged();
}

void ProjectKeeper::recover() {
    std::vector<SourceRequest> requests;
    for (const QString& path : {abandoned_->autosavePath(), abandoned_->takePath()}) {
        if (QFile::exists(path))
            requests.push_back({path});
    }
    isRecovering_ = true;
    document_.open(requests);
    // A take is safe in its own file.
    if (!QFile::exists(abandoned_->autosavePath()))
        discardAbandoned();
    emit changed();
}

void ProjectKeeper::discardAbandoned() {
    abandoned_->discard();
    abandoned_ = Recovery::claimAbandoned(recoveryFolder_);
    isRecovering_ = false;
    emit changed();
}

void ProjectKeeper::noteTake(const QString& path) {
    hasRecorded_ = hasRecorded_ || !path.isEmpty();
    stateChanged();
    try {
        if (own_)
            own_->setTakePath(path);
    } catch (const FileError& error) {
        emit autosaver_.failed(error.message());
    }
}

void ProjectKeeper::endAutosaving() {
    autosaver_.cancel();
    if (own_)
        std::exchange(own_, nullptr)->discard();
}

} // namespace agogic::app
