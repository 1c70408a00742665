#pragma once

#include "core/music/performance.h"
#include "core/support/monitor.h"

#include <QString>

namespace agogic {

/// Plays a performance on the built-in piano into a WAV file, on the performance's own clock. Throws `FileError`.
void writeSoundFile(const QString& path, const Performance& performance, const Monitor& monitor = {});

} // namespace agogic
