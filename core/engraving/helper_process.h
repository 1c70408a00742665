#pragma once

#include "core/engraving/engraver.h"

#include <QProcess>

namespace agogic::engraving {

/// The folder of our script and of Verovio.
[[nodiscard]] QString helperFolder();

struct HelperReply {
    enum class Kind : std::uint8_t { Begun, Page, Done, Refused };

    Kind kind = Kind::Done;
    QByteArray bytes;
};

/// The running helper, and the messages to and from it. Only the thread that made it may use it, and it dies with
/// that thread. Whatever fails throws `EngravingError`, after which it is of no more use.
class HelperProcess {
public:
    /// With no command, it is Node and our script.
    explicit HelperProcess(const QStringList& command);
    ~HelperProcess();
    HelperProcess(const HelperProcess&) = delete;
    HelperProcess& operator=(const HelperProcess&) = delete;

    [[nodiscard]] qint64 id() const { return process_.processId(); }
    [[nodiscard]] bool isAlive();

    void send(const EngravingOrder& order);
    void sendStop();
    /// None if no whole reply has come in that time.
    [[nodiscard]] std::optional<HelperReply> receive(std::chrono::milliseconds patience);

private:
    [[nodiscard]] std::optional<HelperReply> takeReply();

    QProcess process_;
    QByteArray received_;
};

} // namespace agogic::engraving
