#pragma once

#include <memory>

namespace agogic::app {

/// Asks PulseAudio where this program's recording comes from. When a microphone is unplugged, that server moves the
/// stream to another source, or the source to another socket, and reports no error. One thread at a time may use it.
class SourceWatch {
public:
    enum class State {
        /// Also if the server does not say.
        Same,
        /// The first microphone is still there, but another is being recorded.
        Replaced,
        Unplugged
    };

    /// The stream must be open.
    SourceWatch();
    ~SourceWatch();

    /// Waits for the server's answer, though not for long.
    [[nodiscard]] State look();
    /// Has the server end the stream. RtAudio cannot close one whose source has stopped sending.
    void endStream();

private:
    class Connection;
    std::unique_ptr<Connection> connection_;
};

} // namespace agogic::app
