#pragma once

#include "core/io/growing_midi_file.h"

#include <QElapsedTimer>
#include <QStringList>

#include <memory>
#include <mutex>
#include <optional>
#include <thread>

class RtMidiIn;

namespace agogic {

/// The instruments that can be recorded, without the system's own loop-back port and this program's output.
[[nodiscard]] QStringList inputPortNames();

/// Records a MIDI port into a file, from a thread of its own, for as long as it lives. Its members may be called from
/// any thread.
class TakeRecorder {
public:
    /// Throws `FileError`, which names the port if that is at fault.
    TakeRecorder(const QString& portName, const QString& path);
    /// A file in which no key was struck is removed.
    ~TakeRecorder();

    /// A key that is still down lasts until now.
    [[nodiscard]] Performance notesSoFar() const;
    /// On the take's clock, which starts shortly before the first message.
    [[nodiscard]] double seconds() const;
    /// Why nothing more will come, or empty.
    [[nodiscard]] QString fault() const;

private:
    void run(const std::stop_token& stop);
    void drain();

    QString portName_;
    QString path_;
    std::unique_ptr<RtMidiIn> in_;
    mutable std::mutex mutex_;
    std::optional<GrowingMidiFile> file_;
    QElapsedTimer sinceFirstMessage_;
    double lastSeconds_ = 0;
    bool hasNotes_ = false;
    QString fault_;
    std::jthread thread_;
};

} // namespace agogic
