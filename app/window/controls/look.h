#pragma once

#include "widgets/theme.h"

namespace agogic::app {

/// The resources, the style and the font. Call it once, before any window or figure is made.
void setUpLook();

/// Colours the whole application.
void applyLook(const widgets::Theme& theme);

/// As the desktop was before any theme was applied.
[[nodiscard]] bool isDesktopDark();

} // namespace agogic::app
