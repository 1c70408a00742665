#pragma once

#include "app/cli/session.h"

namespace agogic {

/// A version, ready to be written.
struct Made {
    RecordingPtr recording;
    QString name;
    std::optional<Timeline> timing;
    std::vector<std::uint8_t> velocities;
    QJsonValue model;
    Messages warnings;

    [[nodiscard]] Changes changes() const { return {timing ? &*timing : nullptr, velocities}; }
};

/// Opens the recordings, and makes what `--version` names. Throws as a command does.
[[nodiscard]] Made makeVersion(Session& session);

} // namespace agogic
