#pragma once

#include "core/base/messages/file_error.h"
#include "core/base/messages/message.h"
#include "core/music/heard_sound.h"
#include <QStringList>
#include <functional>
#include <memory>

namespace agogic::app {

/// What has come in since the last event. Times are on the take's clock.
struct RecorderEvent {
    /// How long the take is now.
    double seconds = 0;
    std::vector<TimedMessage> messages;
    /// For a microphone: the largest sample of each further step.
    Envelope peaks;
    /// For a microphone that was asked to hear notes.
    LiveSound heard;
    /// Set in the last event, if the recording has ended by itself.
    QString fault;
    /// All that is wrong with the take so far, though it goes on.
    Messages warnings;
};

/// It is called on the recorder's thread, 25 times a second or more, and never after the recorder has been destroyed.
using RecorderSink = std::function<void(RecorderEvent)>;

/// Records into a file, from a thread of its own, for as long as it lives. The file is whole at every moment, and is
/// removed at the end if nothing came.
class TakeRecorder {
public:
    virtual ~TakeRecorder() = default;
};

/// Something to record from.
struct Input {
    enum class Kind { Midi, Microphone };

    Kind kind = Kind::Midi;
    QString name;
    /// A microphone's notes are heard as they come, which takes a share of a core.
    bool hearsNotes = false;

    [[nodiscard]] QString suffix() const { return kind == Kind::Midi ? ".mid" : ".wav"; }
    /// Why its take has left no file.
    [[nodiscard]] QString whyEmpty() const;
};

/// Without the system's own loop-backs and this program's output.
[[nodiscard]] QStringList inputNames(Input::Kind kind);

/// Throws `FileError`, which names the input if that is at fault.
[[nodiscard]] std::unique_ptr<TakeRecorder> startRecording(const Input& input, const QString& path, RecorderSink sink);

} // namespace agogic::app
