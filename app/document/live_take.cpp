#include "app/document/live_take.h"

#include <QDateTime>

namespace agogic {
namespace {

QString newTakePath(const QDir& folder) {
    const QString stem = QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss");
    QString name = stem + ".mid";
    for (int count = 2; folder.exists(name); ++count)
        name = QStringLiteral("%1 (%2).mid").arg(stem).arg(count);
    return folder.absoluteFilePath(name);
}

} // namespace

LiveTake::LiveTake(Document& document, Focus& focus, ProjectKeeper& keeper, QObject* parent)
    : QObject(parent), document_(document), focus_(focus), keeper_(keeper) {
    timer_.setInterval(std::chrono::milliseconds(40));
    connect(&timer_, &QTimer::timeout, this, &LiveTake::showNotes);
}

void LiveTake::start(const QString& portName, const QString& folder) {
    try {
        QDir().mkpath(folder);
        portName_ = portName;
        path_ = newTakePath(folder);
        recorder_.emplace(portName, path_);
        emit document_.problemsFound({});
        keeper_.noteTake(path_);
        timer_.start();
        showNotes();
    } catch (const FileError& error) {
        emit document_.problemsFound({error.message()});
    }
    emit changed();
}

void LiveTake::showNotes() {
    if (!recorder_->fault().isEmpty()) {
        stop();
        return;
    }
    focus_.showLive(std::make_shared<const Recording>(
                        Recording{.title = tr("Recording"), .path = path_, .performance = recorder_->notesSoFar()}),
                    recorder_->seconds());
}

void LiveTake::stop() {
    if (!recorder_)
        return;
    const QString fault = recorder_->fault();
    timer_.stop();
    recorder_.reset();
    keeper_.noteTake({});
    focus_.showLive(nullptr, 0);
    emit changed();
    if (QFile::exists(path_)) {
        document_.open({{path_}});
        emit ended(path_, fault);
    } else {
        emit document_.problemsFound(
            {fault.isEmpty() ? tr("No key was struck on %1, so nothing was recorded.").arg(portName_) : fault});
    }
}

} // namespace agogic
