#pragma once

namespace agogic::app {

/// ALSA and JACK print pages of errors when asked for a device that is not there. We say so in the window instead.
void quietenDrivers();

} // namespace agogic::app
