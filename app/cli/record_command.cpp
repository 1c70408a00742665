#include "app/cli/commands.h"
#include "app/devices/take_recorder.h"

#include <csignal>

namespace agogic {
namespace {

volatile std::sig_atomic_t isInterrupted = 0;

QString chosenPort(const Invocation& invocation) {
    if (!invocation.portName.isEmpty())
        return invocation.portName;
    const QStringList ports = inputPortNames();
    if (ports.size() == 1)
        return ports.front();
    if (ports.isEmpty())
        throw FileError(invocation.outputPath, Text::tr("no MIDI instrument is connected, so nothing was recorded."));
    throw UsageError(Text::tr("Choose the instrument with --port: %1.").arg(ports.join(u", ")));
}

/// Gives why it ended early, if it did.
QString record(const Invocation& invocation) {
    const QString port = chosenPort(invocation);
    const TakeRecorder recorder(port, invocation.outputPath);
    const auto earlierHandler = std::signal(SIGINT, [](int) { isInterrupted = 1; });
    print(stderr, Text::tr("Recording from %1. Ctrl+C stops.\n").arg(port));
    QElapsedTimer clock;
    clock.start();
    while (isInterrupted == 0 && recorder.fault().isEmpty() &&
           (!invocation.seconds || static_cast<double>(clock.elapsed()) < 1000 * *invocation.seconds))
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    std::ignore = std::signal(SIGINT, earlierHandler);
    return recorder.fault();
}

} // namespace

Outcome runRecord(Session& session) {
    const QString path = session.invocation().outputPath;
    if (const QString fault = record(session.invocation()); !fault.isEmpty())
        print(stderr, "agogic-cli: " + fault + u'\n');
    if (!QFile::exists(path))
        throw FileError(path, Text::tr("no key was struck, so nothing was recorded."));
    print(stderr, Text::tr("The take is in %1.\n").arg(path));
    return runTempo(session);
}

} // namespace agogic
