#include "app/cli/commands.h"
#include "app/devices/take_recorder.h"

#include <csignal>
#include <future>

namespace agogic::app {
namespace {

volatile std::sig_atomic_t isInterrupted = 0;

Input chosenInput(const Invocation& invocation) {
    const bool isMidi = versions::soundFormatOf(invocation.outputPath) == versions::SoundFormat::Midi;
    const Input::Kind kind = isMidi ? Input::Kind::Midi : Input::Kind::Microphone;
    const QStringList names = invocation.portName.isEmpty() ? inputNames(kind) : QStringList{invocation.portName};
    if (names.size() == 1)
        return {kind, names.front()};
    if (names.isEmpty())
        throw FileError(invocation.outputPath,
                        isMidi ? Text::tr("no MIDI instrument is connected, so nothing was recorded.")
                               : Text::tr("no microphone is connected, so nothing was recorded."));
    throw UsageError((isMidi ? Text::tr("Choose the instrument with --port: %1.")
                             : Text::tr("Choose the microphone with --port: %1."))
                         .arg(names.join(u", ")));
}

/// Gives why it ended early, if it did.
QString record(const Input& input, const Invocation& invocation) {
    std::promise<QString> failure;
    std::future<QString> fault = failure.get_future();
    const std::unique_ptr<TakeRecorder> recorder =
        startRecording(input, invocation.outputPath, [&](const RecorderEvent& event) {
            if (!event.fault.isEmpty())
                failure.set_value(event.fault);
        });
    const auto earlierHandler = std::signal(SIGINT, [](int) { isInterrupted = 1; });
    print(stderr, Text::tr("Recording from %1. Ctrl+C stops.\n").arg(input.name));
    QElapsedTimer clock;
    clock.start();
    bool hasFailed = false;
    while (isInterrupted == 0 && !hasFailed &&
           (!invocation.seconds || static_cast<double>(clock.elapsed()) < 1000 * *invocation.seconds))
        hasFailed = fault.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready;
    std::ignore = std::signal(SIGINT, earlierHandler);
    return hasFailed ? fault.get() : QString();
}

} // namespace

Outcome runRecord(Session& session) {
    const QString path = session.invocation().outputPath;
    const Input input = chosenInput(session.invocation());
    if (const QString fault = record(input, session.invocation()); !fault.isEmpty())
        print(stderr, "agogic-cli: " + fault + u'\n');
    if (!QFile::exists(path))
        throw FileError(path, input.kind == Input::Kind::Midi ? Text::tr("no key was struck, so nothing was recorded.")
                                                              : input.whyEmpty());
    print(stderr, Text::tr("The take is in %1.\n").arg(path));
    return runTempo(session);
}

} // namespace agogic::app
