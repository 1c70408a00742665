#pragma once

#include "core/document/source.h"

namespace agogic::app {

/// The built-in example: two synthetic performances of one short waltz.
[[nodiscard]] std::vector<SourceRequest> exampleRequests();

} // namespace agogic::app
