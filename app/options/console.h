#pragma once

#include "core/io/remark.h"

#include <cstdio>

namespace agogic {

void print(std::FILE* stream, const QString& text);

/// One indented line for each warning.
[[nodiscard]] QString warningLines(const Remarks& warnings);

} // namespace agogic
