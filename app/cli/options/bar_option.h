#pragma once

#include "core/document/recording.h"
#include "core/music/bar_numbers.h"

namespace agogic::app {

/// "9" or "9-12", and "2/9-12" in the second movement
[[nodiscard]] std::optional<BarNumbers> parseBars(const QString& text);

// As those of `BarNumbers`, but these throw `FileError` if the recording has none of the bars. They warn if
// it has them in several movements of which none is named.
[[nodiscard]] std::vector<int> indicesOfBars(const Recording& recording, BarNumbers bars);
[[nodiscard]] TimeRange secondsOfBars(const Recording& recording, BarNumbers bars);

} // namespace agogic::app
