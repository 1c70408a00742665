#include "tests/support/window_fixture.h"

#include "app/window/look.h"

#include <QAction>
#include <QApplication>
#include <QDeadlineTimer>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QSettings>
#include <QTest>

namespace agogic::testing {

WindowFixture::Setup::Setup(const Scratch& scratch) {
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, scratch.path("settings"));
    QApplication::setOrganizationName("Agogic tests");
    setUpLook();
}

WindowFixture::WindowFixture(QSize size) {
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
    if (!QTest::qWaitFor([this] { return !workspace.isBusy() && !workspace.transport.isOpening(); }, 60000))
        throw std::runtime_error("the window stayed busy");
    QTest::qWait(20);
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

void WindowFixture::press(Qt::Key key) {
    QTest::keyClick(window.windowHandle(), key);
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
    QTest::qWait(20);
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

Numbers limpingTempi() {
    return {150, 300, 150, 300, 150, 300, 150, 300, 150, 300};
}

} // namespace agogic::testing
