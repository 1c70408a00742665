#include "app/document/example.h"
#include "app/options/input_options.h"
#include "app/window/look.h"
#include "app/window/main_window.h"
#include "app/window/preferences.h"
#include "core/io/file_access.h"
#include "widgets/figure.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>
#include <QTemporaryDir>

#include <iostream>

namespace agogic {
namespace {

struct Launch {
    InputOptions input;
    QString figurePath;
    QString screenshotPath;
    std::optional<QSize> size;
};

QSize parseSize(const QString& text) {
    constexpr int largest = 10000;
    const QStringList sides = text.toLower().split(u'x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || size.width() < 640 || size.height() < 480 ||
        std::max(size.width(), size.height()) > largest)
        throw UsageError(
            Text::tr("--size takes a width and a height from 640x480 to %1x%1, not “%2”.").arg(largest).arg(text));
    return size;
}

Launch parseLaunch() {
    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Shows and plays back how a piece was performed."));
    parser.addPositionalArgument("FILE...", Text::tr("MIDI files and tables of onsets."));
    addInputOptions(parser);
    parser.addOptions({{"example", Text::tr("Open the built-in synthetic example.")},
                       {"export", Text::tr("Write the figure as .png, .pdf or .svg, and exit."), "FILE"},
                       {"screenshot", Text::tr("Write the whole window as .png, and exit."), "FILE"},
                       {"size", Text::tr("The size of the figure or the window."), "1600x1000"},
                       {{"h", "help"}, Text::tr("Show this help.")},
                       {"version", Text::tr("Show the version.")}});
    if (!parser.parse(QApplication::arguments()))
        throw UsageError(parser.errorText());
    if (parser.isSet("help"))
        parser.showHelp();
    if (parser.isSet("version"))
        parser.showVersion();

    Launch launch{
        readInputOptions(parser, parser.positionalArguments()), parser.value("export"), parser.value("screenshot"), {}};
    if (parser.isSet("example") || (parser.isSet("export") && launch.input.requests.empty()))
        std::ranges::copy(exampleRequests(), std::back_inserter(launch.input.requests));
    if (parser.isSet("size"))
        launch.size = parseSize(parser.value("size"));
    if (parser.isSet("export") && !isFigurePath(launch.figurePath))
        throw UsageError(Text::tr("--export takes a name that ends in .png, .pdf or .svg."));
    if (parser.isSet("screenshot") && !launch.screenshotPath.endsWith(u".png", Qt::CaseInsensitive))
        throw UsageError(Text::tr("--screenshot takes a name that ends in .png."));
    return launch;
}

void complain(const QString& message) {
    std::cerr << "agogic: " << message.toStdString() << '\n';
}

void open(Workspace& workspace, const InputOptions& input) {
    workspace.document.setPriors(input.priors);
    workspace.focus.setFeature(input.feature);
    if (!input.requests.empty())
        workspace.document.open(input.requests);
}

/// Works as the window does, but with none of the user's preferences, so that a script always gets the same picture.
int writePictures(const Launch& launch) {
    for (const QString& output : {launch.figurePath, launch.screenshotPath})
        refuseToOverwrite(output, launch.input.paths());
    const QTemporaryDir noPreferences;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, noPreferences.path());
    const QSize size = launch.size.value_or(FigureOptions().size);

    Workspace workspace;
    std::optional<MainWindow> window;
    if (!launch.screenshotPath.isEmpty()) {
        window.emplace(workspace).resize(size);
        window->show();
    }
    QObject::connect(&workspace.document, &Document::problemsFound,
                     [](const QStringList& messages) { std::ranges::for_each(messages, complain); });
    open(workspace, launch.input);
    while (workspace.isBusy())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    for (const Entry& entry : workspace.document.entries()) {
        if (!entry.error.isEmpty())
            complain(entry.error);
    }
    const auto analysed = std::ranges::find_if(workspace.document.entries(),
                                               [](const Entry& entry) { return entry.analysis != nullptr; });
    const bool hasFigure = analysed != workspace.document.entries().end();
    if (hasFigure)
        workspace.focus.setRow(static_cast<int>(analysed - workspace.document.entries().begin()));
    // The last rounds let the window lay itself out and draw.
    for (int idleRounds = 0; idleRounds < 3; idleRounds += workspace.isBusy() ? 0 : 1)
        QApplication::processEvents();

    if (window)
        writeFile(launch.screenshotPath, [&](QIODevice& file) { window->grab().save(&file, "PNG"); });
    if (hasFigure && !launch.figurePath.isEmpty())
        saveFigure(launch.figurePath, workspace.view, {.size = size});
    const bool companionFailed = std::ranges::any_of(workspace.document.skipped(), &Skipped::isCompanion);
    return (hasFigure || launch.input.requests.empty()) && !companionFailed ? 0 : 1;
}

int runWindow(const Launch& launch) {
    if (QApplication::platformName() == u"offscreen" && qEnvironmentVariableIsSet("AGOGIC_NO_DISPLAY"))
        throw UsageError(Text::tr("There is no display to open the window on. Use --export to write a figure."));
    Workspace workspace;
    MainWindow window(workspace);
    window.restoreLayout();
    if (launch.size)
        window.resize(*launch.size);
    open(workspace, launch.input);
    workspace.transport.openOutput(preferences::midiPort());
    window.show();
    return QApplication::exec();
}

/// Without a desktop, Qt remarks on things that a script's author can do nothing about.
void printUsefulMessages(QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message) {
    if (!message.startsWith(u"This plugin does not support") && !message.startsWith(u"QStandardPaths:"))
        std::cerr << message.toStdString() << '\n';
}

/// Qt would abort where there is no display, though a figure needs none.
void allowForNoDisplay() {
#ifdef Q_OS_LINUX
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("AGOGIC_NO_DISPLAY", "1");
    }
#endif
}

} // namespace
} // namespace agogic

int main(int argc, char** argv) {
    using namespace agogic;
    useUtf8Locale();
    allowForNoDisplay();
    qInstallMessageHandler(printUsefulMessages);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Agogic");
    QApplication::setApplicationName("Agogic");
    QApplication::setApplicationVersion(AGOGIC_VERSION);
    setUpLook();
    try {
        const Launch launch = parseLaunch();
        return launch.figurePath.isEmpty() && launch.screenshotPath.isEmpty() ? runWindow(launch)
                                                                              : writePictures(launch);
    } catch (const UsageError& error) {
        complain(QString::fromUtf8(error.what()));
        return 2;
    } catch (const std::exception& error) {
        complain(QString::fromUtf8(error.what()));
        return 1;
    }
}
