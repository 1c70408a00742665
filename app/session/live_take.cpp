#include "app/session/live_take.h"

#include <QDateTime>

namespace agogic {
namespace {

QString newTakePath(const QDir& folder, const QString& suffix) {
    const QString stem = QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss");
    QString name = stem + suffix;
    for (int count = 2; folder.exists(name); ++count)
        name = QStringLiteral("%1 (%2)").arg(stem).arg(count) + suffix;
    return folder.absoluteFilePath(name);
}

} // namespace

LiveTake::LiveTake(DocumentStore& document, Focus& focus, ProjectKeeper& keeper, QObject* parent)
    : QObject(parent), document_(document), focus_(focus), keeper_(keeper) {
    timer_.setInterval(std::chrono::milliseconds(40));
    connect(&timer_, &QTimer::timeout, this, &LiveTake::showSoFar);
}

void LiveTake::start(const Input& input, const QString& folder) {
    try {
        QDir().mkpath(folder);
        input_ = input;
        path_ = newTakePath(folder, input.suffix());
        recorder_ = startRecording(input, path_);
        emit document_.problemsFound({});
        keeper_.noteTake(path_);
        timer_.start();
        showSoFar();
    } catch (const FileError& error) {
        emit document_.problemsFound({error.message()});
    }
    emit changed();
}

void LiveTake::showSoFar() {
    if (!recorder_->fault().isEmpty()) {
        stop();
        return;
    }
    Recording take = recorder_->soFar();
    take.title = tr("Recording");
    take.path = path_;
    focus_.showLive(std::make_shared<const Recording>(std::move(take)), recorder_->seconds());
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
        emit document_.problemsFound({fault.isEmpty() ? input_.whyEmpty() : fault});
    }
}

} // namespace agogic
