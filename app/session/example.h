#pragma once

#include "core/document/source.h"

namespace agogic::app {

/// The built-in example: the score of a short waltz, and two synthetic performances of it.
[[nodiscard]] std::vector<SourceRequest> exampleRequests();

} // namespace agogic::app
