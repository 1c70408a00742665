#pragma once

#include "app/window/main_window.h"
#include "tests/support/patience.h"
#include "tests/support/synthetic.h"
#include "widgets/lane.h"

#include <QProcess>
#include <QTimer>

namespace agogic::testing {

/// The real window, shown and active, with preferences of its own.
class WindowFixture {
public:
    explicit WindowFixture(QSize size = {1400, 900});

    /// Drops files on the window and waits until it is at rest.
    void drop(const QStringList& paths);
    void waitUntilIdle();

    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name) {
        return *window.findChild<Widget*>(name);
    }
    [[nodiscard]] Lane& lane(const Chart& chart);
    /// The plot inside a lane, which is what the mouse meets.
    [[nodiscard]] QWidget* surface(const Chart& chart);
    [[nodiscard]] QAction& action(const QString& text);
    /// The text of one of the bars above the lanes; empty if it is hidden.
    [[nodiscard]] QString notice(const QString& name);

    /// Answers the next dialogs as they come: with the text of a button, with words to write, or with a file's path.
    void answer(const QStringList& answers);

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Waits until the window is at rest again.
    void clickButton(const QString& text);
    void click(const Chart& chart, double beat, double value);
    void drag(const Chart& chart, double fromBeat, double toBeat);
    void turnWheel(const Chart& chart, double beat, int notches, Qt::KeyboardModifiers modifiers);

    Scratch scratch;
    Workspace workspace;

private:
    struct Setup {
        explicit Setup(const Scratch& scratch);
    };
    void answerDialog();

    Setup setup_{scratch};
    QStringList answers_;
    QTimer answerTimer_;

public:
    MainWindow window{workspace};
};

/// A helper program that lives as long as this object.
class Server : public QProcess {
public:
    Server(const QString& program, const QStringList& arguments);
    ~Server() override { stop(); }
    void stop();
};

/// A JACK server that belongs to the test, and that this process and its children will use.
class JackServer {
public:
    JackServer();

private:
    std::optional<Server> server_;
};

/// The same for PulseAudio. It has `speakers`, and one microphone, which hears what is played to `room`.
class PulseServer {
public:
    PulseServer();
    void stop() { server_->stop(); }

private:
    Scratch scratch_;
    std::optional<Server> server_;
};

/// Ten beats that limp, long and short by turns, at a mean of 0.3 seconds. Smoothed, they are even.
Numbers limpingTempi();

} // namespace agogic::testing
