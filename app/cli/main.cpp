#include "app/cli/commands.h"
#include "core/io/file_access.h"
#include "widgets/theme.h"

#include <QGuiApplication>

#include <map>

namespace agogic {
namespace {

std::unique_ptr<QCoreApplication> makeDrawingApplication(int& argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    printOnlyUsefulMessages();
    auto application = std::make_unique<QGuiApplication>(argc, argv);
    useOwnFont();
    return application;
}

int run(const QStringList& arguments) {
    Session session(parseInvocation(arguments));
    const Invocation& invocation = session.invocation();
    if (!invocation.reply.isEmpty()) {
        print(stdout, invocation.reply);
        return 0;
    }
    const QStringList inputs = invocation.input.paths() + invocation.trainingPaths;
    refuseToOverwrite(invocation.csvPath, inputs);
    // A project holds all that it held before, so it may be saved over itself.
    if (invocation.command != u"record" && (invocation.command != u"save" || !isProjectFile(invocation.outputPath)))
        refuseToOverwrite(invocation.outputPath, inputs);
    const std::map<QString, Outcome (*)(Session&)> commands{
        {"inspect", runInspect}, {"onsets", runOnsets},     {"tempo", runTempo},     {"phrases", runPhrases},
        {"compare", runCompare}, {"render", runRender},     {"align", runAlign},     {"record", runRecord},
        {"save", runSave},       {"dynamics", runDynamics}, {"worm", runWorm},       {"variation", runVariation},
        {"batch", runBatch},     {"voices", runVoices},     {"predict", runPredict}, {"sensitivity", runSensitivity}};
    try {
        return session.finish(commands.at(invocation.command)(session));
    } catch (const NothingUsable&) {
        return session.finish(std::nullopt);
    }
}

} // namespace
} // namespace agogic

int main(int argc, char** argv) {
    using namespace agogic;
    useUtf8Locale();
    // Only a batch draws, which needs fonts but no display.
    const bool draws =
        std::ranges::count(std::span(argv, static_cast<std::size_t>(argc)), std::string_view("batch")) > 0;
    const std::unique_ptr<QCoreApplication> application =
        draws ? makeDrawingApplication(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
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
