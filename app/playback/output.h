#pragma once

#include "app/playback/sequencer.h"

#include <QStringList>
#include <functional>

namespace agogic::app {

/// Something that plays from a thread of its own. Destroying it stops that thread and every note.
/// Its members are for the UI thread.
class Output {
public:
    virtual ~Output() = default;

    virtual void post(Controls controls) = 0;
    [[nodiscard]] virtual Progress progress() = 0;
    /// True once the device has gone away.
    [[nodiscard]] virtual bool isBroken() { return false; }
    /// Why a file could not be played, if that has happened since it was last asked.
    [[nodiscard]] virtual QString takeFault() { return {}; }
    /// Why its timing is coarse, if it is.
    [[nodiscard]] virtual QString timingWarning() const { return {}; }
};

/// Why there is no sound, in words for the user.
class OutputError : public std::runtime_error {
public:
    explicit OutputError(const QString& cause) : std::runtime_error(cause.toStdString()) {}
};

/// The built-in piano on the default sound device. Slow: not for the UI thread. Throws `OutputError`.
[[nodiscard]] std::unique_ptr<Output> openPianoOutput();

/// The same for audio recordings.
[[nodiscard]] std::unique_ptr<Output> openSoundOutput();

/// Ports go by name, since their numbers shift. The list is empty where there is no MIDI system.
[[nodiscard]] QStringList midiPortNames();
/// Throws `OutputError`.
[[nodiscard]] std::unique_ptr<Output> openMidiOutput(const QString& portName);

/// Keeps time and makes no sound.
[[nodiscard]] std::unique_ptr<Output> openSilentOutput();

/// Where playback goes. A test puts its own outputs in the place of the real ones.
struct Outputs {
    using Opener = std::function<std::unique_ptr<Output>()>;

    Opener silent = openSilentOutput;
    Opener piano = openPianoOutput;
    Opener sound = openSoundOutput;
    std::function<std::unique_ptr<Output>(const QString& portName)> midi = openMidiOutput;
};

} // namespace agogic::app
