#pragma once

#include "core/base/monitor.h"

#include <cstddef>
#include <functional>

namespace agogic {

/// Calls `work` for each index below `count`, lowest first, on up to `threads` threads (0: one for each core).
/// Progress is the mean over all items. The first exception stops the rest and is thrown again here.
void forEachInParallel(std::size_t count, unsigned threads, const Monitor& monitor,
                       const std::function<void(std::size_t index, const Monitor&)>& work);

} // namespace agogic
