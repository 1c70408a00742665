#include "app/cli/command_list.h"
#include "app/cli/library_command.h"
#include "app/cli/session.h"
#include "app/options/language.h"
#include "core/formats/files/file_access.h"
#include "widgets/theme.h"

#include <QGuiApplication>

namespace agogic::app {
namespace {

std::unique_ptr<QCoreApplication> makeDrawingApplication(int& argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    printOnlyUsefulMessages();
    auto application = std::make_unique<QGuiApplication>(argc, argv);
    widgets::useOwnFont();
    return application;
}

/// Errors and warnings go into JSON and CSV too, so a run that writes those is all in English.
QString spokenLanguage(const QStringList& arguments) {
    const auto isForPrograms = [](const QString& word) {
        return word == u"--json" || word.startsWith(u"--csv") || word == u"batch";
    };
    if (std::ranges::any_of(arguments, isForPrograms))
        return languageCodes().front();
    const QString asked = askedLanguage(arguments);
    return asked.isEmpty() ? systemLanguage() : asked;
}

int runSession(Session& session) {
    const Invocation& invocation = session.invocation();
    if (!invocation.reply.isEmpty()) {
        print(stdout, invocation.reply);
        return 0;
    }
    const QStringList inputs = invocation.input.paths() + invocation.trainingPaths;
    formats::refuseToOverwrite(invocation.csvPath, inputs);
    // A project holds all that it held before, so it may be saved over itself.
    if (invocation.command != u"record" && (invocation.command != u"save" || !isProjectFile(invocation.outputPath)))
        formats::refuseToOverwrite(invocation.outputPath, inputs);
    const std::vector<Command> commands = commandList();
    try {
        return session.finish(std::ranges::find(commands, invocation.command, &Command::name)->run(session));
    } catch (const NothingUsable&) {
        return session.finish(std::nullopt);
    }
}

int run(const QStringList& arguments) {
    if (arguments.value(1) == u"library")
        return runLibrary(arguments, runSession);
    Session session(parseInvocation(arguments));
    return runSession(session);
}

} // namespace
} // namespace agogic::app

int main(int argc, char** argv) {
    using namespace agogic;
    using namespace agogic::app;
    useUtf8Locale();
    const QStringList words(argv, argv + argc);
    // Drawing needs fonts but no display.
    const auto namesOutput = [](const QString& word) { return word.startsWith(u"-o") || word.startsWith(u"--output"); };
    const bool draws = words.contains(u"batch") || words.contains(u"score") || words.contains(u"figure") ||
                       ((words.contains(u"review") || words.contains(u"practice") || words.contains(u"progress")) &&
                        std::ranges::any_of(words, namesOutput));
    const std::unique_ptr<QCoreApplication> application =
        draws ? makeDrawingApplication(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    const Translation translation(spokenLanguage(QCoreApplication::arguments()));
    try {
        return run(QCoreApplication::arguments());
    } catch (const UsageError& error) {
        print(stderr, Text::tr("agogic-cli: %1\nSee agogic-cli --help.\n").arg(QString::fromUtf8(error.what())));
        return 2;
    } catch (const std::exception& error) {
        print(stderr, "agogic-cli: " + QString::fromUtf8(error.what()) + u'\n');
        return 1;
    }
}
