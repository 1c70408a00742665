#include "app/session/project_keeper.h"

#include "core/formats/files/file_access.h"

namespace agogic {

ProjectKeeper::ProjectKeeper(Document& document, Focus& focus, QObject* parent)
    : QObject(parent), document_(document), focus_(focus) {
    autosaveTimer_.setSingleShot(true);
    autosaveTimer_.setInterval(std::chrono::milliseconds(300));
    connect(&autosaveTimer_, &QTimer::timeout, this, &ProjectKeeper::autosave);
    connect(&document, &Document::edited, this, [this] { wasEdited_ = true; });
    connect(&document, &Document::entriesReplaced, this, &ProjectKeeper::stateChanged);
    connect(&document, &Document::projectOpened, this, &ProjectKeeper::projectOpened);
    connect(&autosaver_, &JobRunner::failed, this, [this](const QString& message) {
        emit document_.problemsFound({tr("No copy of your unsaved work could be kept. %1").arg(message)});
    });
}

bool ProjectKeeper::hasUnsavedWork() const {
    const DocumentState state = document_.state();
    const auto hasChoices = [](const Source& source) {
        return source.corrections != Corrections{} || source.meter != MeterChoice{} ||
               source.role != SourceRole::Detect;
    };
    if (state.sources.empty())
        return false;
    return path_.isEmpty() ? wasEdited_ && std::ranges::any_of(state.sources, hasChoices) : state != saved_;
}

Project ProjectKeeper::project() const {
    const auto nameAt = [this](int row) {
        return row < 0 ? QString() : document_.entries()[static_cast<std::size_t>(row)].recording->name;
    };
    return {document_.state().sources,
            {document_.settings(), focus_.feature(), nameAt(focus_.row()), nameAt(focus_.partnerRow())}};
}

void ProjectKeeper::saveAs(const QString& path) {
    refuseToOverwrite(path, document_.paths());
    saveProject(path, project());
    path_ = path;
    saved_ = document_.state();
    hasRecorded_ = false;
    stateChanged();
}

void ProjectKeeper::close() {
    path_.clear();
    saved_.reset();
    document_.closeAll();
}

void ProjectKeeper::projectOpened(const QString& path, const ProjectSettings& settings) {
    const auto rowNamed = [this](const QString& name) {
        const std::vector<Entry>& entries = document_.entries();
        const auto found = std::ranges::find(entries, name, [](const Entry& entry) { return entry.recording->name; });
        return found == entries.end() ? -1 : static_cast<int>(found - entries.begin());
    };
    focus_.setFeature(settings.feature);
    if (const int shown = rowNamed(settings.shown); shown >= 0)
        focus_.setRow(shown);
    if (const int partner = rowNamed(settings.partner); partner >= 0)
        focus_.setPartner(Partner::Kind::Recording, partner);

    const bool isRecovered = abandoned_ && path == abandoned_->autosavePath();
    wasEdited_ = isRecovered;
    hasRecorded_ = isRecovered;
    path_ = isRecovered ? abandoned_->projectPath() : path;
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
    if (own_ && !autosaveTimer_.isActive())
        autosaveTimer_.start();
    emit changed();
}

void ProjectKeeper::autosave() {
    if (!own_)
        return;
    if (autosaver_.isBusy()) {
        autosaveTimer_.start();
    } else if (!hasUnsavedWork() && !(hasRecorded_ && !document_.paths().isEmpty())) {
        QFile::remove(own_->autosavePath());
    } else {
        try {
            QStringList names;
            for (const QString& path : path_.isEmpty() ? document_.paths() : QStringList{path_})
                names.push_back(QFileInfo(path).fileName());
            own_->setContents(names);
            own_->setProjectPath(path_.isEmpty() ? QString() : QFileInfo(path_).absoluteFilePath());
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

} // namespace agogic
