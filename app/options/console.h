#pragma once

#include "core/base/messages/message.h"

#include <cstdio>

namespace agogic::app {

void print(std::FILE* stream, const QString& text);

/// One indented line for each warning.
[[nodiscard]] QString warningLines(const Messages& warnings);

} // namespace agogic::app
