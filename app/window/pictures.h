#pragma once

#include "app/window/launch.h"

namespace agogic::app {

/// Writes the figure, the screenshot or both, and gives the exit status. Throws `FileError`.
/// Works as the window does, but with none of the user's preferences, so that a script always gets the same picture.
[[nodiscard]] int writePictures(const Launch& launch);

} // namespace agogic::app
