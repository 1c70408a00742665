#include "app/cli/commands.h"
#include "app/devices/take_recorder.h"

#include <QJsonArray>

#include <csignal>
#include <mutex>
#include <thread>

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

/// What the recorder has said, which its thread writes and the main one reads.
class RecorderNews {
public:
    void take(const RecorderEvent& event) {
        const std::scoped_lock lock(mutex_);
        fault_ = event.fault;
        warnings_ = event.warnings;
    }

    /// Why the take has ended early, if it has.
    [[nodiscard]] QString fault() const {
        const std::scoped_lock lock(mutex_);
        return fault_;
    }

    [[nodiscard]] Messages warnings() const {
        const std::scoped_lock lock(mutex_);
        return warnings_;
    }

    void printNewWarnings() {
        const Messages all = warnings();
        for (const Message& warning : all) {
            if (!printed_.contains(warning))
                print(stderr, "agogic-cli: " + warning.shown() + u'\n');
        }
        printed_ = all;
    }

private:
    mutable std::mutex mutex_;
    QString fault_;
    Messages warnings_;
    Messages printed_;
};

void record(const Input& input, const Invocation& invocation, RecorderNews& news) {
    const std::unique_ptr<TakeRecorder> recorder =
        startRecording(input, invocation.outputPath, [&](const RecorderEvent& event) { news.take(event); });
    const auto earlierHandler = std::signal(SIGINT, [](int) { isInterrupted = 1; });
    print(stderr, Text::tr("Recording from %1. Ctrl+C stops.\n").arg(input.name));
    QElapsedTimer clock;
    clock.start();
    while (isInterrupted == 0 && news.fault().isEmpty() &&
           (!invocation.seconds || static_cast<double>(clock.elapsed()) < 1000 * *invocation.seconds)) {
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
        news.printNewWarnings();
    }
    std::ignore = std::signal(SIGINT, earlierHandler);
}

} // namespace

Outcome runRecord(Session& session) {
    const QString path = session.invocation().outputPath;
    const Input input = chosenInput(session.invocation());
    RecorderNews news;
    record(input, session.invocation(), news);
    news.printNewWarnings();
    const QString fault = news.fault();
    if (!fault.isEmpty())
        print(stderr, "agogic-cli: " + fault + u'\n');
    if (!QFile::exists(path))
        throw FileError(path, input.kind == Input::Kind::Midi ? Text::tr("no key was struck, so nothing was recorded.")
                                                              : input.whyEmpty());
    print(stderr, Text::tr("The take is in %1.\n").arg(path));
    Outcome outcome = runTempo(session);
    for (reports::Report& report : outcome.report.recordings) {
        report.warnings += news.warnings();
        report.fields["warnings"] = englishTexts(report.warnings);
    }
    outcome.report.fields["ended_early"] = !fault.isEmpty();
    return outcome;
}

} // namespace agogic::app
