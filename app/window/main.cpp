#include "app/options/language.h"
#include "app/window/controls/look.h"
#include "app/window/controls/preferences.h"
#include "app/window/launch.h"
#include "app/window/library/library_menu.h"
#include "app/window/pictures.h"
#include "app/window/shell/main_window.h"

#include <QApplication>
#include <QStandardPaths>

namespace agogic::app {
namespace {

int runWindow(const Launch& launch) {
    Workspace workspace;
    MainWindow window(workspace);
    window.restoreLayout();
    if (launch.size)
        window.resize(*launch.size);
    workspace.keeper.startAutosaving(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                                     "/recovery");
    window.libraryMenu().use(library::Location::usual());
    window.showSheet(launch.sheet.value_or(widgets::Sheet::SideBySide));
    openInput(workspace, launch);
    workspace.transport.openOutput(preferences::midiPort());
    window.show();
    return QApplication::exec();
}

QString wantedLanguage() {
    for (const QString& code : {askedLanguage(QApplication::arguments()), preferences::language()}) {
        if (languageCodes().contains(code))
            return code;
    }
    return systemLanguage();
}

bool lacksDisplay() {
#ifdef Q_OS_LINUX
    return std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               qEnvironmentVariableIsEmpty);
#else
    return false;
#endif
}

} // namespace
} // namespace agogic::app

int main(int argc, char** argv) {
    using namespace agogic;
    using namespace agogic::app;
    useUtf8Locale();
    // Qt would abort, though a figure needs no display.
    const bool isHeadless = lacksDisplay();
    if (isHeadless)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    printOnlyUsefulMessages();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Agogic");
    QApplication::setApplicationName("Agogic");
    QApplication::setApplicationVersion(AGOGIC_VERSION);
    QApplication::setDesktopFileName("org.agogic.Agogic");
    const Translation translation(wantedLanguage());
    setUpLook();
    try {
        const Launch launch = parseLaunch();
        if (!launch.figurePath.isEmpty() || !launch.screenshotPath.isEmpty())
            return writePictures(launch);
        if (isHeadless)
            throw UsageError(Text::tr("There is no display to open the window on. Use --export to write a figure."));
        return runWindow(launch);
    } catch (const UsageError& error) {
        complain(QString::fromUtf8(error.what()));
        return 2;
    } catch (const std::exception& error) {
        complain(QString::fromUtf8(error.what()));
        return 1;
    }
}
