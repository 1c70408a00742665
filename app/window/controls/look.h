#pragma once

#include "widgets/theme.h"

namespace agogic {

/// The resources, the style and the font. Call it once, before any window or figure is made.
void setUpLook();

/// Colours the whole application.
void applyLook(const Theme& theme);

/// As the desktop was before any theme was applied.
[[nodiscard]] bool isDesktopDark();

} // namespace agogic
