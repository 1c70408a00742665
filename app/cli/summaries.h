#pragma once

#include "core/music/timeline.h"

#include <QString>

// Lines that the summaries of several commands share.
namespace agogic {

[[nodiscard]] QString overviewLine(const Timeline& timeline);
[[nodiscard]] QString findingLine(const Timeline& timeline, BeatRange beats, const QString& text);

} // namespace agogic
