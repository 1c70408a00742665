#include "tests/support/window_fixture.h"

#include "app/window/look.h"

#include "app/window/preferences.h"
#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDeadlineTimer>
#include <QDropEvent>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTest>

namespace agogic::testing {
namespace {

/// On a slow machine one round of events can use up the wait, and a redraw takes several.
void settle() {
    QTest::qWait(20);
    for (int round = 0; round < 4; ++round)
        QApplication::processEvents();
}

QAbstractButton& buttonIn(const QWidget& parent, const QString& text) {
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().remove(u'&') == text)
            return *button;
    }
    throw std::runtime_error("no button " + text.toStdString());
}

} // namespace

WindowFixture::Setup::Setup(const Scratch& scratch) {
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, scratch.path("settings"));
    QApplication::setOrganizationName("Agogic tests");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    preferences::setTakesFolder(scratch.path("takes"));
    setUpLook();
}

WindowFixture::WindowFixture(QSize size) {
    QObject::connect(&answerTimer_, &QTimer::timeout, [this] { answerDialog(); });
    window.resize(size);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        throw std::runtime_error("the window did not open");
}

void WindowFixture::drop(const QStringList& paths) {
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls.push_back(QUrl::fromLocalFile(path));
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &release);
    waitUntilIdle();
}

void WindowFixture::waitUntilIdle() {
    if (!QTest::qWaitFor([this] { return !workspace.isBusy() && !workspace.transport.isOpening(); }, patienceMs))
        throw std::runtime_error("the window stayed busy");
    settle();
}

Lane& WindowFixture::lane(const Chart& chart) {
    const QList<Lane*> lanes = window.findChildren<Lane*>();
    return **std::ranges::find(lanes, &chart, &Lane::chart);
}

QWidget* WindowFixture::surface(const Chart& chart) {
    return lane(chart).findChild<QWidget*>();
}

QAction& WindowFixture::action(const QString& text) {
    for (QAction* action : window.findChildren<QAction*>()) {
        if (action->text().remove(u'&') == text)
            return *action;
    }
    throw std::runtime_error("no action " + text.toStdString());
}

QString WindowFixture::notice(const QString& name) {
    const auto& bar = find<QWidget>(name);
    return bar.isVisible() ? bar.findChild<QLabel*>()->text() : QString();
}

void WindowFixture::answer(const QStringList& answers) {
    answers_ = answers;
    answerTimer_.start(10);
}

void WindowFixture::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || answers_.isEmpty())
        return;
    if (auto* words = dialog->findChild<QPlainTextEdit*>()) {
        words->setPlainText(answers_.takeFirst());
        dialog->accept();
        return;
    }
    if (auto* choice = qobject_cast<QInputDialog*>(dialog); choice != nullptr && !choice->comboBoxItems().isEmpty()) {
        choice->setTextValue(answers_.takeFirst());
        dialog->accept();
        return;
    }
    if (qobject_cast<QFileDialog*>(dialog) == nullptr) {
        buttonIn(*dialog, answers_.takeFirst()).click();
        return;
    }
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(answers_.takeFirst());
    dialog->accept();
}

void WindowFixture::clickButton(const QString& text) {
    QTest::mouseClick(&buttonIn(window, text), Qt::LeftButton);
    waitUntilIdle();
}

void WindowFixture::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    // With no window manager, nothing gives the window back its keys after a dialog.
    if (!window.isActiveWindow()) {
        window.activateWindow();
        std::ignore = QTest::qWaitForWindowActive(&window);
    }
    QTest::keyClick(window.windowHandle(), key, modifiers);
    QApplication::processEvents();
}

void WindowFixture::click(const Chart& chart, double beat, double value) {
    QTest::mouseClick(surface(chart), Qt::LeftButton, {}, lane(chart).frame().point(beat, value).toPoint());
}

void WindowFixture::drag(const Chart& chart, double fromBeat, double toBeat) {
    const Frame frame = lane(chart).frame();
    const QPoint from = QPointF(frame.x(fromBeat), frame.area().center().y()).toPoint();
    const QPoint to = QPointF(frame.x(toBeat), from.y()).toPoint();
    QTest::mousePress(surface(chart), Qt::LeftButton, {}, from);
    QTest::mouseMove(surface(chart), to);
    QTest::mouseRelease(surface(chart), Qt::LeftButton, {}, to);
}

void WindowFixture::turnWheel(const Chart& chart, double beat, int notches, Qt::KeyboardModifiers modifiers) {
    const Frame frame = lane(chart).frame();
    const QPointF point(frame.x(beat), frame.area().center().y());
    QWheelEvent event(point, surface(chart)->mapToGlobal(point), {}, {0, 120 * notches}, {}, modifiers,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(surface(chart), &event);
    settle();
}

Server::Server(const QString& program, const QStringList& arguments) {
    start(program, arguments);
    if (!waitForStarted())
        throw std::runtime_error("cannot start " + program.toStdString());
}

void Server::stop() {
    terminate();
    if (state() != NotRunning && !waitForFinished(5000)) {
        kill();
        waitForFinished();
    }
}

JackServer::JackServer() {
    const QString name = "agogic-test";
    qputenv("JACK_DEFAULT_SERVER", name.toUtf8());
    qputenv("JACK_NO_START_SERVER", "1");
    qputenv("JACK_NO_AUDIO_RESERVATION", "1");
    server_.emplace("jackd", QStringList{"--no-realtime", "--sync", "--name", name, "-d", "dummy", "-p", "256"});
    if (QProcess::execute("jack_wait", {"--wait", "--timeout", "20"}) != 0)
        throw std::runtime_error("JACK did not start");
}

PulseServer::PulseServer() {
    const QString socket = scratch_.path("socket");
    qputenv("PULSE_SERVER", "unix:" + socket.toUtf8());
    qputenv("JACK_NO_START_SERVER", "1");
    for (const char* folder : {"HOME", "XDG_CONFIG_HOME", "PULSE_RUNTIME_PATH"})
        qputenv(folder, scratch_.path({}).toUtf8());
    server_.emplace("pulseaudio",
                    QStringList{"-n", "--exit-idle-time=-1", "--use-pid-file=no", "--realtime=no", "-L",
                                "module-null-sink sink_name=speakers norewinds=1", "-L",
                                "module-null-sink sink_name=room norewinds=1 sink_properties=device.description=Room",
                                "-L",
                                "module-remap-source master=room.monitor source_properties=device.description=Mike",
                                "-L", "module-native-protocol-unix auth-anonymous=1 socket=" + socket});
    if (!QTest::qWaitFor([&] { return QFileInfo::exists(socket); }, patienceMs))
        throw std::runtime_error("PulseAudio did not start");
}

Numbers limpingTempi() {
    return {150, 300, 150, 300, 150, 300, 150, 300, 150, 300};
}

} // namespace agogic::testing
