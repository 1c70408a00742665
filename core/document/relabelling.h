#pragma once

#include "core/document/recording.h"

namespace agogic {
inline namespace document {

/// Whether the two differ in no more than their form and their further fields. No model reads those, so what was
/// fitted to one holds for the other.
[[nodiscard]] bool areSameButForLabels(const Recording& first, const Recording& second);

} // namespace document
} // namespace agogic
