#include "app/session/live_take.h"

#include <QCoreApplication>
#include <QDateTime>

namespace agogic::app {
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
    : QObject(parent), document_(document), focus_(focus), keeper_(keeper) {}

void LiveTake::start(const Input& input, const QString& folder) {
    emit aboutToStart(input);
    try {
        QDir().mkpath(folder);
        input_ = input;
        input_.hearsNotes = hearsNotes_;
        path_ = newTakePath(folder, input.suffix());
        id_ = TakeId::create();
        notes_ = {};
        sound_ = {};
        warnings_.clear();
        recorder_ = startRecording(input_, path_, [this](RecorderEvent event) {
            QMetaObject::invokeMethod(
                this, [this, event = std::move(event)] { take(event); }, Qt::QueuedConnection);
        });
        emit document_.problemsFound({});
        keeper_.noteTake(path_);

        showSoFar();
    } catch (const FileError& error) {
        emit document_.problemsFound({error.message()});
    }
    emit changed();
}

void LiveTake::take(const RecorderEvent& event) {
    constexpr int frameMilliseconds = 30;
    emit arrived(event);
    for (const TimedMessage& message : event.messages)
        notes_.push(message);
    sound_.seconds = event.seconds;
    sound_.peaks.stepSeconds = event.peaks.stepSeconds;
    std::ranges::copy(event.peaks.values, std::back_inserter(sound_.peaks.values));
    if (std::exchange(warnings_, event.warnings) != event.warnings)
        emit warningsChanged();
    fault_ = event.fault;
    if (!fault_.isEmpty())
        stop();
    // Events that have piled up behind a slow paint make one picture.
    else if (sinceShown_.hasExpired(frameMilliseconds) && !std::exchange(isShowingQueued_, true))
        QMetaObject::invokeMethod(this, &LiveTake::showSoFar, Qt::QueuedConnection);
}

void LiveTake::showSoFar() {
    isShowingQueued_ = false;
    sinceShown_.start();
    if (!recorder_)
        return;
    const auto sound =
        input_.kind == Input::Kind::Microphone ? std::make_shared<const hearing::Sound>(sound_) : nullptr;
    const Recording take{.id = id_,
                         .title = tr("Recording"),
                         .path = path_,
                         .performance = notes_.until(sound_.seconds),
                         .sound = sound};
    focus_.showLive(std::make_shared<const Recording>(take), sound_.seconds);
}

void LiveTake::stop() {
    if (!recorder_)
        return;
    recorder_.reset();
    // The last events may bring a warning, and must not reach the next take.
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    const QString fault = std::exchange(fault_, {});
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

} // namespace agogic::app
