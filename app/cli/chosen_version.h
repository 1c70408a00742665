#pragma once

#include "app/cli/session.h"
#include "core/versions/derivation.h"

namespace agogic::app {

/// The version that the options ask for, ready to be written. Its warnings include the recording's.
struct ChosenVersion : versions::DerivedVersion {
    RecordingPtr recording;
};

/// Opens the recordings, and makes what `--version` names. Throws as a command does.
[[nodiscard]] ChosenVersion makeVersion(Session& session);

} // namespace agogic::app
