#pragma once

#include "core/base/messages/message.h"
#include "core/music/timeline.h"

#include <QStringList>

namespace agogic::analysis {

/// The onsets whose times say something about the tempo, always with the first and the last. It leaves out those
/// within a spread chord or an ornament, and those that were only interpolated between beats, and says so.
[[nodiscard]] std::vector<std::size_t> informativeOnsets(const Timeline& timeline, Messages& warnings);

} // namespace agogic::analysis
