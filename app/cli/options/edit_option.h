#pragma once

#include "core/document/beat_editing.h"

namespace agogic::app {

/// One value of `--edit`. Throws `UsageError`.
[[nodiscard]] BeatEdit parseEdit(const QString& text);

} // namespace agogic::app
