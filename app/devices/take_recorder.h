#pragma once

#include "core/document/recording.h"

namespace agogic {

/// Records into a file, from a thread of its own, for as long as it lives. The file is whole at every moment, and is
/// removed at the end if nothing came. Its members may be called from any thread.
class TakeRecorder {
public:
    virtual ~TakeRecorder() = default;

    /// Only its notes or its sound, to show them as they come. A key that is still down lasts until now.
    [[nodiscard]] virtual Recording soFar() const = 0;
    /// On the take's clock.
    [[nodiscard]] virtual double seconds() const = 0;
    /// Why nothing more will come, or empty.
    [[nodiscard]] virtual QString fault() const = 0;
};

/// Something to record from.
struct Input {
    enum class Kind { Midi, Microphone };

    Kind kind = Kind::Midi;
    QString name;

    [[nodiscard]] QString suffix() const { return kind == Kind::Midi ? ".mid" : ".wav"; }
    /// Why its take has left no file.
    [[nodiscard]] QString whyEmpty() const;
};

/// Without the system's own loop-backs and this program's output.
[[nodiscard]] QStringList inputNames(Input::Kind kind);

/// Throws `FileError`, which names the input if that is at fault.
[[nodiscard]] std::unique_ptr<TakeRecorder> startRecording(const Input& input, const QString& path);

} // namespace agogic
